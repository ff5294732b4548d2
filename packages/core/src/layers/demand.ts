import type { Broker, Subscription, Topic } from '../broker/index.js';
import { seamOf } from '../broker/seam.js';
import { callSafely } from '../support/calls.js';
import { check, duration } from '../support/options.js';
import { deadline, type Cancel } from '../support/timers.js';

export interface DemandOptions {
  /** How many ms a key stays after its last subscriber has left. Default 1,000. */
  readonly linger?: number | undefined;
  /** What a subscriber of this pattern asks of the layer. Called once while the pattern is in use. */
  readonly keysOf: (pattern: Topic) => readonly Topic[];
  /** Picks subscribers that count for nothing. */
  readonly ignores?: (subscription: Subscription) => boolean;
  /**
   * Hears of one tick's changes together. It is never called from within `subscribe` or
   * `unsubscribe`, which React calls in the middle of a commit.
   */
  readonly onChange: (added: Topic[], removed: Topic[]) => void;
}

/** The keys whose last subscribers left in one tick. They share a timer, and so go together. */
interface Lingering {
  readonly keys: Set<Topic>;
  readonly cancel: Cancel;
}

/** Follows what a broker's subscribers want, at a cost that does not grow with their number. */
export class Demand {
  /** What `onChange` has added and not removed. */
  readonly current = new Set<Topic>();
  readonly #options: DemandOptions;
  readonly #subscriptions = new Map<Subscription, readonly Topic[]>();
  readonly #patterns = new Map<Topic, { subscribers: number; keys: readonly Topic[] }>();
  /** How many of those patterns ask for each key. */
  readonly #counts = new Map<Topic, number>();
  readonly #lingering = new Map<Topic, Lingering>();
  /** The keys that `onChange` may have to hear of. */
  readonly #changed = new Set<Topic>();
  readonly #stopObserving: Cancel;
  #thisTick: Lingering | undefined;
  #scheduled = false;

  constructor(broker: Broker, options: DemandOptions) {
    if (options.linger !== undefined) check('linger', options.linger, duration);
    this.#options = options;
    const count = (subscription: Subscription): void => this.#count(subscription);
    const seam = seamOf(broker);
    const narrowed = (seam.narrowed ??= new Set()).add(count);
    // What the first hooks ask for must not show in those that hydrate later.
    seam.onStart ??= () => {};
    const stopObserving = broker.observe((event) => {
      if ('subscription' in event) count(event.subscription);
      else if (event.type === 'close') this.close();
    });
    this.#stopObserving = () => {
      stopObserving();
      narrowed.delete(count);
    };
    broker.subscribers().forEach(count);
  }

  /** Ends a key's linger now. Returns `false`, and does nothing, if a subscriber wants it. */
  release(key: Topic): boolean {
    if (this.#counts.has(key)) return false;
    this.#stopLingering(key);
    this.#changed.add(key);
    this.#tell();
    return true;
  }

  /** Forgets everything, without a word to `onChange`. A broker that closes does this too. */
  close(): void {
    this.#stopObserving();
    this.#lingering.forEach(({ cancel }) => cancel());
    for (const each of [this.#subscriptions, this.#patterns, this.#counts, this.#lingering]) {
      each.clear();
    }
    this.#changed.clear();
    this.current.clear();
  }

  #count(subscription: Subscription): void {
    const before = this.#subscriptions.get(subscription);
    if (subscription.closed || this.#options.ignores?.(subscription)) {
      this.#subscriptions.delete(subscription);
    } else {
      this.#subscriptions.set(subscription, subscription.patterns);
      for (const pattern of subscription.patterns) this.#join(pattern);
    }
    before?.forEach((pattern) => this.#leave(pattern));
  }

  #join(pattern: Topic): void {
    const known = this.#patterns.get(pattern);
    if (known) return void known.subscribers++;
    const keys = this.#options.keysOf(pattern);
    this.#patterns.set(pattern, { subscribers: 1, keys });
    for (const key of keys) {
      this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
      this.#stopLingering(key);
      if (this.current.has(key)) continue;
      this.#changed.add(key);
      this.#schedule();
    }
  }

  #leave(pattern: Topic): void {
    const known = this.#patterns.get(pattern)!;
    if (--known.subscribers) return;
    this.#patterns.delete(pattern);
    for (const key of known.keys) {
      const left = this.#counts.get(key)! - 1;
      if (left) this.#counts.set(key, left);
      else {
        this.#counts.delete(key);
        if (this.current.has(key)) this.#linger(key);
        else this.#changed.delete(key);
      }
    }
  }

  #linger(key: Topic): void {
    if (!this.#thisTick?.keys.size) {
      const keys = new Set<Topic>();
      const cancel = deadline(this.#options.linger ?? 1000, undefined, () => {
        for (const each of keys) {
          this.#stopLingering(each);
          this.#changed.add(each);
        }
        this.#tell();
      });
      this.#thisTick = { keys, cancel };
      this.#schedule();
    }
    this.#thisTick.keys.add(key);
    this.#lingering.set(key, this.#thisTick);
  }

  #stopLingering(key: Topic): void {
    const lingering = this.#lingering.get(key);
    this.#lingering.delete(key);
    if (lingering?.keys.delete(key) && !lingering.keys.size) lingering.cancel();
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    // A promise, since Jest's fake timers hold back `queueMicrotask`.
    void Promise.resolve().then(() => {
      this.#scheduled = false;
      this.#thisTick = undefined;
      this.#tell();
    });
  }

  #tell(): void {
    const added = [...this.#changed].filter((key) => this.#counts.has(key));
    const removed = [...this.#changed].filter(
      (key) => !this.#counts.has(key) && this.current.delete(key),
    );
    this.#changed.clear();
    for (const key of added) this.current.add(key);
    if (added.length || removed.length) callSafely(() => this.#options.onChange(added, removed), 0);
  }
}
