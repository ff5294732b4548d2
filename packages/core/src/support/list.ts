/** What an item needs to be in a `List`. It can be in one at a time. */
export interface Linked<Item extends Linked<Item>> {
  list: List<Item> | undefined;
  before: Item | undefined;
  after: Item | undefined;
}

/** A queue whose items can also leave from the middle, in constant time and with no allocation. */
export class List<Item extends Linked<Item>> {
  first: Item | undefined;
  last: Item | undefined;
  size = 0;

  /** Moves the item to the end of this list, from wherever it is. */
  add(item: Item): void {
    item.list?.delete(item);
    this.#join(this.last, item);
    this.last = item;
    item.list = this;
    this.size++;
  }

  delete(item: Item): void {
    this.#join(item.before, item.after);
    item.list = item.before = item.after = undefined;
    this.size--;
  }

  /** A copy, so that the list may change while it is walked. */
  items(): Item[] {
    const items: Item[] = [];
    for (let item = this.first; item; item = item.after) items.push(item);
    return items;
  }

  #join(before: Item | undefined, after: Item | undefined): void {
    if (before) before.after = after;
    else this.first = after;
    if (after) after.before = before;
    else this.last = before;
  }
}
