import { keyOf, type Envelope, type Identity, type Stamp } from '../../../history/envelope.js';
import type { History } from '../../../history/history.js';

/** Past this many that are stored but not read back, the oldest wait for their places no longer. */
const MAX_STORED = 65_536;

/**
 * Messages that stand last until they are read back from the stream. An ack could place them
 * sooner, but not in order with what others publish, and it does not tell the time.
 */
export class Pending {
  readonly #history: History;
  readonly #stamps = new Map<string, Stamp>();
  /** Those that the stream has acked, with their sequence numbers there. */
  #stored: [identity: Identity, sequence: number][] = [];
  #position = 0;

  constructor(history: History) {
    this.#history = history;
  }

  add({ origin, sequence, time, place }: Envelope): void {
    if (place) return;
    const stamp = { origin, sequence, time };
    this.#stamps.set(keyOf(stamp), stamp);
    this.#history.streams.expect(stamp);
  }

  /** The stream has a message under this sequence number. */
  stored({ origin, sequence }: Identity, at: number): void {
    if (at <= this.#position) this.release({ origin, sequence });
    else if (this.#stored.push([{ origin, sequence }, at]) > 2 * MAX_STORED) {
      for (const [oldest] of this.#stored.splice(0, MAX_STORED)) this.release(oldest);
    }
  }

  /** The broker has all up to this sequence number that it will ever get. */
  reach(position: number): void {
    this.#position = position;
    const passed = this.#stored.filter(([, at]) => at <= position);
    if (passed.length) this.#stored = this.#stored.filter(([, at]) => at > position);
    for (const [identity] of passed) this.release(identity);
  }

  /** A message has its place, or will get none. */
  release(identity: Identity): void {
    if (this.#stamps.delete(keyOf(identity))) this.#history.streams.abandon(identity);
  }

  releaseAll(): void {
    for (const stamp of this.#stamps.values()) this.release(stamp);
  }

  /** The earliest time among those from any other origin than this. */
  earliest(except: string): number {
    let earliest = Infinity;
    for (const { origin, time } of this.#stamps.values()) {
      if (origin !== except) earliest = Math.min(earliest, time);
    }
    return earliest;
  }
}
