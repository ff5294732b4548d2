/** What a bridge lets wait in each direction: messages, and their values, characters and bytes. */
export const MAX_WAITING = 65_536;
const MAX_WAITING_SIZE = 32 * 2 ** 20;

export interface Load {
  readonly count: number;
  readonly size: number;
}

/** First in, first out, with its load kept count of. An array's `shift` is slow at this length. */
export class Queue<Item extends Load> {
  count = 0;
  #size = 0;
  #newest: Item[] = [];
  /** The oldest is last. */
  #oldest: Item[] = [];

  get isFull(): boolean {
    return this.count >= MAX_WAITING || this.#size >= MAX_WAITING_SIZE;
  }

  add(item: Item): void {
    this.#newest.push(item);
    this.count += item.count;
    this.#size += weigh(item);
  }

  take(): Item | undefined {
    if (!this.#oldest.length) [this.#oldest, this.#newest] = [this.#newest.reverse(), this.#oldest];
    const item = this.#oldest.pop();
    if (!item) return undefined;
    this.count -= item.count;
    this.#size -= weigh(item);
    return item;
  }
}

/** Shared references can make a size astronomical, and the total must stay exact. */
const weigh = ({ size }: Load): number => Math.min(size, MAX_WAITING_SIZE);
