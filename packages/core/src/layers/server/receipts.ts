import type { Message } from '../../broker/index.js';
import { keyOf, type Identity } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import { isFingerprint } from '../fingerprint.js';
import type { Result } from '../protocol.js';
import { verdictListenersOf, type Verdict } from '../verdicts.js';

/** Half of how many are remembered. They are forgotten a generation at a time. */
const GENERATION = 16_384;

/** A message that has no place yet. */
interface Expected {
  readonly message: WeakRef<Message>;
  /** The stream has acked it. */
  stored: boolean;
}

/** What became of clients' latest messages, for a request that waits and for one that is retried. */
export class Receipts {
  /** Each is called whenever a stream says something of a client's message. */
  readonly watchers = new Set<() => void>();
  readonly #history: History;
  #newer = new Map<string, Result | Expected>();
  #older = new Map<string, Result | Expected>();

  constructor(history: History) {
    this.#history = history;
    verdictListenersOf(history.seam).add((identity, verdict) => this.#hear(identity, verdict));
  }

  /** The message is on its way to a stream. */
  expect(identity: Identity, message: Message): void {
    if (!isFingerprint(identity.origin)) return;
    this.#set(identity, { message: new WeakRef(message), stored: false });
  }

  settle(identity: Identity, stream: string, time: number): void {
    if (!isFingerprint(identity.origin)) return;
    this.#set(identity, { stream, time });
    this.#wake();
  }

  /**
   * For a message that the broker has had. `'stored'` says that the stream has it and its place
   * may yet come, and `'lost'` that the stream did not take it.
   */
  find(identity: Identity): Result | 'pending' | 'stored' | 'lost' {
    const known = this.#get(identity);
    if (!('message' in known)) return known;
    const message = known.message.deref();
    if (message && this.#history.seam.isPending!(message)) {
      return known.stored ? 'stored' : 'pending';
    }
    return known.stored ? {} : 'lost';
  }

  #hear(identity: Identity, verdict: Verdict): void {
    if (!isFingerprint(identity.origin)) return;
    const known = this.#get(identity);
    if (!('message' in known)) return;
    known.stored = verdict !== 'failed';
    const { seam, removals } = this.#history;
    const message = known.message.deref();
    // No other process has it last. While it is pending, what it has pushed out can still return.
    if (verdict !== 'stored' && message && seam.state === 'open') {
      removals.withdraw([this.#history.seal(message)], this);
    }
    // The message may be released right after its verdict.
    queueMicrotask(() => this.#wake());
  }

  #wake(): void {
    this.watchers.forEach((watcher) => watcher());
  }

  #get(identity: Identity): Result | Expected {
    const key = keyOf(identity);
    return this.#newer.get(key) ?? this.#older.get(key) ?? {};
  }

  #set(identity: Identity, value: Result | Expected): void {
    if (this.#newer.size >= GENERATION) [this.#older, this.#newer] = [this.#newer, new Map()];
    this.#newer.set(keyOf(identity), value);
  }
}
