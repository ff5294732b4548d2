import type { Topic } from '../../broker/index.js';
import { normalize } from '../../broker/seam.js';
import { show, type BrokerError } from '../../support/errors.js';
import type { Task } from '../../support/tasks.js';
import { layerError } from '../errors.js';
import { isOutOfRoom } from './storage.js';
import type { Store, WriteOptions } from './store.js';
import { compareStored, sizeOf, type Edits, type StoredMessage } from './stored-message.js';

/** The share of the room that is filled again, so that the next writes need not make room too. */
const FILL = 0.9;
/** With fewer characters than this, the storage is full of other things: no message is to blame. */
const LEAST_ROOM = 256;
/** What the lists and brackets around the messages take, at the least. */
const OVERHEAD = 64;

/** How many characters more the storage takes, up to `most`, and to within a sixteenth. */
function* measureFreeRoom({ items, head }: Store, most: number): Task<number> {
  // With no other key to try, spaces go after the head's JSON.
  const key = items.isSingle ? head.slot.key : `${head.slot.key}.belfry-probe`;
  const text = items.isSingle ? head.page.text : undefined;
  let [fits, fails] = [0, most + 1];
  for (let size = most; fails - fits > Math.max(fits / 16, 32); size = (fits + fails) >> 1) {
    try {
      yield* items.put(key, (text ?? '') + ' '.repeat(size));
      fits = size;
      yield* items.put(key, text);
    } catch (cause) {
      if (!isOutOfRoom(cause)) throw cause;
      fails = size;
    }
  }
  return fits;
}

/** Each topic's latest, of messages that are in order. */
const findLatest = (messages: readonly StoredMessage[]): Map<Topic, StoredMessage> =>
  new Map(messages.map((each) => [normalize(each.header.topic), each]));

/** The new messages that could be stored only at the cost of most other topics. */
function findOversize(all: StoredMessage[], added: StoredMessage[], room: number): StoredMessage[] {
  const latest = findLatest(all.filter((each) => sizeOf([each]) <= room / 2));
  const needed = sizeOf(latest.values());
  return added.filter((each) => sizeOf([each]) > room - Math.min(needed, room / 2));
}

/** The oldest messages, which must go for the rest to fit. Each topic's latest goes last. */
function findSurplus(all: StoredMessage[], room: number): StoredMessage[] {
  const latest = new Set(findLatest(all).values());
  const line = [
    ...all.filter((each) => !latest.has(each)),
    ...all.filter((each) => latest.has(each)),
  ];
  let count = 0;
  for (let size = sizeOf(all); size > room && count < line.length - 1; count++) {
    size -= sizeOf([line[count]!]);
  }
  return line.slice(0, count);
}

/** Writes to a storage that may be full. It then keeps the newest messages that fit. */
export class Quota {
  readonly #store: Store;
  readonly #report: (error: BrokerError) => void;
  #reported = false;

  constructor(store: Store, report: (error: BrokerError) => void) {
    this.#store = store;
    this.#report = report;
  }

  /** Makes these edits, after it has changed them so that they fit. */
  *write(edits: Edits, options: WriteOptions): Task {
    const store = this.#store;
    // A storage may count bytes, or limit each key, so the room can prove smaller than measured.
    for (let room: number | undefined; ;) {
      try {
        return yield* store.write(edits, options);
      } catch (cause) {
        // What could not be set aside stays, and no message makes way for a copy of it.
        if (!isOutOfRoom(cause) || store.slots.some(({ isBlocked }) => isBlocked)) throw cause;
        const added = [...edits.values()].filter((each) => each && !store.find(each.key));
        const stored = store.list();
        room = room ? room * 0.75 : yield* this.#measureRoom(stored, added as StoredMessage[]);
        if (room < LEAST_ROOM) throw cause;
        const staying = stored.filter(({ key }) => !edits.has(key) || edits.get(key));
        this.#fit(edits, staying, added as StoredMessage[], room, cause);
      }
    }
  }

  /** The characters that all messages may take. */
  *#measureRoom(stored: StoredMessage[], added: StoredMessage[]): Task<number> {
    const { items, head } = this.#store;
    const free = yield* measureFreeRoom(this.#store, sizeOf(added) + LEAST_ROOM);
    // A storage that refuses even what it holds would not take more for all that is removed.
    if (!free && stored.length) {
      yield* head.read();
      yield* items.put(head.slot.key, head.page.text);
    }
    return sizeOf(stored) + free - OVERHEAD;
  }

  #fit(
    edits: Edits,
    stored: StoredMessage[],
    added: StoredMessage[],
    room: number,
    cause: unknown,
  ): void {
    const all = [...stored, ...added].sort(compareStored);
    const oversize = new Set(findOversize(all, added, room));
    for (const { key, header } of oversize) {
      edits.set(key, undefined);
      const details = { topic: header.topic, cause };
      this.#report(layerError('storage', 'The storage has no room for a payload', details));
    }
    const rest = all.filter((each) => !oversize.has(each));
    const surplus = oversize.size && sizeOf(rest) <= room ? [] : findSurplus(rest, room * FILL);
    for (const { key } of surplus) edits.set(key, undefined);
    if (!surplus.length || this.#reported) return;
    this.#reported = true;
    const what = `${show(this.#store.head.slot.key)} keeps only the newest messages that fit`;
    this.#report(layerError('storage', what, { cause }));
  }
}
