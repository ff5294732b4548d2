import type { HookOptions, Store, View } from '@belfry/core/internal';
import type { Context } from 'react';

/**
 * What a hook should show in place of its own view, if anything: inside a hydration boundary whose
 * state is not in the broker yet. `server` is set in a server render and in hydration.
 */
export type Preview = (store: Store, server: boolean, options: HookOptions) => View | undefined;

export type PreviewContext = Context<Preview | undefined>;

/** The first boundary that renders makes it. Hooks that mounted earlier are in none, and skip it. */
export const previews: { context?: PreviewContext } = {};
