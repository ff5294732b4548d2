import type { Failure, PublishAndWaitOptions, Receipt } from '../types.js';

/** Collects the outcomes of one `publishAndWait` into its receipt. */
export class PendingReceipt {
  /** Outcomes still to come: one for each copy, and one for the publish itself. */
  pending = 1;
  delivered = 0;
  readonly options: PublishAndWaitOptions;
  readonly #failures: Failure[] = [];
  readonly #resolve: (receipt: Receipt) => void;

  constructor(options: PublishAndWaitOptions, resolve: (receipt: Receipt) => void) {
    this.options = options;
    this.#resolve = resolve;
  }

  settle(failure?: Failure): void {
    const failures = this.#failures;
    if (failure) failures.push(failure);
    if (!--this.pending) {
      this.#resolve({ ok: !failures.length, delivered: this.delivered, failures });
    }
  }
}
