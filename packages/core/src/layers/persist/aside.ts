import { BrokerError, show } from '../../support/errors.js';
import type { Task } from '../../support/tasks.js';
import { layerError } from '../errors.js';
import { backlogPage, parsePage, type Page } from './format.js';
import type { Items } from './storage.js';
import type { StoredMessage } from './stored-message.js';

/** A storage cannot list its keys, so a search ends after this many in a row that are not there. */
const GAP = 8;

/** The keys `<key>.aside.1` and so on, which keep what could not be used. */
export class Aside {
  readonly #items: Items;
  readonly #key: string;
  readonly #report: (error: BrokerError) => void;
  /** Where newer data has gone, by the key that had it. A newer tab may write it again and again. */
  readonly #newer = new Map<string, string>();

  constructor(items: Items, key: string, report: (error: BrokerError) => void) {
    this.#items = items;
    this.#key = key;
    this.#report = report;
  }

  /** Copies the text of a page with a fault, so that its key may be overwritten. */
  *addPage(key: string, { text, fault: cause }: Page): Task {
    const isNewer = cause instanceof BrokerError;
    const used = isNewer ? this.#newer.get(key) : undefined;
    if (used && isNewerText(yield* this.#items.get(used)))
      return yield* this.#items.put(used, text);
    const aside = yield* this.#add(text!);
    if (isNewer) this.#newer.set(key, aside);
    const code = isNewer ? 'newer-version' : 'invalid-snapshot';
    this.#report(layerError(code, `Moved ${show(key)} to ${show(aside)}`, { cause }));
  }

  /** Keeps messages as a backlog, which `persist` can open. */
  *addMessages(messages: readonly StoredMessage[]): Task {
    yield* this.#add(backlogPage(messages).text!);
  }

  /** Removes the messages that `covers` picks, and with `unreadable`, what cannot be looked into. */
  *clear(covers: (message: StoredMessage) => boolean, unreadable: boolean): Task {
    const texts: (string | undefined)[] = [];
    do {
      const keys = Array.from({ length: GAP }, (_, n) => this.#keyAt(texts.length + n));
      texts.push(...(yield* this.#items.getAll(keys)));
    } while (texts.slice(-GAP).some((text) => text !== undefined));

    let isLast = true;
    for (const [n, text] of [...texts.entries()].reverse()) {
      if (text === undefined) continue;
      const { fault, messages } = parsePage(text);
      const left = [...messages.values()].filter((message) => !covers(message));
      // An empty backlog stands in where a gap would hide the keys after it.
      let next: string | undefined = isLast && !left.length ? undefined : backlogPage(left).text;
      if (fault && !unreadable && left.length === messages.size) next = text;
      if (next !== text) yield* this.#items.put(this.#keyAt(n), next);
      isLast &&= next === undefined;
    }
  }

  #keyAt(index: number): string {
    return `${this.#key}.aside.${index + 1}`;
  }

  /** Stores the text under the first spare key, and returns that key. */
  *#add(text: string): Task<string> {
    for (let n = 0; ; n++) {
      const key = this.#keyAt(n);
      const old = yield* this.#items.get(key);
      if (old === undefined) yield* this.#items.put(key, text);
      if (old === undefined || old === text) return key;
    }
  }
}

const isNewerText = (text: string | undefined): boolean =>
  parsePage(text).fault instanceof BrokerError;
