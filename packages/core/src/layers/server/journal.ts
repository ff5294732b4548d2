import type { Broker, BrokerEvent, Message, Topic } from '../../broker/index.js';
import { attached, matches, normalize, parsePattern, seamOf } from '../../broker/seam.js';
import { MAX_CLEARS } from '../../history/clears.js';
import { wallTimeOf, type Clear, type Envelope } from '../../history/envelope.js';
import type { HistoryEvent } from '../../history/events.js';
import { historyOf, type History } from '../../history/history.js';
import { remember } from '../../support/bounded.js';
import { isFingerprint } from '../fingerprint.js';
import { toEnvelope, type Cursor, type Name } from '../protocol.js';
import { meetingOf, type Served } from '../served.js';
import type { ClearItem, Item } from './frames.js';
import { Losses } from './losses.js';
import { Places } from './places.js';
import { findPosition } from './position.js';
import { Receipts } from './receipts.js';
import { Recent } from './recent.js';
import { findSpots, type Spot } from './spots.js';

export interface JournalListener {
  item(item: Item): void;
  clear(clear: ClearItem): void;
}

/** All endpoints of a broker share its journal, and it outlasts them. */
export const journalOf = (broker: Broker): Journal =>
  attached(seamOf(broker), 'journal', () => new Journal(broker));

/** Gives a broker's messages the order in which clients hear them, and notes what is lost. */
export class Journal implements Served {
  readonly history: History;
  readonly places = new Places();
  readonly receipts: Receipts;
  readonly listeners = new Set<JournalListener>();
  /** The last clear of each pattern, oldest first. */
  readonly clears = new Map<Name, ClearItem>();
  /** What has left the backlog, and what is not among the recent either. */
  readonly dropped = new Losses();
  readonly gone = new Losses();
  readonly recent = new Recent((item) => {
    if (!this.history.holds(item.message)) lose(this.gone, item);
  });
  readonly #items = new WeakMap<Message, Item>();
  /** A stamp's time from when this journal began. */
  readonly #begun: number;

  constructor(broker: Broker) {
    const history = (this.history = historyOf(broker));
    const { seam } = history;
    this.receipts = new Receipts(history);
    this.#begun = history.nextTime();
    for (const clear of history.removals.clears()) this.#addClear(clear, this.places.started);
    const kept = seam.backlog.read();
    this.#addHistory(kept.filter(({ id }) => id <= 0));
    for (const message of kept) if (message.id > 0) this.#addLive(message);
    history.listen((event) => this.#hear(event));
    // Not the `live` event: only after that has every layer had its chance to call `expect`.
    broker.observe((event) => this.#observe(event));
    meetingOf(seam).served = this;
  }

  /** The items of the kept messages under these patterns that `wants` picks, oldest first. */
  read(patterns: readonly Topic[], wants: (item: Item) => unknown): Item[] {
    if (!patterns.length) return [];
    const items = this.#items;
    return this.history.seam.backlog
      .read(
        patterns,
        false,
        Infinity,
        (message) => items.has(message) && wants(items.get(message)!),
      )
      .map((message) => items.get(message)!);
  }

  present(message: Message): Envelope | undefined {
    const head = this.#items.get(message)?.head;
    return head && toEnvelope(head, this.places.run, message.payload);
  }

  cursor(given: readonly Topic[]): Cursor {
    const patterns = given.filter((each) => typeof each !== 'symbol').map(normalize) as Name[];
    return { patterns, position: findPosition(this, patterns, []), page: true };
  }

  #observe(event: BrokerEvent): void {
    if (event.type === 'publish' && !event.to) this.#addLive(event.message);
    else if (event.type === 'clear') {
      const paths = event.patterns.map(parsePattern);
      this.recent.remove(({ path }) => paths.some((pattern) => matches(pattern, path)));
    }
  }

  #hear(event: HistoryEvent): void {
    if (event.type === 'history') this.#addHistory(event.messages);
    else if (event.type === 'cleared') event.clears.forEach((clear) => this.#addClear(clear));
    else if (event.type === 'placed') {
      for (const message of event.messages) if (!this.#items.has(message)) this.#addLive(message);
    } else if (event.type === 'dropped') {
      const item = this.#items.get(event.message);
      if (item) this.#drop(item);
    }
  }

  #addLive(message: Message): void {
    if (typeof message.topic === 'symbol') return;
    const { history } = this;
    const envelope = history.seal(message);
    // Clients get a stream's messages in its order, so that any of its readers can take them over.
    if (history.seam.isPending!(message)) return this.receipts.expect(envelope, message);
    const item = this.#create(message, envelope, true);
    const held = history.holds(message);
    if (!held && history.removals.cover(envelope)) return;
    this.listeners.forEach((listener) => listener.item(item));
    if (!held) lose(this.dropped, item);
    this.recent.add(item);
  }

  #addHistory(given: readonly Message[]): void {
    const { history } = this;
    const messages = given.filter(
      (each) =>
        typeof each.topic !== 'symbol' && !this.#items.has(each) && !history.seam.isPending!(each),
    );
    const spots = findSpots(this, messages, this.#begun);
    const items = messages.map((each) =>
      this.#create(each, history.seal(each), false, spots.get(each)),
    );
    for (const item of items) {
      if (history.holds(item.message)) this.listeners.forEach((listener) => listener.item(item));
      else this.#drop(item);
    }
    // A stream is read only as far back as there is room, so before a full topic there may be more.
    for (const topic of new Set(items.flatMap(({ head }) => (head.stream ? head.topic : [])))) {
      const kept = history.seam.backlog.read(topic, true);
      const oldest =
        kept.length >= history.seam.backlog.limitOf(topic) && this.#items.get(kept[0]!);
      if (!oldest || !oldest.head.stream) continue;
      this.#drop({ ...oldest, live: false, head: { ...oldest.head, time: oldest.head.time! - 1 } });
    }
  }

  #addClear({ pattern, at = Date.now() }: Clear, time = this.places.now()): void {
    const { clears, places } = this;
    const streamed = [...places.streams.values()].map((stream) => stream.time);
    // A clear from storage or a bridge may be older than what is kept here.
    const until = this.read([pattern], ({ head }) => !head.stream).reduce(
      (least, { head }) => Math.min(least, (head.time ?? head.arrived) - 1),
      time,
    );
    // Where a stream gives the places, this machine's clock says nothing of them.
    const placed = Math.max(this.history.streams.has(pattern) ? 0 : until, ...streamed);
    const clear = { frame: { pattern, at, placed }, arrived: time };
    remember(clears, pattern, clear, MAX_CLEARS);
    this.listeners.forEach((listener) => listener.clear(clear));
  }

  #create(message: Message, envelope: Envelope, live: boolean, spot?: Spot): Item {
    const { origin, sequence, topic, sender, place } = envelope;
    const head: Item['head'] = {
      arrived: this.places.now(),
      at: wallTimeOf(envelope),
      topic,
      ...(sender && { sender }),
      ...(place ? this.places.translate(place) : spot),
      // A client knows its own message by these. Any other stamp counts what it may not see.
      ...(isFingerprint(origin) && { origin, sequence }),
    };
    const item = { message, path: parsePattern(topic), head, live };
    this.#items.set(message, item);
    this.receipts.settle(envelope, head.stream ?? this.places.run, head.time ?? head.arrived);
    return item;
  }

  #drop(item: Item): void {
    lose(this.dropped, item);
    if (!item.live || !item.weight) lose(this.gone, item);
  }
}

/** A client of this run has missed no history. One that comes from another may have. */
function lose(losses: Losses, { head, path, live }: Item): void {
  if (live || head.stream) losses.add(head.topic, path, live ? head : { ...head, arrived: 0 });
}
