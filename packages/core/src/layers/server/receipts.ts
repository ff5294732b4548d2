import type { Message } from '../../broker/index.js';
import type { Seam } from '../../broker/seam.js';
import { keyOf, type Identity } from '../../history/envelope.js';
import { isFingerprint } from '../fingerprint.js';
import type { Result } from '../protocol.js';

/** Half of how many are remembered. They are forgotten a generation at a time. */
const GENERATION = 16_384;

/** What became of clients' latest messages, for a request that waits and for one that is retried. */
export class Receipts {
  /** Each is called whenever a client's message gets its place. */
  readonly watchers = new Set<() => void>();
  readonly #seam: Seam;
  #newer = new Map<string, Result | WeakRef<Message>>();
  #older = new Map<string, Result | WeakRef<Message>>();

  constructor(seam: Seam) {
    this.#seam = seam;
  }

  /** The message is on its way to a stream. */
  expect(identity: Identity, message: Message): void {
    if (isFingerprint(identity.origin)) this.#set(identity, new WeakRef(message));
  }

  settle(identity: Identity, stream: string, time: number): void {
    if (!isFingerprint(identity.origin)) return;
    this.#set(identity, { stream, time });
    this.watchers.forEach((watcher) => watcher());
  }

  /** For a message that the broker has had. `'lost'` says that the stream did not take it. */
  find(identity: Identity): Result | 'pending' | 'lost' {
    const key = keyOf(identity);
    const known = this.#newer.get(key) ?? this.#older.get(key) ?? {};
    if (!(known instanceof WeakRef)) return known;
    const message = known.deref();
    return message && this.#seam.isPending!(message) ? 'pending' : 'lost';
  }

  #set(identity: Identity, value: Result | WeakRef<Message>): void {
    if (this.#newer.size >= GENERATION) [this.#older, this.#newer] = [this.#newer, new Map()];
    this.#newer.set(keyOf(identity), value);
  }
}
