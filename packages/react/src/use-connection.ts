import type { Broker } from '@belfry/core';
import type { Connection, HookOptions, Host, PatternList } from '@belfry/core/internal';
import { useImperativeHandle, useInsertionEffect, useRef, type RefObject } from 'react';
import { hold } from './burst.js';
import { Lifecycle } from './lifecycle.js';

const HOST: Host = { hold };

/**
 * The connection of the last commit if it fits these arguments, or else a new one. A memo would
 * not do: Fast Refresh drops memos, and the state would go with them.
 */
export function useConnection<Kind extends Connection>(
  kind: new (broker: Broker, patterns: PatternList, options: HookOptions, host: Host) => Kind,
  broker: Broker,
  patterns: PatternList,
  options: HookOptions,
): [Lifecycle<Kind>, RefObject<Lifecycle<Kind> | undefined>] {
  const committed = useRef<Lifecycle<Kind>>(undefined);
  const lifecycle = committed.current?.connection.fits(broker, patterns, options)
    ? committed.current
    : new Lifecycle(new kind(broker, patterns, options, HOST));
  // The ref changes only here, once, and in commits. So every render reads it alike.
  committed.current ??= lifecycle;
  return [lifecycle, committed];
}

/** Runs the lifecycle's insertion and layout effects. `shown` is what this render shows. */
export function useLifecycle<Kind extends Connection>(
  lifecycle: Lifecycle<Kind>,
  committed: RefObject<Lifecycle<Kind> | undefined>,
  shown: object,
): void {
  useInsertionEffect(() => {
    committed.current = lifecycle;
    return lifecycle.insert();
  }, [lifecycle, committed]);
  // A layout effect that React 18 does not warn about on the server.
  useImperativeHandle(lifecycle.layout, () => shown, [shown]);
}
