import type { Envelope, Identity } from '../../history/envelope.js';
import { remember } from '../../support/bounded.js';
import { deadline, type Cancel } from '../../support/timers.js';

/** How long a message waits for the one before it, which a newcomer may never get. */
const PATIENCE_MS = 1000;
/** With this many waiting, an origin's messages go on at once. */
const MAX_WAITING = 10_000;

interface Arrival {
  readonly message: Envelope;
  /** The sequence number of the same origin's message that must come first. */
  readonly after?: number | undefined;
  cancel?: Cancel;
}

interface Line {
  highest: number;
  readonly waiting: Arrival[];
}

/**
 * Keeps each origin's messages in order on a shared channel. One peer may relay the first of them
 * and another the second, and channels promise no order between senders. So the second says which
 * message it comes after, and waits here for it.
 */
export class Reorder {
  readonly #lines = new Map<string, Line>();
  readonly #stalled = new Set<Line>();
  readonly #has: (identity: Identity) => boolean;
  readonly #deliver: (message: Envelope) => void;
  #waiting = 0;

  constructor(has: (identity: Identity) => boolean, deliver: (message: Envelope) => void) {
    this.#has = has;
    this.#deliver = deliver;
  }

  add(message: Envelope, after: number | undefined): void {
    const { origin, sequence } = message;
    const arrival: Arrival = { message, after };
    const line = this.#lines.get(origin) ?? { highest: -Infinity, waiting: [] };
    remember(this.#lines, origin, line);
    const before = line.waiting.findLastIndex((each) => each.message.sequence <= sequence);
    line.waiting.splice(before + 1, 0, arrival);
    if (!this.#isDue(line, arrival)) {
      arrival.cancel = deadline(PATIENCE_MS, undefined, () => this.#advance(line, sequence));
    }
    this.#advance(line, ++this.#waiting > MAX_WAITING ? Infinity : -Infinity);
  }

  /** Looks again, since history may have brought what a message waits for. */
  retry(): void {
    for (const line of this.#stalled) this.#advance(line, -Infinity);
  }

  /** Nothing more will come, so nothing waits any longer. */
  flush(): void {
    for (const line of this.#stalled) this.#advance(line, Infinity);
  }

  #isDue({ highest }: Line, { message: { origin }, after }: Arrival): boolean {
    return after === undefined || after <= highest || this.#has({ origin, sequence: after });
  }

  /** Delivers what is due, and all up to the `overdue` sequence number. */
  #advance(line: Line, overdue: number): void {
    for (let first; (first = line.waiting[0]);) {
      const { message } = first;
      if (message.sequence > overdue && !this.#isDue(line, first)) {
        return void this.#stalled.add(line);
      }
      first.cancel?.();
      line.waiting.shift();
      this.#waiting--;
      line.highest = Math.max(line.highest, message.sequence);
      this.#deliver(message);
    }
    this.#stalled.delete(line);
  }
}
