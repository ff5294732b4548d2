import { deadline } from '../../support/timers.js';

/** A frozen tab can hold a lock for good. After this long, a write goes ahead without it. */
const LOCK_WAIT_MS = 2000;

const findLocks = (): LockManager | undefined =>
  (globalThis as Partial<typeof globalThis>).navigator?.locks;

/**
 * Runs a job under the Web Lock of a key. It runs without where there are no locks (at once), where
 * they are refused, as in a sandboxed frame, and when the wait is too long.
 */
export async function withLock(
  key: string,
  job: (locked: boolean) => Promise<void>,
): Promise<void> {
  const locks = findLocks();
  if (!locks) return job(false);
  const waiting = new AbortController();
  const stopWaiting = deadline(LOCK_WAIT_MS, undefined, () => waiting.abort());
  try {
    await locks.request(`belfry:${key}`, { signal: waiting.signal }, () => {
      stopWaiting();
      return job(true);
    });
  } catch {
    stopWaiting();
    await job(false);
  }
}
