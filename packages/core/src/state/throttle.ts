import { deadline, listen, type Cancel } from '../support/timers.js';
import type { Throttle } from './types.js';

interface Batch {
  readonly jobs: Set<() => void>;
  readonly cancel: Cancel;
}

const batchesByBroker = new WeakMap<object, Map<Throttle, Batch>>();

export const page = (): Document | undefined => globalThis.document;

function wait(throttle: Throttle, done: () => void): Cancel {
  if (throttle === 'frame' && typeof requestAnimationFrame === 'function') {
    const frame = requestAnimationFrame(done);
    return () => cancelAnimationFrame(frame);
  }
  return deadline(throttle === 'frame' ? 16 : throttle, undefined, done);
}

/**
 * Runs a job at the next frame, or within so many ms. Hooks with the same throttle share one
 * timer, so that they render in one commit and never show two values.
 */
export function throttled(broker: object, throttle: Throttle, job: () => void): Cancel {
  const batches = batchesByBroker.get(broker) ?? new Map<Throttle, Batch>();
  batchesByBroker.set(broker, batches);
  let batch = batches.get(throttle);
  if (!batch) {
    const run = (): void => {
      cancel();
      jobs.forEach((each) => each());
    };
    const cancel = (): void => {
      batches.delete(throttle);
      stopWaiting();
      stopListening?.();
    };
    const jobs = new Set<() => void>();
    const stopWaiting = wait(throttle, run);
    // A hidden page gets no frames, and a publisher may be waiting for this render.
    const stopListening = page() && listen(page()!, 'visibilitychange', run);
    batches.set(throttle, (batch = { jobs, cancel }));
  }
  const joined = batch;
  joined.jobs.add(job);
  return () => {
    joined.jobs.delete(job);
    if (!joined.jobs.size && batches.get(throttle) === joined) joined.cancel();
  };
}
