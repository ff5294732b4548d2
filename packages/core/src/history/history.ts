import type { Broker, BrokerEvent, Message, Topic } from '../broker/index.js';
import {
  attached,
  matchesAny,
  parsePattern,
  seamOf,
  type Admission,
  type Path,
  type Seam,
} from '../broker/seam.js';
import { callSafely } from '../support/calls.js';
import type { Cancel } from '../support/timers.js';
import { Clears, precedes } from './clears.js';
import { sane } from './clock.js';
import { Entries } from './entries.js';
import {
  keyOf,
  type Clear,
  type Envelope,
  type Identity,
  type Place,
  type Withdrawal,
} from './envelope.js';
import type { HistoryEvent, HistoryListener } from './events.js';
import { Placement } from './order.js';
import { remember } from './remember.js';
import { Reserve } from './reserve.js';
import { Seen } from './seen.js';

/** A broker's history. All its layers share it, so a message comes in once, by whichever is first. */
export const historyOf = (broker: Broker): History =>
  attached(seamOf(broker), 'history', () => new History(broker));

/** Puts a time between the restored ones and the real ones, in its order. */
const demote = (time: number): number => (time > 0 ? time / 2 ** 53 : time);

/** The one merge: it stamps what is published here, and puts what comes in at its place. */
export class History {
  readonly seam: Seam;
  readonly #entries: Entries;
  readonly #placement = new Placement();
  readonly #clears = new Clears();
  readonly #reserve: Reserve;
  readonly #had = new Seen();
  readonly #heard = new Seen();
  readonly #withdrawn = new Seen();
  /** The live messages from elsewhere that wait for their turn, or have it now. */
  readonly #arriving = new WeakMap<Message, { from: object; place?: Place | undefined }>();
  /** The ids of history that was kept and has not come live. If it does, it keeps its id. */
  readonly #unheard = new Map<string, number>();
  /** The patterns of each stream and server that places messages. */
  readonly #streams = new Set<Path[]>();
  readonly #unannounced = new WeakSet<Message>();
  #listeners: readonly HistoryListener[] = [];
  /** The live message that the layers are about to hear of, or hear of now. */
  #current: Message | undefined;
  /** The `clear` event that is being sent for another broker's clear. */
  #relayed: BrokerEvent | undefined;

  constructor(broker: Broker) {
    const seam = (this.seam = seamOf(broker));
    const entries = (this.#entries = new Entries(seam));
    this.#reserve = new Reserve(entries.compare);
    for (const [, { patterns, clearedAt }] of seam.removals) {
      if (clearedAt !== undefined)
        this.#noteClears(patterns, sane(clearedAt * 1000 + 999), clearedAt);
    }
    entries.start();
    seam.backlog.compare = entries.compare;
    seam.backlog.onDrop = (message) => this.#drop(message);
    seam.admit = (message) => this.#admit(message);
    seam.isPending = (message) => !!entries.of(message).pending;
    broker.observe((event) => this.#observe(event));
  }

  /** Names this broker in its stamps. */
  get origin(): string {
    return this.#entries.origin;
  }

  /** What is published here from now on has this origin. The earlier ones stay its own. */
  rename(origin: string): void {
    this.#entries.rename(origin);
  }

  /** A stamp's time after all that this broker has seen. */
  nextTime(): number {
    return this.#entries.clock.next();
  }

  listen(listener: HistoryListener): Cancel {
    let listening = true;
    const own: HistoryListener = (event) => listening && listener(event);
    this.#listeners = [...this.#listeners, own];
    return () => {
      listening = false;
      this.#listeners = this.#listeners.filter((each) => each !== own);
    };
  }

  /** A message as it travels or is stored. Its topic must be no symbol. */
  seal(message: Message): Envelope {
    return this.#entries.seal(message);
  }

  /** Whether a message is in the backlog. */
  holds(message: Message): boolean {
    return this.#entries.of(message).held;
  }

  /** Whether a message was ever here, kept or not. */
  has(identity: Identity): boolean {
    return (
      this.#entries.isOwn(identity) || this.#had.has(identity) || !!this.#entries.find(identity)
    );
  }

  /** Whether a message was ever live here. */
  hasHeard(identity: Identity): boolean {
    return this.#entries.isOwn(identity) || this.#heard.has(identity);
  }

  /** The clears that are remembered, to store and to hand to other brokers. */
  clears(): Clear[] {
    return this.#clears.list();
  }

  /** Whether a clear or a withdrawal that is remembered has taken this message. */
  isRemoved(envelope: Envelope): boolean {
    const entry = {
      ...envelope,
      time: sane(envelope.time),
      at: publishedAt(envelope),
      key: 0,
      held: false,
    };
    return this.#withdrawn.has(envelope) || this.#clears.cover(envelope.topic, entry);
  }

  /** Takes in a live message. One that was live here before can only bring its place. */
  receive(envelope: Envelope, from: object): void {
    const { seam } = this;
    const { place } = envelope;
    const wasHere = this.has(envelope);
    if (place && wasHere) this.confirm([envelope], from);
    if (this.hasHeard(envelope)) return;
    const known = this.#entries.find(envelope);
    const id = wasHere ? this.#unheard.get(keyOf(envelope)) : undefined;
    let message = known ?? seam.createMessage(envelope, 'live');
    if (!known && id !== undefined) message = { ...message, id };
    // What a draining broker refuses it has not had, so storage must not take it for dropped.
    if (seam.state === 'open') {
      this.#arriving.set(message, { from, place });
      if (wasHere) this.#unheard.delete(keyOf(envelope));
      this.#had.add(envelope);
      this.#heard.add(envelope);
      if (!known) {
        const at = envelope.at === undefined && place ? Date.now() : publishedAt(envelope);
        this.#entries.adopt(message, envelope, at);
      }
    }
    seam.publish(message);
  }

  /** Takes in history. Messages that were here before can only bring their places. */
  merge(envelopes: readonly Envelope[], from: object): void {
    const { seam } = this;
    if (seam.state !== 'open') return;
    seam.inTurn(() => {
      const known: Envelope[] = [];
      const fresh: Envelope[] = [];
      for (const envelope of envelopes) {
        (this.has(envelope) ? known : fresh).push(envelope);
        this.#had.add(envelope);
      }
      this.#confirm(known, from);
      const messages = [...fresh]
        .reverse()
        .map((each) => seam.createMessage(each, 'history'))
        .reverse();
      const taken = messages.filter((message, n) => {
        const envelope = fresh[n]!;
        const { place } = envelope;
        const entry = this.#entries.adopt(message, envelope, publishedAt(envelope));
        if (place) this.#placement.place(entry, sanePlace(place), sane(place.time));
        else if (this.isStreamed(message.topic)) entry.key = demote(entry.time);
        this.#see(message);
        seam.expiry?.start(message, entry.at);
        return !this.#isGone(message);
      });
      this.#insert(taken, from);
      for (const message of taken.filter((each) => this.holds(each))) {
        remember(this.#unheard, keyOf(this.#entries.identify(message)), message.id);
      }
      this.#placement.prune();
    });
  }

  /**
   * Says that a stream or a server orders these patterns, until the result is called. History that
   * it has not placed then stands before all that it has, so that no clock can pin an old value.
   */
  addStream(patterns: readonly Topic[]): Cancel {
    const paths = patterns.map(parsePattern);
    this.#streams.add(paths);
    this.seam.inTurn(() => {
      const unplaced = this.seam.backlog
        .read(patterns)
        .filter(({ id }) => id <= 0)
        .map((message) => this.#entries.of(message))
        .filter(({ place, pending, key }) => !place && !pending && key >= 1);
      for (const entry of unplaced) entry.key = demote(entry.time);
      if (unplaced.length) this.seam.reorder(patterns);
    });
    return () => void this.#streams.delete(paths);
  }

  /**
   * Says that a message is on its way to a stream or a server, so that it stands last. Call it in
   * the message's `live` event, and end it with `confirm`, `abandon` or `withdraw`.
   */
  expect(identity: Identity): void {
    const current = this.#current;
    const isCurrent = current && keyOf(this.#entries.identify(current)) === keyOf(identity);
    const message = isCurrent ? current : this.#entries.find(identity);
    const entry = message && this.#entries.of(message);
    if (!entry || entry.place || entry.pending) return;
    const moved = this.#placement.expect(entry);
    this.#entries.index(message);
    this.#reserve.open(message);
    if (moved) this.seam.reorder([message.topic]);
  }

  /** Gives messages the places that a stream or a server has found for them. */
  confirm(confirmations: readonly (Identity & { place?: Place })[], from: object): void {
    this.seam.inTurn(() => this.#confirm(confirmations, from));
  }

  #confirm(confirmations: readonly (Identity & { place?: Place })[], from: object): void {
    const messages: Message[] = [];
    const moved = new Set<Topic>();
    const returning: Message[] = [];
    for (const { place, ...identity } of confirmations) {
      const message = place && this.#entries.find(identity);
      if (!message) continue;
      const entry = this.#entries.of(message);
      const { place: old, pending } = entry;
      if (old && (old.stream === place.stream || old.time >= sane(place.time))) continue;
      const wantedKey = message.id > 0 || pending ? entry.key : sane(place.time);
      const hasMoved = this.#placement.place(entry, sanePlace(place), wantedKey);
      if (hasMoved) moved.add(message.topic);
      if (pending) returning.push(...this.#reserve.settle(message, hasMoved));
      this.#entries.clock.see(entry.key);
      this.#entries.index(message);
      messages.push(message);
    }
    if (moved.size) this.seam.reorder([...moved]);
    if (messages.length) this.#tell({ type: 'placed', messages, from });
    this.#bringBack(returning);
    this.#placement.prune();
  }

  /** Puts messages that made room back, if they belong there now, with the places they have got. */
  reconsider(dropped: readonly { message: Message; place?: Place | undefined }[]): void {
    this.seam.inTurn(() => {
      for (const { message, place } of dropped) {
        const entry = this.#entries.of(message);
        if (place && !entry.place) this.#placement.place(entry, sanePlace(place), entry.key);
      }
      this.#bringBack(dropped.map(({ message }) => message));
    });
  }

  /** A pending message will get no place. It stays where it stands. */
  abandon(identity: Identity): void {
    this.seam.inTurn(() => this.#release(identity, false));
  }

  /** Takes messages back from the backlog and the hooks, as when a server has refused them. */
  withdraw(given: readonly Withdrawal[], from: object): void {
    const withdrawals = given
      .filter((each) => !this.#withdrawn.has(each) && (this.#withdrawn.add(each), true))
      .map(({ origin, sequence, topic }) => ({ origin, sequence, topic }));
    if (!withdrawals.length) return;
    this.seam.inTurn(() => {
      const keys = new Set(withdrawals.map(keyOf));
      const covers = (message: Message): boolean =>
        keys.has(keyOf(this.#entries.of(message) as Identity));
      const withdrawn = withdrawals.flatMap((each) => this.#entries.find(each) ?? []);
      const reserved = withdrawals.flatMap((each) => this.#release(each, true));
      this.seam.remove({ patterns: withdrawals.map(({ topic }) => topic), covers, withdrawn });
      this.#tell({ type: 'withdrawn', withdrawals, from });
      this.#bringBack(reserved);
    });
  }

  /**
   * Takes in other brokers' clears. Observers hear of one that is `live`, or that takes something.
   * A layer hands over clears before the history that came with them.
   */
  clear(given: readonly Clear[], from: object, live = false): void {
    const { seam } = this;
    seam.inTurn(() => {
      const clears = given.flatMap((each) => this.#clears.add(each) ?? []);
      if (!clears.length) return;
      const removals = clears.map((clear) => ({
        patterns: [clear.pattern],
        covers: (message: Message) => precedes(this.#entries.of(message), clear),
        clearedAt: clear.at ?? Date.now(),
      }));
      for (const { time } of clears) this.#entries.clock.see(time);
      const removed = seam.remove(...removals);
      const patterns = clears
        .filter((_, n) => live || removed[n]!.length)
        .map(({ pattern }) => pattern);
      if (patterns.length)
        seam.emit((this.#relayed = { type: 'clear', patterns, everywhere: true }));
      this.#tell({ type: 'cleared', clears, live, from });
    });
  }

  #admit(message: Message): Admission {
    const { expiry } = this.seam;
    const arrival = this.#arriving.get(message);
    const entry = arrival ? this.#entries.of(message) : this.#entries.stamp(message);
    if (arrival) {
      // History that came live too is in the backlog already, or has been dropped from it.
      const { place } = arrival;
      if (place && !entry.place && !entry.held) {
        this.#placement.place(entry, sanePlace(place), this.#entries.clock.next());
        this.#placement.prune();
      }
      this.#see(message);
      expiry?.start(message, entry.at);
      // It is live, so the fault is more likely a slow clock than a slow way.
      if (!place && !entry.held && expiry?.expired(message))
        expiry.start(message, (entry.at = Date.now()));
    } else if (message.id <= 0) this.#unannounced.add(message);
    if (arrival || message.id > 0) this.#current = message;
    if (entry.held) return 'repeat';
    if (arrival ? message.id <= 0 || this.#isGone(message) : expiry?.expired(message))
      return 'gone';
    entry.held = true;
    this.#entries.index(message);
    return 'new';
  }

  #observe(event: BrokerEvent): void {
    if (event.type === 'publish') {
      const { message, to } = event;
      const from = this.#arriving.get(message)?.from;
      this.#arriving.delete(message);
      if (to) this.#entries.of(message).held = false;
      else this.#tell({ type: 'live', message, from });
      this.#current = undefined;
      this.#reserve.endDelivery();
    } else if (event.type === 'restore') {
      const messages = event.messages.filter((message) => this.#unannounced.delete(message));
      if (messages.length) this.#tell({ type: 'history', messages });
    } else if (event.type === 'clear' && event !== this.#relayed) {
      const paths = event.patterns.map(parsePattern);
      this.#reserve.forget(({ topic }) => matchesAny(paths, topic));
      if (!event.everywhere) return;
      const clears = this.#noteClears(event.patterns, this.#entries.clock.next(), Date.now());
      if (clears.length) this.#tell({ type: 'cleared', clears, live: true });
    }
  }

  #noteClears(patterns: readonly Topic[], time: number, at: number): Clear[] {
    const { origin } = this;
    const placed = this.#placement.latest;
    this.#entries.clock.see(time);
    return patterns.flatMap((pattern) =>
      typeof pattern === 'symbol'
        ? []
        : (this.#clears.add({
            pattern,
            origin,
            time,
            at,
            ...(placed !== undefined && { placed }),
          }) ?? []),
    );
  }

  #drop(message: Message): void {
    this.#entries.of(message).held = false;
    this.#entries.index(message);
    this.#reserve.add(message, !!this.#current);
    this.#tell({ type: 'dropped', message });
  }

  #insert(messages: Message[], from?: object): void {
    if (!messages.length) return;
    for (const message of messages) {
      this.#entries.of(message).held = true;
      this.#entries.index(message);
    }
    this.seam.insert(messages);
    this.#tell({ type: 'history', messages: messages.sort(this.#entries.compare), from });
  }

  /** Puts messages from the reserve into the backlog again, as far as there is room. */
  #bringBack(reserved: Message[]): void {
    const messages = [...new Set(reserved)].filter(
      (each) => !this.holds(each) && !this.#isGone(each),
    );
    this.#insert(messages);
    // Their ids are no news, so the hooks must be told to look again.
    if (messages.length) this.seam.reorder(messages.map(({ topic }) => topic));
  }

  #release(identity: Identity, freed: boolean): Message[] {
    const message = this.#entries.find(identity);
    if (!message || !this.#entries.of(message).pending) return [];
    this.#placement.release(this.#entries.of(message));
    this.#entries.index(message);
    return this.#reserve.settle(message, freed);
  }

  /** What is published here from now on comes after this message. */
  #see(message: Message): void {
    const { key, time, place, restored } = this.#entries.of(message);
    this.#entries.clock.see(place ? key : time);
    this.#entries.clock.see(restored ?? 0);
  }

  #isGone(message: Message): boolean {
    const entry = this.#entries.of(message);
    return (
      !!this.seam.expiry?.expired(message) ||
      this.#clears.cover(message.topic, entry) ||
      (entry.sequence !== undefined && this.#withdrawn.has(entry as Identity))
    );
  }

  isStreamed(topic: Topic): boolean {
    return [...this.#streams].some((paths) => matchesAny(paths, topic));
  }

  #tell(event: HistoryEvent): void {
    for (const listener of this.#listeners) callSafely(listener, event);
  }
}

const sanePlace = ({ stream, sequence, time }: Place): Place => ({
  stream,
  sequence,
  time: sane(time),
});

/** When a message was published, as far as this machine's clock can believe it. */
function publishedAt({ at, time, place, restored }: Envelope): number {
  return Math.min(at ?? Math.floor((place?.time ?? restored ?? time) / 1000), Date.now());
}
