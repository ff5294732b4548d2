import { inspectPayload, PAYLOAD_LIMITS } from '../payload.js';
import type { Item } from './frames.js';

const MAX_AGE_MICROSECONDS = 30e6;
const MAX_WEIGHT = 2 ** 23;
/** What an item costs besides its payload. */
const OVERHEAD = 400;
const WEIGHING = { ...PAYLOAD_LIMITS, size: MAX_WEIGHT };

/**
 * The last live messages, kept or not. A client that swaps one stream for the next gets what fell
 * between the two from here, so that a topic with no backlog loses nothing by a renewal.
 */
export class Recent {
  #items: (Item | undefined)[] = [];
  #start = 0;
  #weight = 0;
  readonly #onLeave: (item: Item) => void;

  constructor(onLeave: (item: Item) => void) {
    this.#onLeave = onLeave;
  }

  add(item: Item): void {
    const size = item.data?.length ?? inspectPayload(item.message.payload, WEIGHING).size;
    this.#weight += item.weight = size + OVERHEAD;
    this.#items.push(item);
    this.trim(item.head.arrived);
  }

  /** Lets go of what is too old by now, or too much. */
  trim(now: number): void {
    for (let oldest; (oldest = this.#items[this.#start]); this.#items[this.#start++] = undefined) {
      if (this.#weight <= MAX_WEIGHT && now - oldest.head.arrived <= MAX_AGE_MICROSECONDS) break;
      this.#leave(oldest);
    }
    if (this.#start * 2 <= this.#items.length) return;
    this.#items = this.list();
    this.#start = 0;
  }

  list(): Item[] {
    return this.#items.slice(this.#start) as Item[];
  }

  remove(covers: (item: Item) => boolean): void {
    this.#items = this.list().filter((item) => !covers(item) || this.#leave(item));
    this.#start = 0;
  }

  #leave(item: Item): void {
    this.#weight -= item.weight!;
    item.weight = undefined;
    this.#onLeave(item);
  }
}
