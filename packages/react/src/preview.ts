import type { HookOptions, Store, View } from '@belfry/core/internal';
import { createContext, type Context } from 'react';

/**
 * What a hook should show in place of its own view, if anything: inside a hydration boundary whose
 * state is not in the broker yet. `server` is set in a server render and in hydration.
 */
export type Preview = (store: Store, server: boolean, options: HookOptions) => View | undefined;

export const PreviewContext: Context<Preview | undefined> = /* @__PURE__ */ createContext<
  Preview | undefined
>(undefined);
