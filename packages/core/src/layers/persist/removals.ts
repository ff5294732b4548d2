// Clears and withdrawals, on their way between a broker and the index.
import type { Topic } from '../../broker/index.js';
import { matches, overlaps, parsePattern, type Path } from '../../broker/seam.js';
import { Clears } from '../../history/clears.js';
import { keyOf, type Clear, type Withdrawal } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import type { Task } from '../../support/tasks.js';
import type { Policy } from '../policy.js';
import type { Changes, Sweep } from './changes.js';
import { MAX_WITHDRAWALS, type Contents } from './format.js';
import type { Store } from './store.js';
import type { StoredMessage } from './stored-message.js';

/** Parsed once, since deleting a row looks at every stored message. */
const paths = new WeakMap<StoredMessage, Path>();

function isUnder(patterns: readonly Topic[]): (message: StoredMessage) => boolean {
  const wanted = patterns.map(parsePattern);
  return (message) => {
    if (!paths.has(message)) paths.set(message, parsePattern(message.header.topic));
    return wanted.some((pattern) => matches(pattern, paths.get(message)!));
  };
}

interface Addition {
  readonly lists: Partial<Contents>;
  /** The clears that the index did not have. */
  readonly news: Clear[];
  readonly changed: boolean;
}

/** The index's lists with these added. */
function addTo(index: Contents, clears: Clear[], withdrawals: Withdrawal[]): Addition {
  const all = new Clears();
  for (const clear of index.clears) all.add(clear);
  const news = clears.filter((clear) => all.add(clear));
  const byKey = new Map([...index.withdrawals, ...withdrawals].map((each) => [keyOf(each), each]));
  const lists = { clears: all.list(), withdrawals: [...byKey.values()].slice(-MAX_WITHDRAWALS) };
  return { lists, news, changed: news.length > 0 || byKey.size > index.withdrawals.length };
}

/** Removes from a store what its broker has cleared or withdrawn, and the other way round. */
export class Removals {
  readonly #store: Store;
  readonly #history: History;
  readonly #policy: Policy;
  /** The index as the broker knows it. */
  #told: Contents | undefined;

  constructor(store: Store, history: History, policy: Policy) {
    this.#store = store;
    this.#history = history;
    this.#policy = policy;
  }

  /** Hands the broker what other tabs have stored since it was last told. */
  tell(from: object): void {
    const { page } = this.#store.index;
    if (page === this.#told) return;
    this.#told = page;
    this.#history.removals.clear(this.#policy.narrow(page.clears), from);
    this.#history.removals.withdraw(page.withdrawals.filter(this.#policy.allows), from);
  }

  /** Picks the stored messages that these changes take. */
  covering({
    clears,
    sweeps,
  }: Pick<Changes, 'clears' | 'sweeps'>): (message: StoredMessage) => boolean {
    const isCleared = isUnder(clears.map(({ pattern }) => pattern));
    const tests = sweeps.map((sweep) => this.#sweeping(sweep));
    return (message) =>
      tests.some((test) => test(message)) ||
      (isCleared(message) && this.#history.removals.cover(message.header));
  }

  /** Adds to the edits the removal of all that has been cleared or withdrawn. */
  addEdits(changes: Changes): void {
    const { edits, clears, sweeps, withdrawals } = changes;
    const store = this.#store;
    const isCovered = this.covering(changes);
    const covered = clears.length || sweeps.length ? store.list().filter(isCovered) : [];
    for (const { key } of covered) if (!edits.has(key)) edits.set(key, undefined);
    for (const withdrawal of withdrawals) edits.set(keyOf(withdrawal), undefined);
    changes.clears = clears.filter(
      ({ pattern }) => overlaps(pattern, this.#policy.patterns) || covered.some(isUnder([pattern])),
    );
    // The index may know of a removal that this tab, or one of the first release, did not.
    if (!store.index.page.clears.length && !store.index.page.withdrawals.length) return;
    for (const message of [...edits.values(), ...store.head.page.messages.values()]) {
      if (message && this.#history.removals.cover(message.header))
        edits.set(message.key, undefined);
    }
  }

  /** Whether the index lacks a clear of these. It then takes all that is unreadable too. */
  hasNewClears({ clears }: Changes): boolean {
    return clears.length > 0 && addTo(this.#store.index.page, clears, []).news.length > 0;
  }

  /** Whether a sweep covers every listed topic, so that nothing unreadable need be kept. */
  sweepsAll({ sweeps }: Changes): boolean {
    const swept = sweeps.flatMap(({ patterns }) => patterns.map(parsePattern));
    return this.#policy.patterns
      .map(parsePattern)
      .every((listed) => swept.some((each) => matches(each, listed.length ? listed : ['*'])));
  }

  /** Whether the index lacks any of these clears and withdrawals. */
  areMissing({ clears, withdrawals }: Changes): boolean {
    const any = clears.length > 0 || withdrawals.length > 0;
    return any && addTo(this.#store.index.page, clears, withdrawals).changed;
  }

  *writeIndex(changes: Changes): Task {
    const { clears, withdrawals } = changes;
    if (!this.areMissing(changes)) return;
    yield* this.#store.writeIndex((index) => addTo(index, clears, withdrawals).lists);
  }

  #sweeping({ patterns, everywhere, early, at }: Sweep): (message: StoredMessage) => boolean {
    const isSwept = isUnder(patterns);
    return (message) => {
      const { header } = message;
      if (!isSwept(message)) return false;
      const isListed = this.#policy.allows(header);
      // A clear everywhere goes by its stamp, as in every tab, once that follows what was loaded.
      if (everywhere ? isListed && (!early || this.#history.has(header)) : !isListed) return false;
      // Another tab may have stored something new while this clear waited for the storage.
      const published = header.at ?? Math.floor(header.time / 1000);
      return published < at || published > Date.now() || (published === at && !everywhere);
    };
  }
}
