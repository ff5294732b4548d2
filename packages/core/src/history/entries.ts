import type { Message } from '../broker/index.js';
import type { Seam } from '../broker/seam.js';
import { randomId } from '../support/random-id.js';
import { Clock, lastWallTime, sane } from './clock.js';
import type { Envelope, Identity } from './envelope.js';
import { compareEntries, type Entry } from './order.js';

/** With every field there from the start, all entries have one shape and none has to grow. */
const createEntry = (
  origin: string,
  sequence: number | undefined,
  time: number,
  at: number,
  restored: number | undefined,
  input?: unknown,
): Entry => ({
  origin,
  sequence,
  time,
  at,
  restored,
  input,
  key: time,
  held: false,
  place: undefined,
  pending: undefined,
  arrival: undefined,
});

/** Gives each of a broker's messages its entry, and finds the messages again by their stamps. */
export class Entries {
  /** Names this broker in the stamps that it makes now. */
  origin = randomId();
  readonly clock = new Clock();
  readonly #seam: Seam;
  readonly #entries = new WeakMap<Message, Entry>();
  /** The messages that are in the backlog or pending, and that other brokers may know. */
  readonly #byStamp = new Map<string, Map<number, Message>>();
  /** The ids and times of what the backlog had at the start, and a time after those. */
  #early: [id: number, time: number][] = [];
  /** The last sequence number of each origin that this broker has had. */
  readonly #sequences = new Map([[this.origin, 0]]);

  constructor(seam: Seam) {
    this.#seam = seam;
  }

  /** Stamps what was published before any layer came. */
  start(): void {
    const kept = this.#seam.backlog.read();
    for (const message of kept.filter(({ id }) => id <= 0).reverse()) this.stamp(message);
    for (const message of kept) {
      if (message.id > 0) this.#early.push([message.id, this.stamp(message).time]);
      this.of(message).held = true;
    }
    this.#early.push([Infinity, this.clock.next()]);
  }

  readonly compare = (a: Message, b: Message): number =>
    compareEntries(this.of(a), this.of(b)) || a.id - b.id;

  /** A message's entry, if it has one yet. */
  peek(message: Message): Entry | undefined {
    return this.#entries.get(message);
  }

  of(message: Message): Entry {
    // One with no entry is from before the start, and only a hook still has it.
    return (
      this.#entries.get(message) ??
      this.#set(message, message.id > 0 ? this.#early.find(([id]) => id > message.id)![1] - 0.5 : 0)
    );
  }

  /** Stamps a message that was published here, or restored as older than everything. */
  stamp(message: Message): Entry {
    const now = this.clock.next();
    return message.id > 0
      ? this.#set(message, now, lastWallTime())
      : this.#set(message, this.clock.previous(), lastWallTime(), now);
  }

  /** Notes what came with a message from elsewhere. */
  adopt(message: Message, envelope: Envelope, at: number): Entry {
    const { origin, sequence, input, restored } = envelope;
    const entry = createEntry(
      origin,
      sequence,
      sane(envelope.time),
      at,
      restored && sane(restored),
      input,
    );
    this.#entries.set(message, entry);
    return entry;
  }

  rename(origin: string): void {
    this.origin = origin;
    if (!this.isOwn({ origin })) this.#sequences.set(origin, 0);
  }

  isOwn({ origin }: Pick<Identity, 'origin'>): boolean {
    return this.#sequences.has(origin);
  }

  find({ origin, sequence }: Identity): Message | undefined {
    return this.#byStamp.get(origin)?.get(sequence);
  }

  /** Call it when a message's `held` or `pending` has changed. */
  index(message: Message): void {
    const { origin, sequence, held, pending } = this.of(message);
    if (sequence === undefined) return;
    const messages = this.#byStamp.get(origin);
    if (held || pending)
      this.#byStamp.set(origin, (messages ?? new Map<number, Message>()).set(sequence, message));
    else if (messages?.delete(sequence) && !messages.size) this.#byStamp.delete(origin);
  }

  identify(message: Message): Identity {
    const entry = this.of(message);
    if (entry.sequence === undefined) {
      entry.sequence = this.#sequences.get(entry.origin)! + 1;
      this.#sequences.set(entry.origin, entry.sequence);
      this.index(message);
    }
    return { origin: entry.origin, sequence: entry.sequence };
  }

  seal(message: Message): Envelope {
    const { time, at, place, restored, input } = this.of(message);
    const { topic, payload, sender } = message;
    // A literal that starts with a spread is built on V8's slow path, at many times the cost.
    const { origin, sequence } = this.identify(message);
    return {
      origin,
      sequence,
      time,
      topic: topic as string | number,
      payload,
      ...(sender && { sender }),
      ...((place || at !== Math.floor((restored ?? time) / 1000)) && { at }),
      ...(place && { place }),
      ...(restored !== undefined && { restored }),
      ...(input !== undefined && { input }),
    };
  }

  #set(message: Message, time: number, now = Date.now(), restored?: number): Entry {
    const at = this.#seam.expiry?.times.get(message)?.[0] ?? now;
    const entry = createEntry(this.origin, undefined, time, at, restored);
    this.#entries.set(message, entry);
    return entry;
  }
}
