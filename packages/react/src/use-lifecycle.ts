import type { Broker } from '@belfry/core';
import {
  misuse,
  type Attachment,
  type HookOptions,
  type Host,
  type PatternList,
} from '@belfry/core/internal';
import {
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useState,
  type DependencyList,
  type EffectCallback,
} from 'react';
import { isReact18, isSettling, soon, underAct } from './burst.js';
import { Lifecycle, postpone, type Holder } from './lifecycle.js';
import { previews } from './preview.js';

const HOST: Host = {
  isBusy: isSettling,
  postpone,
  // React 18 renders nothing until an async `act` ends, so waiting in one for an ack would hang.
  afterRender: (job) => isReact18 && underAct() && soon(job),
};

/** React 18 warns of `useLayoutEffect` on the server, but not of a ref, which it sets as early. */
function useQuietLayoutEffect(effect: EffectCallback, dependencies?: DependencyList): void {
  const createRef = (): ((mounted: boolean | null) => void) => {
    let cleanUp: ReturnType<EffectCallback>;
    return (mounted) => void (cleanUp = mounted ? effect() : void cleanUp?.());
  };
  // oxlint-disable-next-line react-hooks/exhaustive-deps, react/use-memo -- they are the caller's
  useImperativeHandle(useMemo(createRef, dependencies!), () => true, []);
}

export const useBrowserLayoutEffect: typeof useLayoutEffect = isReact18
  ? useQuietLayoutEffect
  : useLayoutEffect;

const createState = <Kind extends Attachment>(): [Holder<Kind>] => [
  { current: undefined, previews: previews.context },
];

/**
 * The lifecycle of the last commit if it fits these arguments, or else a new one. A memo would not
 * do: Fast Refresh drops memos, and the state would go with them.
 */
export function useLifecycle<Kind extends Attachment>(
  kind: new (broker: Broker, patterns: PatternList, options: HookOptions, host: Host) => Kind,
  broker: Broker,
  patterns: PatternList,
  options: HookOptions,
): Lifecycle<Kind> {
  // Destructuring would make two iterators in each render.
  const state = useState<[Holder<Kind>]>(createState);
  const holder = state[0][0];
  if (holder.current?.attachment.fits(broker, patterns, options)) return holder.current;
  return createLifecycle(new kind(broker, patterns, options, HOST), holder, state[1]);
}

function createLifecycle<Kind extends Attachment>(
  attachment: Kind,
  holder: Holder<Kind>,
  setState: (state: [Holder<Kind>]) => void,
): Lifecycle<Kind> {
  const lifecycle = new Lifecycle(attachment, holder, setState);
  if (misuse) attachment.name = misuse.findComponent();
  holder.current ??= lifecycle;
  return lifecycle;
}
