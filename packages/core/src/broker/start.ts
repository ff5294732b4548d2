import { createBroker } from './broker.js';
import { findSeam } from './find-seam.js';
import type { Snapshot } from './backlog/snapshot.js';
import type { Broker } from './types.js';

/**
 * A broker that holds what this one started with, and so what the server rendered: its `snapshot`
 * option or, failing that, the one that is given here first.
 */
export function startOf(broker: Broker, fallback?: () => Snapshot): Broker | undefined {
  const seam = findSeam(broker);
  if (seam && !seam.start) {
    const { backlog, maxBacklog, snapshot = fallback?.() } = seam.options;
    if (snapshot) seam.start = createBroker({ snapshot, backlog, maxBacklog });
    if (snapshot && !seam.options.snapshot) seam.onStart?.(seam.start!);
  }
  return seam?.start;
}

/** Call it before a change that the server never saw, for the parts of a page that hydrate late. */
export const keepStart = (broker: Broker): Broker | undefined => startOf(broker, broker.snapshot);

/** Call it while a page hydrates. */
export const keepStartIfAsked = (broker: Broker): unknown =>
  findSeam(broker)?.onStart && keepStart(broker);
