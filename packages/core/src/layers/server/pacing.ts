import type { Stream } from './stream.js';

/** The streams that are written to in one task. */
const STREAMS_AT_ONCE = 25;

const host = globalThis as { setImmediate?: (job: () => void) => unknown };

/** After the promise jobs too, so that a run of awaited publishes is one write. */
export const afterTask = (job: () => void): void => void (host.setImmediate ?? setTimeout)(job);

/**
 * Wakes streams a few at a time. Node holds its sockets' writes back until a task ends, so in one
 * go the first client would wait for the work on the last.
 */
export function wakeInTurns(streams: readonly Stream[], start = 0): void {
  // A timer for each turn would cost more than it saves.
  const end = host.setImmediate ? start + STREAMS_AT_ONCE : Infinity;
  for (const stream of streams.slice(start, end)) stream.wake();
  if (end < streams.length) afterTask(() => wakeInTurns(streams, end));
}
