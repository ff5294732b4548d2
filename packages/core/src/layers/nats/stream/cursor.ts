import type { Consumer } from './consumer.js';
import type { Stored } from './delivery.js';

const PULL_MESSAGES = 1000;
const PULL_MS = 5000;
/** After this long the server has had no open pull for a while, however the last one ended. */
const OVERDUE_MS = PULL_MS + 500;

export interface CursorEvents {
  /** It has more messages, knows more, or needs to be moved on. */
  readonly onChange: () => void;
  readonly onError: (cause: unknown) => void;
  /** It was behind, and the stream may have dropped messages after this one meanwhile. */
  readonly onSkip: (sequence: number) => void;
}

/** Follows one filter, and knows up to which sequence number it has missed nothing. */
export class Cursor {
  readonly filter: string;
  /** What has come and has not been taken, in order. */
  readonly queue: Stored[] = [];
  /** The last sequence number that the consumer itself has named. */
  last: number;
  /** Nothing up to this sequence number is still to come. */
  through = -1;
  readonly #consumer: Consumer;
  /** It follows what comes after this sequence number. */
  readonly #after: number;
  readonly #bytes: number;
  readonly #events: CursorEvents;
  #pulling = false;
  #pulledAt = 0;
  #probing = false;
  /** The server had to wait for this cursor, which it also does for a new one. */
  #behind = true;
  /** Rises with each message, and at the end of each pull. */
  #changes = 0;

  constructor(filter: string, consumer: Consumer, last: number, bytes: number, on: CursorEvents) {
    this.filter = filter;
    this.last = this.#after = last;
    this.#consumer = consumer;
    this.#bytes = bytes;
    this.#events = on;
  }

  /** Asks for more, once all that came has been taken. */
  fill(): void {
    if (this.#pulling || this.queue.length) return;
    this.#pulling = true;
    this.#behind ||= performance.now() - this.#pulledAt > OVERDUE_MS;
    this.#pulledAt = performance.now();
    const pull = this.#consumer.pull({
      messages: PULL_MESSAGES,
      bytes: this.#bytes,
      expires: PULL_MS,
      onMessage: this.#add,
      onIdle: (sequence) => {
        this.#checkSkip(sequence + 1);
        this.#reach(sequence);
      },
    });
    pull.then((usedUp) => {
      this.#pulling = false;
      this.#behind = usedUp;
      this.#changes++;
      this.#events.onChange();
    }, this.#events.onError);
  }

  /**
   * Finds out whether anything is still to come up to a sequence number that the stream is known
   * to have. A request that expires at once makes the server look, and the open pull gets what it
   * finds before the answer comes.
   */
  probe(sequence: number): void {
    if (this.#probing || !this.#pulling || this.queue.length || this.through >= sequence) return;
    this.#probing = true;
    const changes = this.#changes;
    const pull = { messages: 1, bytes: this.#bytes, expires: 1, onMessage: this.#add };
    this.#consumer.pull(pull).then((usedUp) => {
      this.#probing = false;
      if (!usedUp && changes === this.#changes) {
        this.#checkSkip(sequence + 1);
        this.through = Math.max(this.through, sequence);
      }
      this.#events.onChange();
    }, this.#events.onError);
  }

  readonly #add = (stored: Stored): void => {
    this.#changes++;
    // A replica that is catching up starts a consumer at its own end, whatever was asked for.
    if (stored.sequence <= this.#after) return;
    this.#checkSkip(stored.sequence);
    this.queue.push(stored);
    this.#reach(stored.sequence);
  };

  #reach(sequence: number): void {
    this.last = Math.max(this.last, sequence);
    this.through = Math.max(this.through, sequence);
    this.#events.onChange();
  }

  #checkSkip(next: number): void {
    const seen = Math.max(this.through, this.last);
    if (this.#behind && next > seen + 1) this.#events.onSkip(seen);
    this.#behind = false;
  }
}
