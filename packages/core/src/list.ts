/** What an item needs to be in a `List`. It can be in one at a time. */
export interface Linked<Item extends Linked<Item>> {
  list: List<Item> | undefined;
  previous: Item | undefined;
  next: Item | undefined;
}

/** A queue whose items can also leave from the middle, in constant time and with no allocation. */
export class List<Item extends Linked<Item>> {
  first: Item | undefined;
  #last: Item | undefined;
  size = 0;

  /** Moves the item here from wherever it is: before `next`, or else to the end. */
  add(item: Item, next?: Item): void {
    item.list?.delete(item);
    this.#join(next ? next.previous : this.#last, item);
    this.#join(item, next);
    item.list = this;
    this.size++;
  }

  delete(item: Item): void {
    this.#join(item.previous, item.next);
    item.list = item.previous = item.next = undefined;
    this.size--;
  }

  /** A copy, so that the list may change while it is walked. */
  items(): Item[] {
    const items: Item[] = [];
    for (let item = this.first; item; item = item.next) items.push(item);
    return items;
  }

  #join(previous: Item | undefined, next: Item | undefined): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
  }
}
