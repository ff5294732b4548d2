import { keyOf, type Envelope, type Identity, type Stamp } from '../../../history/envelope.js';
import type { History } from '../../../history/history.js';
import { verdictListenersOf, type Verdict } from '../../verdicts.js';

/** Past this much that is stored but not read back, the oldest wait for their places no longer. */
const MAX_STORED = 65_536;
const MAX_STORED_BYTES = 64 * 2 ** 20;
/** How long a stream may take to copy a message from the one that has acked it. */
const COPY_MS = 60_000;

/** A stream's word that it has a message. */
export interface Ack {
  /** Unknown if the ack is from another stream, which the one that is read copies. */
  readonly sequence: number | undefined;
  /** The stream had the message before. */
  readonly duplicate: boolean;
  readonly bytes: number;
}

interface Acked extends Ack {
  readonly identity: Identity;
  /** When the ack came, on the steady clock. */
  readonly since: number;
}

/**
 * Messages that stand last until they are read back from the stream. An ack could place them
 * sooner, but not in order with what others publish, and it does not tell the time.
 */
export class Pending {
  readonly #history: History;
  readonly #stamps = new Map<string, Stamp>();
  /** Oldest first. They wait through an outage of the reader, which reads them afterwards. */
  readonly #acked = new Set<Acked>();
  #bytes = 0;
  #position = 0;
  #hasReader = true;

  constructor(history: History) {
    this.#history = history;
  }

  add({ origin, sequence, time, place }: Envelope): void {
    if (place) return;
    const stamp = { origin, sequence, time };
    this.#stamps.set(keyOf(stamp), stamp);
    this.#history.streams.expect(stamp);
  }

  /** The stream has a message. With no ack to go by, it will not be read back. */
  stored({ origin, sequence }: Identity, ack?: Ack): void {
    const identity = { origin, sequence };
    this.#tell(identity, 'stored');
    if (!ack || !this.#hasReader) return this.#release(identity);
    const acked = { identity, since: performance.now(), ...ack };
    if (this.#isPassed(acked)) return this.#pass(acked);
    this.#acked.add(acked);
    this.#bytes += acked.bytes;
    if (this.#acked.size <= MAX_STORED && this.#bytes <= MAX_STORED_BYTES) return;
    for (const oldest of this.#acked) {
      if (this.#acked.size <= MAX_STORED / 2 && this.#bytes <= MAX_STORED_BYTES / 2) break;
      this.#giveUp(oldest);
    }
  }

  failed(identity: Identity): void {
    this.#tell(identity, 'failed');
    this.#release(identity);
  }

  /** The broker has all up to this sequence number that it will ever get. */
  reach(position: number): void {
    this.#position = position;
    for (const acked of this.#acked) {
      if (!this.#isPassed(acked)) break;
      this.#pass(acked);
    }
  }

  /** The stream has lost all after this sequence number, and gives the numbers out again. */
  rewind(last: number): void {
    this.#position = 0;
    for (const acked of this.#acked) if ((acked.sequence ?? 0) > last) this.#giveUp(acked);
  }

  /** Says whether anything will be read back. If not, an ack ends a message's wait. */
  setHasReader(hasReader: boolean): void {
    this.#hasReader = hasReader;
    if (!hasReader) for (const acked of this.#acked) this.#giveUp(acked);
  }

  releaseAll(): void {
    for (const stamp of this.#stamps.values()) this.#release(stamp);
  }

  /** The earliest time among those from any other origin than this. */
  earliest(except: string): number {
    let earliest = Infinity;
    for (const { origin, time } of this.#stamps.values()) {
      if (origin !== except) earliest = Math.min(earliest, time);
    }
    return earliest;
  }

  #isPassed({ sequence, since }: Acked): boolean {
    return sequence === undefined
      ? performance.now() - since > COPY_MS
      : sequence <= this.#position;
  }

  #pass(acked: Acked): void {
    if (acked.duplicate) this.#tell(acked.identity, 'outdated');
    this.#giveUp(acked);
  }

  #giveUp(acked: Acked): void {
    if (this.#acked.delete(acked)) this.#bytes -= acked.bytes;
    this.#release(acked.identity);
  }

  /** A message has its place, or will get none. */
  #release(identity: Identity): void {
    if (this.#stamps.delete(keyOf(identity))) this.#history.streams.abandon(identity);
  }

  #tell(identity: Identity, verdict: Verdict): void {
    for (const listener of verdictListenersOf(this.#history.seam)) listener(identity, verdict);
  }
}
