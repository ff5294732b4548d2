import type { Broker, BrokerEvent, Message } from '../broker/index.js';
import { attached, seamOf, type Admission, type Seam } from '../broker/seam.js';
import { remember } from '../support/bounded.js';
import type { Cancel } from '../support/timers.js';
import { demote, publishedAt, sane, sanePlace } from './clock.js';
import type { Entries } from './entries.js';
import { keyOf, MARKER, type Envelope, type Identity } from './envelope.js';
import type { HistoryListener } from './events.js';
import { Holdings } from './holdings.js';
import { Removals } from './removals.js';
import { Seen } from './seen.js';
import { Streams } from './streams.js';

/** A broker's history. All its layers share it, so a message comes in once, by whichever is first. */
export const historyOf = (broker: Broker): History =>
  attached(seamOf(broker), 'history', () => new History(broker));

/** The one merge: it stamps what is published here, and puts what comes in at its place. */
export class History {
  readonly seam: Seam;
  readonly streams: Streams;
  readonly removals: Removals;
  readonly #holdings: Holdings;
  readonly #entries: Entries;
  readonly #had = new Seen();
  readonly #heard = new Seen();
  /** The ids of history that was kept and has not come live. If it does, it keeps its id. */
  readonly #unheard = new Map<string, number>();
  readonly #unannounced = new WeakSet<Message>();

  constructor(broker: Broker) {
    const seam = (this.seam = seamOf(broker));
    const holdings = (this.#holdings = new Holdings(seam));
    const entries = (this.#entries = holdings.entries);
    this.streams = new Streams(holdings);
    this.removals = new Removals(holdings);
    entries.start();
    this.#had.add(MARKER);
    seam.backlog.compare = entries.compare;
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
    return this.#holdings.listen(listener);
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

  /** Takes in a live message. One that was live here before can only bring its place. */
  receive(envelope: Envelope, from: object): void {
    const { seam } = this;
    const { place } = envelope;
    const wasHere = this.has(envelope);
    if (place && wasHere) this.streams.confirm([envelope], from);
    if (this.hasHeard(envelope)) return;
    const known = wasHere ? this.#entries.find(envelope) : undefined;
    const id = wasHere ? this.#unheard.get(keyOf(envelope)) : undefined;
    let message = known ?? seam.createMessage(envelope, 'live');
    if (!known && id !== undefined) message = { ...message, id };
    // What a draining broker refuses it has not had, so storage must not take it for dropped.
    if (seam.state === 'open') {
      if (wasHere) this.#unheard.delete(keyOf(envelope));
      this.#had.add(envelope);
      this.#heard.add(envelope);
      const at = envelope.at === undefined && place ? Date.now() : publishedAt(envelope);
      const entry = known ? this.#entries.of(known) : this.#entries.adopt(message, envelope, at);
      entry.arrival = { from, place };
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
      this.streams.confirmNow(known, from);
      const messages = [...fresh]
        .reverse()
        .map((each) => seam.createMessage(each, 'history'))
        .reverse();
      const taken = messages.filter((message, n) => {
        const envelope = fresh[n]!;
        const { place } = envelope;
        const entry = this.#entries.adopt(message, envelope, publishedAt(envelope));
        if (place) this.#holdings.placement.place(entry, sanePlace(place), sane(place.time));
        else if (this.streams.has(message.topic)) entry.key = demote(entry.time);
        this.#holdings.see(message);
        seam.expiry?.start(message, entry.at);
        return !this.#holdings.isGone(message);
      });
      this.#holdings.insert(taken, from);
      for (const message of taken.filter((each) => this.holds(each))) {
        remember(this.#unheard, keyOf(this.#entries.identify(message)), message.id);
      }
      this.#holdings.placement.prune();
    });
  }

  #admit(message: Message): Admission {
    const { expiry } = this.seam;
    const known = this.#entries.peek(message);
    const arrival = known?.arrival;
    const entry = arrival ? known : this.#entries.stamp(message);
    if (arrival) {
      // History that came live too is in the backlog already, or has been dropped from it.
      const { place } = arrival;
      if (place && !entry.place && !entry.held) {
        this.#holdings.placement.place(entry, sanePlace(place), this.#entries.clock.next());
        this.#holdings.placement.prune();
      }
      this.#holdings.see(message);
      expiry?.start(message, entry.at);
      // It is live, so the fault is more likely a slow clock than a slow way.
      if (!place && !entry.held && expiry?.expired(message))
        expiry.start(message, (entry.at = Date.now()));
    } else if (message.id <= 0) this.#unannounced.add(message);
    if (arrival || message.id > 0) this.#holdings.current = message;
    if (entry.held) return 'repeat';
    if (arrival ? message.id <= 0 || this.#holdings.isGone(message) : expiry?.expired(message))
      return 'gone';
    entry.held = true;
    return 'new';
  }

  #observe(event: BrokerEvent): void {
    if (event.type === 'publish') {
      const { message, to } = event;
      const entry = this.#entries.of(message);
      const from = entry.arrival?.from;
      entry.arrival = undefined;
      // Only now, since the backlog may have had no room for it.
      if (entry.held) this.#entries.index(message);
      if (to) entry.held = false;
      else this.#holdings.tell({ type: 'live', message, from });
      this.#holdings.current = undefined;
      this.#holdings.reserve.endDelivery();
    } else if (event.type === 'restore') {
      const messages = event.messages.filter((message) => this.#unannounced.delete(message));
      if (messages.length) this.#holdings.tell({ type: 'history', messages });
    } else if (event.type === 'clear') this.removals.observe(event);
  }
}
