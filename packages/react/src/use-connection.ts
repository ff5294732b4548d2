import type { Broker } from '@belfry/core';
import type { Connection, HookOptions, Host, PatternList } from '@belfry/core/internal';
import { useImperativeHandle, useInsertionEffect, useState } from 'react';
import { hold } from './burst.js';
import { Lifecycle } from './lifecycle.js';

const HOST: Host = { hold };

/**
 * The lifecycle of the last commit if it fits these arguments, or else a new one. A memo would not
 * do: Fast Refresh drops memos, and the state would go with them.
 */
export function useConnection<Kind extends Connection>(
  kind: new (broker: Broker, patterns: PatternList, options: HookOptions, host: Host) => Kind,
  broker: Broker,
  patterns: PatternList,
  options: HookOptions,
): Lifecycle<Kind> {
  const [seat] = useState(() => new Lifecycle(new kind(broker, patterns, options, HOST)).seat);
  return seat.holder.connection.fits(broker, patterns, options)
    ? seat.holder
    : new Lifecycle(new kind(broker, patterns, options, HOST), seat);
}

/** Runs the lifecycle's insertion and layout effects. `shown` is what this render shows. */
export function useLifecycle(lifecycle: Lifecycle, shown: object): void {
  useInsertionEffect(() => lifecycle.insert(), [lifecycle]);
  // A layout effect that React 18 does not warn about on the server.
  useImperativeHandle(lifecycle.layout, () => shown, [shown]);
}
