import type { Seam } from '../broker/seam.js';

/**
 * Runs a job once the layers have heard of all that was published or cleared so far. That is at
 * once, unless a handler calls: what a handler publishes waits for its turn. If the job has to
 * wait, `meanwhile` runs now.
 */
export function afterPublished(
  seam: Seam,
  job: () => Promise<void>,
  meanwhile?: () => void,
): Promise<void> {
  return new Promise((resolve) => {
    let waits = false;
    let isDue = false;
    // A turn of its own would hold back what the job itself hands to the broker.
    seam.inTurn(() => (waits ? resolve(job()) : (isDue = true)));
    waits = true;
    if (isDue) resolve(job());
    else meanwhile?.();
  });
}
