import type { StreamState } from '@nats-io/jetstream';
import type { Consumer } from './consumer.js';
import type { Stored } from './delivery.js';
import { isForbidden } from './errors.js';
import { consumeOnLeader } from './leader.js';
import { seek, type Range } from './seek.js';
import type { Session } from './session.js';

const PULL_MESSAGES = 1000;
const PULL_BYTES = 2 ** 21;
const PULL_MS = 2000;
/** Reading a subject by itself takes some round trips. They count as much as this many bytes. */
const SEEK_BYTES = 10_000;
/** This many subjects are read by themselves without trying the end of the whole filter first. */
const FEW = 8;
/** A filter goes into the subject of a request, which must fit a line of the protocol. */
const MAX_FILTER = 1000;

/** A subject, with how many more of its messages the backlog has room for. */
export interface Need extends Range {
  wanted: number;
}

export interface TailEvents {
  /** Takes a message of a subject that lacks some. */
  readonly onMessage: (stored: Stored, need: Need) => void;
  /** Called between pulls. No more is read until it resolves. */
  readonly onPulled: () => Promise<void>;
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Reads the last messages of each subject under a filter, and as few others as it can. */
export class Tail {
  readonly #session: Session;
  readonly #needs: Map<string, Need>;
  readonly #whole: Range;
  /** What `#whole` was before each of its reads. */
  readonly #earlier: Range[] = [];
  readonly #first: number;
  /** What reading a subject by itself costs, in messages. */
  readonly #cost: number;
  readonly #events: TailEvents;
  #mayNarrow = true;
  #mayUseLast = true;
  /** Whether the last read of the whole filter was worth its cost. */
  #paid = true;

  constructor(session: Session, whole: Range, needs: Need[], state: StreamState, on: TailEvents) {
    this.#session = session;
    this.#whole = whole;
    this.#needs = new Map(needs.map((need) => [need.filter, need]));
    this.#first = Math.max(state.first_seq, 1);
    this.#cost = Math.ceil((SEEK_BYTES * state.messages) / (state.bytes || 1));
    this.#events = on;
  }

  /** Reads until no subject lacks a message that the stream has. Returns whether any did. */
  async read(): Promise<boolean> {
    for (let round = 0; ; round++) {
      const lacking = [...this.#needs.values()].filter(
        ({ wanted, unread, before }) => wanted > 0 && unread > 0 && before > this.#first,
      );
      if (!lacking.length) return round > 0;
      const whole = this.#whole;
      // A subject was passed over while it had enough, and a schema has refused some since.
      while (lacking.some(({ before }) => before > whole.before)) {
        Object.assign(whole, this.#earlier.pop());
      }
      const wanted = sum(lacking.map((need) => need.wanted));
      const alone = 2 * wanted + lacking.length * this.#cost < whole.unread;
      const narrow = this.#mayNarrow && lacking.every(({ filter }) => filter.length < MAX_FILTER);

      if (this.#mayUseLast && wanted === lacking.length && 2 * wanted + this.#cost < whole.unread) {
        const consumer = await consumeOnLeader(this.#session, whole.filter, 'last_per_subject');
        await this.#readFrom(consumer, whole.before, wanted, lacking, true);
      } else if (alone && narrow && (lacking.length <= FEW || !this.#paid)) {
        await this.#readEach(lacking, round);
      } else {
        const { read } = whole;
        this.#earlier.push({ ...whole });
        await this.#readBack(whole, Math.max(wanted, read), lacking);
        const gained = wanted - sum(lacking.map((need) => Math.max(need.wanted, 0)));
        this.#paid = gained * this.#cost >= whole.read - read;
      }
      this.#mayUseLast = false;
    }
  }

  async #readEach(needs: Need[], round: number): Promise<void> {
    try {
      for (const need of needs) {
        await this.#readBack(need, Math.max(need.wanted, round && need.read), [need]);
      }
    } catch (error) {
      if (!isForbidden(error)) throw error;
      this.#mayNarrow = false;
    }
  }

  /** Reads about `count` more messages of a range, or up to twice as many. */
  async #readBack(range: Range, count: number, needs: Need[]): Promise<void> {
    const { consumer, start } = await seek(this.#session, range, this.#first, count, this.#cost);
    const { pending } = consumer;
    const total = range.read + range.unread;
    await this.#readFrom(consumer, range.before, pending - range.read, needs, false);
    Object.assign(range, { before: start, read: pending, unread: total - pending });
    for (const need of needs) need.before = Math.min(need.before, start);
  }

  async #readFrom(
    consumer: Consumer,
    end: number,
    expected: number,
    needs: Need[],
    onlyLast: boolean,
  ): Promise<void> {
    const lacking = new Set(needs);
    let [count, ended] = [0, false];
    const onMessage = (stored: Stored): void => {
      const need = this.#needs.get(stored.incoming.subject);
      count++;
      ended ||= stored.sequence + 1 >= end;
      if (!need || !lacking.has(need) || stored.sequence >= need.before) return;
      if (onlyLast) need.before = stored.sequence;
      need.read++;
      need.unread--;
      this.#events.onMessage(stored, need);
    };
    while (!ended && consumer.pending) {
      const before = count;
      const messages = Math.min(Math.max(expected - count, 0) + 1, PULL_MESSAGES);
      const pull = { messages, bytes: PULL_BYTES, expires: PULL_MS, noWait: true, onMessage };
      // A pull that stays empty means that the rest has been purged.
      if (!(await consumer.pull(pull)) && count === before) break;
      await this.#events.onPulled();
    }
    await this.#session.delete(consumer.name);
  }
}
