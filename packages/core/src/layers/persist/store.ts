import type { BrokerError } from '../../support/errors.js';
import type { Task } from '../../support/tasks.js';
import { Aside } from './aside.js';
import { indexPage, type Contents, type Page } from './format.js';
import { Head } from './head.js';
import { applyEdits, cutIntoParts, PART_SIZE, Parts } from './parts.js';
import { Slot } from './slot.js';
import { isOutOfRoom, tryTo, type Items } from './storage.js';
import { compareStored, sizeOf, type Edits, type StoredMessage } from './stored-message.js';

/** A reader follows the parts of tabs that keep writing for this many rounds. */
const MAX_ROUNDS = 8;

export interface WriteOptions {
  /** Leaves an empty head in place. */
  readonly keepKey: boolean;
  /** How many parts may be rewritten for a small change. The others keep theirs for later. */
  readonly spareParts: number;
}

/**
 * All that is stored under one key: the head, the parts, and the index. The head and the index both
 * list the parts, since a race or a tab of the first release can take the list from either.
 */
export class Store {
  readonly items: Items;
  readonly aside: Aside;
  readonly head: Head;
  readonly index: Slot;
  readonly #parts: Parts;
  /** `items.calls` when the head was last read. */
  #readAt = -1;
  #hasAsked = false;
  #tellsKeysApart = false;

  constructor(items: Items, key: string, report: (error: BrokerError) => void) {
    const open = (suffix: string): Slot => new Slot(items, this.aside, key + suffix);
    this.items = items;
    this.aside = new Aside(items, key, report);
    this.head = new Head(open(''));
    this.index = open('.belfry-index');
    this.#parts = new Parts(items, (name) => open(`.part.${name}`));
  }

  get slots(): Slot[] {
    return [this.head.slot, this.index, ...this.#parts.slots];
  }

  /** Whether what was read calls for a write, even with nothing new to store. */
  get needsRepair(): boolean {
    return this.#parts.isDue || !!(this.head.page.fault ?? this.index.page.fault);
  }

  find(key: string): StoredMessage | undefined {
    return this.#parts.find(key) ?? this.head.page.messages.get(key);
  }

  list(): StoredMessage[] {
    const newest = [...this.head.page.messages.values()];
    return [...this.#parts.list(), ...newest.filter(({ key }) => !this.#parts.find(key))];
  }

  /** Catches up with other tabs. Parts gain nothing, so the known ones are read only with `all`. */
  *read(all?: boolean): Task {
    yield* this.#readIndex();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const changed = yield* this.#readHead();
      if (round && !changed) break;
      yield* this.#parts.read([this.head.page.parts, this.index.page.parts], all && !round);
      if (this.#readAt === this.items.calls) break;
    }
    // Removing the key has always been a way to remove the backlog.
    if (this.head.page.text === undefined) this.#parts.discard();
  }

  /** Stores and removes messages, in an order that loses none if the page goes halfway. */
  *write(edits: Edits, { keepKey, spareParts }: WriteOptions): Task {
    if (this.head.page.text === undefined) yield* this.#parts.write();
    try {
      yield* this.#fillParts(edits);
      yield* this.#writeHead(edits, keepKey);
    } catch (cause) {
      if (!isOutOfRoom(cause)) throw cause;
      yield* this.#shrink(edits, keepKey);
      yield* this.#fillParts(edits);
      yield* this.#writeHead(edits, keepKey);
    }
    yield* this.#parts.write(spareParts);
    const isStale = ({ parts, fault }: Page): boolean =>
      !!fault || this.#parts.update(parts) !== parts;
    if (isStale(this.head.page)) yield* this.#writeHead(edits, keepKey);
    if (isStale(this.index.page)) {
      yield* tryTo(this.writeIndex(({ parts }) => ({ parts: this.#parts.update(parts) })));
    }
  }

  /** Changes some of the index's lists. */
  *writeIndex(change: (old: Contents) => Partial<Contents>): Task {
    yield* this.#readIndex();
    yield* this.index.write(indexPage({ ...this.index.page, ...change(this.index.page) }));
    // An empty storage could not show whether it tells keys apart.
    if (!this.#tellsKeysApart) yield* this.#readIndex();
  }

  /** Makes only the edits that free room. */
  *#shrink(edits: Edits, keepKey: boolean): Task {
    const removals: Edits = new Map([...edits].filter(([, message]) => !message));
    this.#editHead(removals);
    yield* this.#parts.write();
    yield* this.#writeHead(removals, keepKey);
  }

  /** The head's messages after these edits. The edits that concern a part are handed to it. */
  #editHead(edits: Edits): [messages: Map<string, StoredMessage>, changed: boolean] {
    const messages = new Map(this.head.page.messages);
    const own: Edits = new Map([...edits].filter((edit) => !this.#parts.edit(...edit)));
    for (const key of messages.keys()) if (this.#parts.find(key)) own.set(key, undefined);
    return [messages, applyEdits(messages, own)];
  }

  /** Puts into new parts what would overfill the head, as far as there is room for them. */
  *#fillParts(edits: Edits): Task {
    const added = [...edits.values()].filter((each) => each !== undefined);
    const size = (this.head.page.text?.length ?? 0) + sizeOf(added);
    if (size < PART_SIZE || this.items.isSingle) return;
    const [messages] = this.#editHead(edits);
    if (sizeOf(messages.values()) < PART_SIZE) return;
    const all = [...messages.values()].sort(compareStored);
    // A large message has a part to itself, so that it is never written again for a neighbour.
    const isLarge = (message: StoredMessage): boolean => sizeOf([message]) >= PART_SIZE;
    const runs = cutIntoParts(all.filter((each) => !isLarge(each)));
    runs[0]?.push(...(yield* this.#parts.gatherRemnants()));
    yield* tryTo(this.#addParts([...runs, ...cutIntoParts(all.filter(isLarge))]));
  }

  *#addParts(runs: StoredMessage[][]): Task {
    const names = this.#parts.nameNew(runs.length);
    // Parts with no head would be taken for leftovers, and parts with no listing never be found.
    if (this.head.page.text === undefined) yield* this.#readHead();
    if (this.head.page.text === undefined) yield* this.head.write([], []);
    try {
      yield* this.writeIndex(({ parts }) => ({ parts: [...parts, ...names] }));
    } catch (cause) {
      if (this.#tellsKeysApart) throw cause;
    }
    // Until the storage has given back a second key, the messages are safer in the head.
    if (!this.#tellsKeysApart || this.items.isSingle) return;
    for (const [n, run] of runs.entries()) {
      if (yield* tryTo(this.#parts.add(names[n]!, run))) continue;
      // A long head of the first release gives back the room that its parts have taken so far.
      yield* this.#writeHead(new Map(), true);
      yield* this.#parts.add(names[n]!, run);
    }
  }

  /** Reads and writes with nothing in between, which keeps a race as short as it can be. */
  *#writeHead(edits: Edits, keepKey: boolean): Task {
    if (this.#readAt !== this.items.calls) yield* this.#readHead();
    const { head } = this;
    const [messages, changed] = this.#editHead(edits);
    const parts = this.#parts.update(head.page.parts);
    if (!changed && !head.page.fault && parts === head.page.parts) return;
    if (messages.size || parts.length || keepKey) yield* head.write(messages.values(), parts);
    else yield* head.slot.write();
  }

  /**
   * The first release got by with one key, so a storage may ignore its `key`, as one on a file
   * does, or refuse others. Then all stays in the head.
   */
  *#readIndex(): Task {
    const { items, index, head } = this;
    const text = this.#hasAsked ? yield* items.get(index.key) : yield* this.#askForIndex();
    this.#hasAsked = true;
    if (text !== undefined && !this.#tellsKeysApart) {
      const stray = yield* items.get(`${head.slot.key}.belfry-unused`);
      this.#tellsKeysApart = true;
      if (stray !== undefined) return items.keepTo(head.slot.key);
    }
    index.take(text);
  }

  *#askForIndex(): Task<string | undefined> {
    const { items, index, head } = this;
    for (let isRetry = false; ; isRetry = true) {
      try {
        return yield* items.get(index.key);
      } catch (cause) {
        // If the storage is failing as a whole, this throws too.
        yield* this.#readHead();
        if (head.page.parts.length) throw cause;
        if (isRetry) return void items.keepTo(head.slot.key);
      }
    }
  }

  *#readHead(): Task<boolean> {
    const changed = yield* this.head.read();
    this.#readAt = this.items.calls;
    return changed;
  }
}
