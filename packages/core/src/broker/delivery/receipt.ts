import type { Failure, PublishAndWaitOptions, Receipt } from '../types.js';

/** A publisher that waits for its receipt. */
export interface WaitingPublisher {
  readonly options: PublishAndWaitOptions;
  /** Makes it wait for one more outcome. */
  hold(): void;
  /** Gives one of the outcomes that it waits for. */
  settle(failure?: Failure): void;
}

/** Collects the outcomes of one `publishAndWait` into its receipt. */
export class PendingReceipt implements WaitingPublisher {
  delivered = 0;
  readonly options: PublishAndWaitOptions;
  /** Outcomes still to come: one for each hold, and one for the publish itself. */
  #pending = 1;
  readonly #failures: Failure[] = [];
  readonly #resolve: (receipt: Receipt) => void;

  constructor(options: PublishAndWaitOptions, resolve: (receipt: Receipt) => void) {
    this.options = options;
    this.#resolve = resolve;
  }

  hold(): void {
    this.#pending++;
  }

  settle(failure?: Failure): void {
    const failures = this.#failures;
    if (failure) failures.push(failure);
    if (!--this.#pending) {
      this.#resolve({ ok: !failures.length, delivered: this.delivered, failures });
    }
  }
}
