import type { Task } from '../../support/tasks.js';
import type { Aside } from './aside.js';
import { emptyPage, parsePage, type Page } from './format.js';
import type { Items } from './storage.js';

/** One key of a storage, as last read or written. It never overwrites what it could not read. */
export class Slot {
  page = emptyPage();
  readonly key: string;
  readonly #items: Items;
  readonly #aside: Aside;
  /** The faulty page that may be overwritten by now. */
  #released: Page | undefined;

  constructor(items: Items, aside: Aside, key: string) {
    this.key = key;
    this.#items = items;
    this.#aside = aside;
  }

  /** It holds something unreadable, which must be set aside first. */
  get isBlocked(): boolean {
    return !!this.page.fault && this.page !== this.#released;
  }

  /** Returns whether it has changed. If not, that has cost one comparison of texts. */
  *read(): Task<boolean> {
    return this.take(yield* this.#items.get(this.key));
  }

  /** As `read`, for a text that has been fetched already. */
  take(text: string | undefined): boolean {
    if (text === this.page.text) return false;
    this.page = parsePage(text, this.page);
    return true;
  }

  /** Writes a page, or with none removes the key. */
  *write(page: Page = emptyPage()): Task {
    if (page.text === this.page.text) return;
    yield* this.setAside();
    yield* this.#items.put(this.key, page.text);
    this.page = page;
  }

  /** Copies what is unreadable here, if anything is. */
  *setAside(): Task {
    if (this.isBlocked) yield* this.#aside.addPage(this.key, this.page);
    this.release();
  }

  /** What is unreadable here need not be set aside. */
  release(): void {
    this.#released = this.page;
  }
}
