import type { Envelope, Stamp } from '../../history/envelope.js';
import { remember } from '../../history/remember.js';
import { deadline, type Cancel } from '../../support/timers.js';

/** How long a message waits for the one before it, which a newcomer may never get. */
const PATIENCE_MS = 1000;

interface Arrival {
  readonly message: Envelope;
  /** The sequence number of the same origin's message that must come first. */
  readonly after?: number | undefined;
}

interface Line {
  highest: number;
  readonly waiting: Arrival[];
  cancel?: Cancel | undefined;
}

/**
 * Keeps each origin's messages in order on a shared channel. One peer may relay the first of them
 * and another the second, and channels promise no order between senders. So the second says which
 * message it comes after, and waits here for it.
 */
export class Reorder {
  readonly #lines = new Map<string, Line>();
  readonly #hasSeen: (stamp: Stamp) => boolean;
  readonly #deliver: (message: Envelope) => void;

  constructor(hasSeen: (stamp: Stamp) => boolean, deliver: (message: Envelope) => void) {
    this.#hasSeen = hasSeen;
    this.#deliver = deliver;
  }

  add(arrival: Arrival): void {
    const { origin, sequence } = arrival.message;
    const line = this.#lines.get(origin) ?? { highest: -Infinity, waiting: [] };
    remember(this.#lines, origin, line);
    const before = line.waiting.findLastIndex(({ message }) => message.sequence <= sequence);
    line.waiting.splice(before + 1, 0, arrival);
    this.#advance(line, false);
  }

  close(): void {
    for (const line of this.#lines.values()) line.cancel?.();
  }

  #advance(line: Line, impatient: boolean): void {
    for (let first; (first = line.waiting[0]); impatient = false) {
      const { message, after } = first;
      const due =
        after === undefined ||
        after <= line.highest ||
        this.#hasSeen({ ...message, sequence: after });
      if (!due && !impatient) {
        line.cancel ??= deadline(PATIENCE_MS, undefined, () => this.#advance(line, true));
        return;
      }
      line.cancel?.();
      line.cancel = undefined;
      line.waiting.shift();
      line.highest = Math.max(line.highest, message.sequence);
      this.#deliver(message);
    }
  }
}
