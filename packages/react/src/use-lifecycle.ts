import type { Broker } from '@belfry/core';
import {
  misuse,
  page,
  type Attachment,
  type HookOptions,
  type Host,
  type PatternList,
} from '@belfry/core/internal';
import { useEffect, useLayoutEffect, useState } from 'react';
import { hold, isReact18, soon, underAct } from './burst.js';
import { Lifecycle, postpone, type Holder } from './lifecycle.js';

const HOST: Host = {
  hold,
  postpone,
  // React 18 renders nothing until an async `act` ends, so waiting in one for an ack would hang.
  afterRender: (job) => isReact18 && underAct() && soon(job),
};

/** `useLayoutEffect`, but where React 18 would warn of it: on the server. */
export const useBrowserLayoutEffect: typeof useLayoutEffect = (effect, dependencies) =>
  (isReact18 && !page() ? useEffect : useLayoutEffect)(effect, dependencies);

const createState = (): [object] => [{}];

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
  const [[holder], setState] = useState<[Holder<Kind>]>(createState);
  return holder.current?.attachment.fits(broker, patterns, options)
    ? holder.current
    : create(new kind(broker, patterns, options, HOST), holder, setState);
}

function create<Kind extends Attachment>(
  ...[attachment, holder, setState]: ConstructorParameters<typeof Lifecycle<Kind>>
): Lifecycle<Kind> {
  const lifecycle = new Lifecycle(attachment, holder, setState);
  if (misuse) attachment.name = misuse.findComponent();
  holder.current ??= lifecycle;
  return lifecycle;
}
