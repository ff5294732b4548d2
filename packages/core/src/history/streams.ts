import type { Message, Topic } from '../broker/index.js';
import { matchesAny, parsePattern, type Path } from '../broker/seam.js';
import type { Cancel } from '../support/timers.js';
import { demote, sane, sanePlace } from './clock.js';
import { keyOf, type Identity, type Place } from './envelope.js';
import type { Holdings } from './holdings.js';

/** How the order of a stream or a server comes into a history. */
export class Streams {
  readonly #holdings: Holdings;
  readonly #patterns = new Set<Path[]>();

  constructor(holdings: Holdings) {
    this.#holdings = holdings;
  }

  /**
   * Says that a stream or a server orders these patterns, until the result is called. History that
   * it has not placed then stands before all that it has, so that no clock can pin an old value.
   */
  add(patterns: readonly Topic[]): Cancel {
    const paths = patterns.map(parsePattern);
    this.#patterns.add(paths);
    this.#holdings.seam.inTurn(() => {
      const unplaced = this.#holdings.seam.backlog
        .read(patterns)
        .filter(({ id }) => id <= 0)
        .map((message) => this.#holdings.entries.of(message))
        .filter(({ place, pending, key }) => !place && !pending && key >= 1);
      for (const entry of unplaced) entry.key = demote(entry.time);
      if (unplaced.length) this.#holdings.seam.reorder(patterns);
    });
    return () => void this.#patterns.delete(paths);
  }

  /** Whether a stream or a server orders this topic. */
  has(topic: Topic): boolean {
    return [...this.#patterns].some((paths) => matchesAny(paths, topic));
  }

  /**
   * Says that a message is on its way to a stream or a server, so that it stands last. Call it in
   * the message's `live` event, and end it with `confirm`, `abandon` or `withdraw`.
   */
  expect(identity: Identity): void {
    const current = this.#holdings.current;
    const isCurrent =
      current && keyOf(this.#holdings.entries.identify(current)) === keyOf(identity);
    const message = isCurrent ? current : this.#holdings.entries.find(identity);
    const entry = message && this.#holdings.entries.of(message);
    if (!entry || entry.place || entry.pending) return;
    const moved = this.#holdings.placement.expect(entry);
    this.#holdings.entries.index(message);
    this.#holdings.reserve.open(message);
    if (moved) this.#holdings.seam.reorder([message.topic]);
  }

  /** Gives messages the places that a stream or a server has found for them. */
  confirm(confirmations: readonly (Identity & { place?: Place })[], from: object): void {
    this.#holdings.seam.inTurn(() => this.confirmNow(confirmations, from));
  }

  /** As `confirm`, within a turn. */
  confirmNow(confirmations: readonly (Identity & { place?: Place })[], from: object): void {
    const messages: Message[] = [];
    const moved = new Set<Topic>();
    const returning: Message[] = [];
    for (const { place, ...identity } of confirmations) {
      const message = place && this.#holdings.entries.find(identity);
      if (!message) continue;
      const entry = this.#holdings.entries.of(message);
      const { place: old, pending } = entry;
      if (old && (old.stream === place.stream || old.time >= sane(place.time))) continue;
      const wantedKey = message.id > 0 || pending ? entry.key : sane(place.time);
      const hasMoved = this.#holdings.placement.place(entry, sanePlace(place), wantedKey);
      if (hasMoved) moved.add(message.topic);
      if (pending) returning.push(...this.#holdings.reserve.settle(message, hasMoved));
      this.#holdings.entries.clock.see(entry.key);
      this.#holdings.entries.index(message);
      messages.push(message);
    }
    if (moved.size) this.#holdings.seam.reorder([...moved]);
    if (messages.length) this.#holdings.tell({ type: 'placed', messages, from });
    this.#holdings.bringBack(returning);
    this.#holdings.placement.prune();
  }

  /** Puts messages that made room back, if they belong there now, with the places they have got. */
  reconsider(dropped: readonly { message: Message; place?: Place | undefined }[]): void {
    this.#holdings.seam.inTurn(() => {
      for (const { message, place } of dropped) {
        const entry = this.#holdings.entries.of(message);
        if (place && !entry.place)
          this.#holdings.placement.place(entry, sanePlace(place), entry.key);
      }
      this.#holdings.bringBack(dropped.map(({ message }) => message));
    });
  }

  /** A pending message will get no place. It stays where it stands. */
  abandon(identity: Identity): void {
    this.#holdings.seam.inTurn(() => this.#holdings.release(identity, false));
  }
}
