import type { Message } from '../broker/index.js';
import type { Settle } from '../broker/seam.js';
import type { Selection } from './selection.js';

/** A hook's acks that wait for the screen, and the failure of a `select` that has reached it. */
export class Acks {
  /** Each with the version of the hook that has to be on screen. */
  waiting: [version: number, message: Message, settle: Settle][] = [];
  /** The committed selection, if it failed. */
  failed: Selection | undefined;
  #reportedId: number | undefined;

  /**
   * This version is on screen. A `select` that failed there fails its message once: through its
   * ack if a publisher waits for that, or else through `report`.
   */
  settle(shown: number, report: (message: Message, cause: unknown) => void): void {
    const { waiting } = this;
    const { latest, thrown } = this.failed ?? {};
    let failed = latest?.id === this.#reportedId ? undefined : latest;
    if (failed) this.#reportedId = failed.id;
    this.failed = undefined;
    this.waiting = waiting.filter(([version]) => version > shown);
    for (const [version, message, settle] of waiting) {
      if (version > shown) continue;
      settle(message === failed ? thrown : undefined);
      if (message === failed) failed = undefined;
    }
    if (failed) report(failed, thrown![0]);
  }
}
