import type { Message } from '../../broker/index.js';
import type { Seam } from '../../broker/seam.js';
import { deadline, type Cancel } from '../../support/timers.js';

/** How far a hello is believed to overtake another sender's frames. */
const WINDOW_MS = 2000;

/**
 * A frame that was on its way when a newcomer joined a shared channel misses the newcomer, and is
 * in nobody's answer. Its sender may be gone, so the others pass on what comes just after a hello.
 */
export class Stragglers {
  readonly #seam: Seam;
  readonly #resend: (cameSince: (message: Message) => boolean) => void;
  #until = -Infinity;
  /** The ids that the broker had given out when it answered. */
  #firstId = 0;
  #lastId = 0;
  #cancel: Cancel | undefined;

  constructor(seam: Seam, resend: (cameSince: (message: Message) => boolean) => void) {
    this.#seam = seam;
    this.#resend = resend;
  }

  noteAnswer(): void {
    this.#until = Date.now() + WINDOW_MS;
    if (!this.#cancel) this.#mark();
  }

  noteArrival(): void {
    if (this.#cancel || Date.now() > this.#until) return;
    this.#cancel = deadline(WINDOW_MS, undefined, () => {
      const [firstId, lastId] = [this.#firstId, this.#lastId];
      this.#cancel = undefined;
      this.#mark();
      this.#resend(({ id }) => id < firstId || id > lastId);
    });
  }

  close(): void {
    this.#cancel?.();
  }

  #mark(): void {
    [this.#firstId, this.#lastId] = [this.#seam.firstId, this.#seam.backlog.lastId];
  }
}
