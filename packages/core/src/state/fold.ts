import type { Message } from '../broker/index.js';
import {
  listPatterns,
  matchesAny,
  MAX_REMOVALS,
  overlaps,
  parsePattern,
  type Removal,
} from '../broker/seam.js';
import type { Attachment } from './attachment.js';
import { removes, type Feed } from './feed.js';
import { Recent } from './recent.js';
import { Reduction } from './reduction.js';

export type Thrown = [cause: unknown];
type Test = (message: Message) => unknown;

/** What a hook has folded, and its position in the broker, from which it can catch up. */
export class Fold {
  readonly recent: Recent;
  reduction: Reduction | undefined;
  readonly #hook: Pick<Attachment, 'patterns' | 'options' | 'subscribed'>;
  readonly #feed: Feed;
  /** What has an id up to this was there before the hook, or is history: `replay` rules it. */
  readonly #startId: number;
  #lastId: number;
  #firstId: number;
  #revision: number;
  /** The live message that is being folded, and what was thrown on it. */
  #live: Message | undefined;
  #thrown: Thrown | undefined;

  constructor(hook: Pick<Attachment, 'patterns' | 'options' | 'subscribed'>, feed: Feed) {
    const { history, byTopic, reduce } = hook.options;
    this.#hook = hook;
    this.#feed = feed;
    this.#startId = this.#lastId = feed.backlog.lastId;
    // With no backlog there is nothing to read first.
    this.#firstId = feed.options && !feed.options.backlog ? feed.firstId : Infinity;
    this.#revision = feed.revision;
    this.recent = new Recent(feed, history || 1, byTopic);
    if (reduce) this.#startReduction();
  }

  get latest(): Message | undefined {
    return this.recent.messages.at(-1);
  }

  /** Folds a live message. Returns what `reduce` threw, if it did. */
  add(message: Message): Thrown | undefined {
    if (message.id > this.#lastId) this.#lastId = message.id;
    // A fake may replay, whatever it is told.
    else if (!this.#feed.options && (message.id > 0 || !this.#hook.subscribed)) return undefined;
    // It was history first, and so has been replayed, unless a `reduce` left it out.
    const repeat = message.id <= 0 && !!this.#feed.options && (this.#hook.options.replay ?? true);
    if (repeat && (this.reduction?.has(message) ?? true)) return undefined;
    if (this.reduction) {
      this.#live = message;
      const failed = this.reduction.add([message], false, true);
      const thrown = this.#thrown;
      this.#live = this.#thrown = undefined;
      if (failed.includes(message)) return thrown;
    }
    return void (repeat || this.recent.add(message));
  }

  /**
   * Follows what has changed in the broker since its position. While it is `listening`, live
   * messages come by themselves. Returns whether anything changed, and `'lost'` if the message
   * that is `shown`, which may be one that it holds no more, was removed.
   */
  catchUp(listening: boolean, shown?: Message): boolean | 'lost' {
    const { firstId, revision, expiry, backlog } = this.#feed;
    const lastId = listening ? this.#lastId : Math.max(this.#lastId, backlog.lastId);
    const behind =
      revision !== this.#revision || firstId !== this.#firstId || lastId !== this.#lastId;
    return (behind || !!expiry) && this.#follow(behind, lastId, shown);
  }

  /** Apart from `catchUp`, which runs at every mount and would pay for these closures. */
  #follow(behind: boolean, lastId: number, shown?: Message): boolean | 'lost' {
    const { firstId, revision, expiry } = this.#feed;
    const revised = revision !== this.#revision;
    const held = this.recent.list();
    const gone = new Set<Message>();
    const check = (isGone: Test): void => {
      for (const message of [shown, ...held]) if (message && isGone(message)) gone.add(message);
    };
    if (expiry) check(expiry.expired);
    if (!behind && !gone.size) return false;

    const { data } = this.reduction ?? {};
    let restarted = false;
    const removals = this.#listRemovals();
    // The revisions that are no removals have moved messages, or brought some back.
    const moved = revision - this.#revision !== removals.length;
    for (const removal of removals) {
      check((message) => removes(removal, message));
      restarted = this.#applyToReduction(removal) || restarted;
    }
    const [oldFirst, oldLast] = [this.#firstId, this.#lastId];
    [this.#firstId, this.#lastId, this.#revision] = [firstId, lastId, revision];

    const { reduction } = this;
    const kept = this.read();
    const fresh = kept.filter(({ id }) => restarted || id < oldFirst || id > oldLast);
    const failed = reduction?.add(
      fresh.filter((each) => !reduction.has(each)),
      revised,
    );
    // What has left makes room for older messages, but not for one that `reduce` could not fold.
    const refill = moved || gone.size ? kept.filter((each) => !reduction?.failed?.has(each)) : [];
    const all = [...held.filter((each) => !gone.has(each)), ...fresh, ...refill];
    const changed = this.recent.replace(
      all.filter((each) => !failed?.includes(each) && !expiry?.expired(each)),
    );
    if (restarted || gone.has(shown!)) return 'lost';
    return changed || !Object.is(data, reduction?.data);
  }

  /**
   * What the backlog has for this hook, up to its position: as much as it can show, or for a second
   * look, the last `count`.
   */
  read(count?: number): Message[] {
    const { patterns, options } = this.#hook;
    const { replay = true, history, byTopic, reduce, exact, echo, id, filter } = options;
    const { backlog } = this.#feed;
    const needed = count ?? (reduce || byTopic ? Infinity : history || 1);
    const read = (last: number, test: Test): Message[] =>
      last
        ? backlog.read(
            patterns,
            exact,
            last,
            (message) =>
              test(message) &&
              (echo !== false || !id || message.sender !== id) &&
              (!filter ||
                this.#attempt(message, () => filter(message.payload, message), !!count)?.[0]),
          )
        : [];
    const replayed = typeof replay === 'number' ? replay : replay ? Infinity : 0;
    const [start, end] = [this.#startId, this.#lastId];
    return [
      ...read(Math.min(needed, replayed), (message) => message.id <= start),
      ...read(end > start ? needed : 0, (message) => message.id > start && message.id <= end),
    ].sort(backlog.compare);
  }

  /** Reports a function of the user's that threw on a message. */
  report(message: Message, cause: unknown): void {
    const { id } = this.#hook.options;
    const failure = { code: 'handler', message, taken: true, cause } as const;
    this.#feed.report?.(id ? { ...failure, subscriberId: id } : failure, 'error');
  }

  #attempt(message: Message, call: () => unknown, quiet?: boolean): [unknown] | undefined {
    try {
      return [call()];
    } catch (cause) {
      // The broker reports a live message itself, on its publisher's receipt too.
      if (message === this.#live) this.#thrown = [cause];
      else if (!quiet) this.report(message, cause);
      return undefined;
    }
  }

  /** The removals since its position. If more than are remembered, all that it holds may be gone. */
  #listRemovals(): Removal[] {
    const { removals } = this.#feed;
    let start = removals.length;
    while (start && removals[start - 1]![0] > this.#revision) start--;
    return start || removals.length < MAX_REMOVALS
      ? removals.slice(start).map(([, removal]) => removal)
      : [{ patterns: ['/'], covers: () => true, clearedAt: 0 }];
  }

  /** Returns whether the reduction had to start again. */
  #applyToReduction({ patterns, covers, clearedAt, withdrawn, replaced }: Removal): boolean {
    const { reduction } = this;
    const { patterns: own, options } = this.#hook;
    if (!reduction?.first) return false;
    if (withdrawn) reduction.withdraw(withdrawn);
    const { topics } = reduction;
    const paths = listPatterns(replaced ? own : patterns).map(parsePattern);
    const cleared = replaced
      ? replaced.some((topic) => matchesAny(paths, topic, options.exact))
      : clearedAt !== undefined &&
        covers(reduction.first) &&
        (topics
          ? [...topics].some((topic) => matchesAny(paths, topic))
          : overlaps(own, patterns, options.exact));
    if (cleared) this.#startReduction();
    return cleared;
  }

  #startReduction(): void {
    const hook = this.#hook;
    const feed = this.#feed;
    this.reduction = new Reduction(
      hook.options.initial,
      feed,
      (data, message) =>
        this.#attempt(message, () => hook.options.reduce!(data, message.payload, message)),
      () => feed.backlog.read(hook.patterns, hook.options.exact, Infinity, Boolean),
    );
  }
}
