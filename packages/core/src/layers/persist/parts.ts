import { randomId } from '../../support/random-id.js';
import type { Task } from '../../support/tasks.js';
import { backlogPage } from './format.js';
import type { Slot } from './slot.js';
import type { Items } from './storage.js';
import { sizeOf, supersedes, type Edits, type StoredMessage } from './stored-message.js';

/** The characters that fill the head or a part. A write costs about this for each that it touches. */
export const PART_SIZE = 16_384;

/** Names start with a rising number, and end at random, so that no two tabs make the same. */
const compareNames = (a: string, b: string): number =>
  parseInt(a) - parseInt(b) || +(a > b) - +(a < b);

/** Applies edits to messages. Returns whether that changed them. */
export function applyEdits(messages: Map<string, StoredMessage>, edits: Edits): boolean {
  let changed = false;
  for (const [key, message] of edits) {
    const old = messages.get(key);
    if (!message) changed = messages.delete(key) || changed;
    else if (!old || supersedes(message, old)) changed = !!messages.set(key, message);
  }
  return changed;
}

/**
 * The keys that hold a long backlog's older messages. A part is written whole by one tab, and gains
 * no message afterwards, so tabs that race over it can lose none.
 */
export class Parts {
  readonly #items: Items;
  readonly #open: (name: string) => Slot;
  readonly #slots = new Map<string, Slot>();
  /** The name of the newest part that has each message. */
  readonly #homes = new Map<string, string>();
  /** What has yet to be changed in each part. */
  readonly #due = new Map<string, Edits>();
  /** The parts that were found missing, or removed, since `read` was last called. */
  readonly #gone = new Set<string>();
  /** The lists that name just the known parts. It spares most writes a look at every name. */
  #exactLists = new WeakSet<readonly string[]>();

  constructor(items: Items, open: (name: string) => Slot) {
    this.#items = items;
    this.#open = open;
  }

  get names(): string[] {
    return [...this.#slots.keys()];
  }

  get slots(): Slot[] {
    return [...this.#slots.values()];
  }

  get isDue(): boolean {
    return this.#due.size > 0;
  }

  find(key: string): StoredMessage | undefined {
    return this.#slots.get(this.#homes.get(key)!)?.page.messages.get(key);
  }

  list(): StoredMessage[] {
    return Array.from(this.#homes.keys(), (key) => this.find(key)!);
  }

  /** Reads the parts that are new or no longer listed, or `all`. */
  *read(lists: readonly (readonly string[])[], all?: boolean): Task {
    this.#gone.clear();
    if (!all && lists.every((list) => this.#exactLists.has(list))) return;
    const listed = new Set(lists.flat());
    const added = [...listed].filter((name) => !this.#slots.has(name));
    yield* this.#read([...added, ...this.names.filter((name) => all || !listed.has(name))]);
  }

  /**
   * A list of parts brought up to date: the list itself, if it is. It may name parts that another
   * tab has made a moment ago.
   */
  update(list: readonly string[]): readonly string[] {
    if (this.#exactLists.has(list)) return list;
    const names = new Set([...list.filter((name) => !this.#gone.has(name)), ...this.#slots.keys()]);
    const isSame = names.size === list.length && list.every((name) => names.has(name));
    const updated = isSame ? list : [...names];
    if (names.size === this.#slots.size) this.#exactLists.add(updated);
    return updated;
  }

  /** Notes an edit for the next `write`. Returns false if no part has that message. */
  edit(key: string, message: StoredMessage | undefined): boolean {
    const old = this.find(key);
    if (!old) return false;
    const name = this.#homes.get(key)!;
    if (!message || supersedes(message, old)) this.#editsOf(name).set(key, message);
    else this.#due.get(name)?.delete(key);
    return true;
  }

  /**
   * Rewrites the parts whose edits concern half their messages, which pays for it, and `spare` more
   * that have waited longest. Those that are left empty are removed.
   */
  *write(spare = Infinity): Task {
    for (const [name, edits] of this.#due) {
      const size = this.#slots.get(name)?.page.messages.size ?? 0;
      if (2 * edits.size < size && spare-- <= 0) continue;
      yield* this.#read([name]);
      const slot = this.#slots.get(name);
      const messages = new Map(slot?.page.messages);
      const own = new Map([...edits].filter(([key]) => messages.has(key)));
      if (slot && (applyEdits(messages, own) || slot.page.fault || !messages.size)) {
        const before = slot.page.messages;
        yield* slot.write(messages.size ? backlogPage(messages.values()) : undefined);
        this.#note(name, slot, before);
      }
      this.#due.delete(name);
    }
  }

  /** Empties all parts at the next `write`. */
  discard(): void {
    for (const [name, slot] of this.#slots) {
      slot.release();
      for (const key of slot.page.messages.keys()) this.#editsOf(name).set(key, undefined);
    }
    this.#homes.clear();
  }

  /** Names for so many new parts. */
  nameNew(count: number): string[] {
    const last = this.names.reduce((most, name) => Math.max(most, parseInt(name)), 0);
    return Array.from({ length: count }, (_, n) => `${last + n + 1}-${randomId().slice(-6)}`);
  }

  *add(name: string, messages: readonly StoredMessage[]): Task {
    const slot = this.#open(name);
    yield* slot.write(backlogPage(messages));
    this.#note(name, slot, new Map());
  }

  /** The messages of a few parts that have shrunk, to go into a new one. Or parts would pile up. */
  *gatherRemnants(): Task<StoredMessage[]> {
    const names = this.names
      .filter((name) => this.#slots.get(name)!.page.text!.length < PART_SIZE / 4)
      .slice(0, 4);
    if (names.length < 2) return [];
    yield* this.#read(names);
    return names.flatMap((name) =>
      [...(this.#slots.get(name)?.page.messages.values() ?? [])].filter(
        ({ key }) => !this.#due.get(name)?.has(key),
      ),
    );
  }

  *#read(names: readonly string[]): Task {
    const slots = names.map((name) => this.#slots.get(name) ?? this.#open(name));
    const texts = yield* this.#items.getAll(slots.map(({ key }) => key));
    for (const [n, slot] of slots.entries()) {
      const before = slot.page.messages;
      if (slot.take(texts[n])) this.#note(names[n]!, slot, before);
      else if (texts[n] === undefined) this.#gone.add(names[n]!);
    }
  }

  /** Follows a change of a part. Of two copies of a message, the one in the older part is to go. */
  #note(name: string, slot: Slot, before: Map<string, StoredMessage>): void {
    const { text, messages, fault } = slot.page;
    if (this.#slots.has(name) !== (text !== undefined)) this.#exactLists = new WeakSet();
    if (text !== undefined) this.#slots.set(name, slot);
    else if (this.#slots.delete(name)) this.#gone.add(name);
    if (fault) this.#editsOf(name);
    for (const key of before.keys()) {
      if (!messages.has(key) && this.#homes.get(key) === name) this.#homes.delete(key);
    }
    for (const key of messages.keys()) {
      const other = this.#homes.get(key) ?? name;
      this.#homes.set(key, name);
      if (other === name) continue;
      const [older, newer] = compareNames(other, name) < 0 ? [other, name] : [name, other];
      this.#homes.set(key, newer);
      // An edit that was meant for the older copy holds for the newer.
      const edits = this.#editsOf(older);
      if (older === other && edits.has(key)) this.#editsOf(newer).set(key, edits.get(key));
      edits.set(key, undefined);
    }
  }

  #editsOf(name: string): Edits {
    return this.#due.get(name) ?? this.#due.set(name, new Map()).get(name)!;
  }
}

/** Cuts messages into runs that each fill a part. What fills none is left out. */
export function cutIntoParts(messages: readonly StoredMessage[]): StoredMessage[][] {
  const runs: StoredMessage[][] = [[]];
  let size = 0;
  for (const message of messages) {
    runs.at(-1)!.push(message);
    if ((size += sizeOf([message])) < PART_SIZE) continue;
    runs.push([]);
    size = 0;
  }
  return runs.slice(0, -1);
}
