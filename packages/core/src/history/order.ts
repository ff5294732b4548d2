import type { Place } from './envelope.js';

/** What a broker knows of one of its messages, beyond what the message says. */
export interface Entry {
  readonly origin: string;
  /** A broker's own message gets one when it first leaves, so that others see few gaps. */
  sequence: number | undefined;
  readonly time: number;
  at: number;
  readonly restored?: number | undefined;
  readonly input?: unknown;
  place?: Place | undefined;
  /** While it waits for a place, its number in the line. */
  pending?: number | undefined;
  /** Sorts it on this broker: its `time`, unless `Placement` has fitted it in. */
  key: number;
  /** It is in the backlog. */
  held: boolean;
  /** While a live message from elsewhere waits for its turn or has it: who brought it, and its place. */
  arrival?: { readonly from: object; readonly place: Place | undefined } | undefined;
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const comparePlaces = (a: Place, b: Place): number =>
  a.stream === b.stream
    ? a.sequence - b.sequence
    : a.time - b.time || compareText(a.stream, b.stream);

const rank = ({ place, pending }: Entry): number => (place ? 0 : pending ? 1 : 2);

/** The one order. Placed and pending entries may share a key, and then their own order holds. */
export const compareEntries = (a: Entry, b: Entry): number =>
  a.key - b.key ||
  rank(a) - rank(b) ||
  (a.place ? comparePlaces(a.place, b.place!) : (a.pending ?? 0) - (b.pending ?? 0)) ||
  compareText(a.origin, b.origin) ||
  (a.sequence ?? 0) - (b.sequence ?? 0);

/** Placed entries that are remembered though the backlog has dropped them: hooks may show them. */
const SPARE_ENTRIES = 1024;

/**
 * Gives placed messages keys that follow their places, and pending ones keys after those. A key
 * stays as near as it can to the time of arrival, so that a stream's topics mix with local ones as
 * they were heard, whatever the stream's clock says.
 */
export class Placement {
  /** The latest `time` of any place. */
  latest: number | undefined;
  #placed: Entry[] = [];
  #pruneAt = 2 * SPARE_ENTRIES;
  /** In order, with rising keys. */
  readonly #pending = new Set<Entry>();
  #lastPendingKey = -Infinity;
  #count = 0;

  /** Gives an entry a place. Returns whether that may have moved it past another. */
  place(entry: Entry, place: Place, wantedKey: number): boolean {
    const old = entry.place ? this.#placed.lastIndexOf(entry) : -1;
    if (old >= 0) this.#placed.splice(old, 1);
    this.release(entry);
    const placed = this.#placed;
    let index = 0;
    let end = placed.length;
    if (end && comparePlaces(placed[end - 1]!.place!, place) <= 0) index = end;
    while (index < end) {
      const middle = (index + end) >> 1;
      if (comparePlaces(placed[middle]!.place!, place) <= 0) index = middle + 1;
      else end = middle;
    }
    const below = placed[index - 1]?.key ?? -Infinity;
    const above = placed[index]?.key ?? this.#firstPendingKey();
    const key = Math.min(Math.max(wantedKey, below), above);
    const moved = key !== entry.key || key === above || old >= 0;
    entry.key = key;
    entry.place = place;
    this.latest = Math.max(this.latest ?? -Infinity, place.time);
    if (index < placed.length) placed.splice(index, 0, entry);
    else placed.push(entry);
    return moved;
  }

  /** Puts an entry last, until it has a place. Returns whether that moved it. */
  expect(entry: Entry): boolean {
    const { key } = entry;
    const last = this.#pending.size ? this.#lastPendingKey : (this.#placed.at(-1)?.key ?? key);
    this.#lastPendingKey = entry.key = Math.max(key, last);
    entry.pending = ++this.#count;
    this.#pending.add(entry);
    return entry.key !== key;
  }

  /** The entry waits for a place no longer. */
  release(entry: Entry): void {
    if (entry.pending) this.#pending.delete(entry);
    entry.pending = undefined;
  }

  /** Forgets what the backlog has dropped. Each call that does is paid for by as many places. */
  prune(): void {
    const { length } = this.#placed;
    if (length < this.#pruneAt) return;
    this.#placed = this.#placed.filter(({ held }, n) => held || n >= length - SPARE_ENTRIES);
    this.#pruneAt = 2 * this.#placed.length;
  }

  #firstPendingKey(): number {
    return this.#pending.size ? this.#pending.values().next().value!.key : Infinity;
  }
}
