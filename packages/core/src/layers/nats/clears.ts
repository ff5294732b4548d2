import { matchesAny, normalize, parsePattern, type Path } from '../../broker/seam.js';
import type { Clear, Envelope } from '../../history/envelope.js';
import { forgetOldest, remember } from '../../support/bounded.js';
import type { Cancel } from '../../support/timers.js';
import type { Link } from '../bridge/transport.js';
import { narrow } from '../policy.js';
import type { Host } from './host.js';

/** The topics, and the clears, that are remembered. */
const MAX_REMEMBERED = 1000;
/** A bridged broker's clear is sent on only this soon. One that it had from NATS has no time. */
const FRESH_MS = 10_000;
/** Begins the origin of a clear whose time was changed on arrival. */
const RETIMED = 'nats ';

const idOf = ({ origin, time }: Clear): string => `${origin} ${time}`;

/**
 * Carries `clearBacklog` with `everywhere`. On NATS a clear takes all that came before it, so one
 * that is published late, or twice, would take too much.
 */
export class Clears {
  readonly #link: Link;
  readonly #host: Host;
  readonly #opened = Date.now();
  /** The topics that have had a message since their last clear. */
  readonly #topics = new Set<string | number>();
  /** The patterns that each clear has come with from NATS. */
  readonly #received = new Map<string, Path[]>();
  /** This machine's clears that a stream has placed, by pattern, and the latest `at` among them. */
  readonly #placed = new Map<string | number, { paths: Path[]; at: number; placed: number }>();
  #latestAt = -Infinity;

  constructor(link: Link, host: Host) {
    this.#link = link;
    this.#host = host;
  }

  /** Notes a topic that is in use. */
  note(topic: string | number): void {
    const name = normalize(topic) as string | number;
    this.#topics.delete(name);
    forgetOldest(this.#topics.add(name), MAX_REMEMBERED);
  }

  /**
   * Calls `send` for each clear that is made here or in a bridged broker, and again for each topic
   * below its pattern: a broker that lists only such a topic reads no subject above it.
   */
  listen(send: (clear: Clear) => void): Cancel {
    const { history, from } = this.#host;
    return history.listen((event) => {
      if (event.type !== 'cleared' || !event.live || event.from === from) return;
      const since = Math.max(this.#opened, Date.now() - FRESH_MS);
      const fresh = event.clears.filter(
        ({ origin, at = -Infinity }) => !event.from || (at >= since && !origin.startsWith(RETIMED)),
      );
      for (const clear of narrow(fresh, this.#link.topics)) {
        if (this.hasReceived(clear)) continue;
        const below = this.#forgetTopics(clear);
        for (const pattern of new Set([clear.pattern, ...below])) send({ ...clear, pattern });
      }
    });
  }

  /** Whether a clear has come from NATS, with this pattern or one above it. */
  hasReceived(clear: Clear): boolean {
    return matchesAny(this.#received.get(idOf(clear)) ?? [], clear.pattern);
  }

  /** Takes in a clear from NATS, after all that came before it. `reach` says what it takes here. */
  receive(clear: Clear, live: boolean, reach: () => Pick<Clear, 'time' | 'placed'>): void {
    if (this.hasReceived(clear)) return;
    const id = idOf(clear);
    this.#received.set(id, [...(this.#received.get(id) ?? []), parsePattern(clear.pattern)]);
    forgetOldest(this.#received, MAX_REMEMBERED);
    this.#forgetTopics(clear);
    this.#notePlace(clear);
    const { history, from, afterReceived } = this.#host;
    void afterReceived(() => {
      const bounds = reach();
      const origin = bounds.time === clear.time ? clear.origin : RETIMED + clear.origin;
      const clears = narrow([{ ...clear, ...bounds, origin }], this.#link.topics);
      history.removals.clear(clears, from, live && !this.isKnown(clear));
    });
  }

  /** Whether the broker has this clear already: it made it, or a bridged broker was quicker. */
  isKnown(clear: Clear): boolean {
    return !!this.#findKnown(clear);
  }

  /**
   * On its own machine a clear also takes what was published before it. No other machine knows that
   * time, so a message that the stream has put after the clear counts as published no earlier.
   */
  spare(message: Envelope): Envelope {
    const { topic, place } = message;
    let { at = Infinity } = message;
    if (!place || at >= this.#latestAt) return message;
    for (const clear of this.#placed.values()) {
      if (clear.at > at && clear.placed < place.time && matchesAny(clear.paths, topic))
        at = clear.at;
    }
    return { ...message, at };
  }

  #notePlace(clear: Clear): void {
    const { pattern, placed } = clear;
    const at = this.#findKnown(clear)?.at;
    if (at === undefined || placed === undefined) return;
    remember(this.#placed, pattern, { paths: [parsePattern(pattern)], at, placed }, MAX_REMEMBERED);
    this.#latestAt = Math.max(this.#latestAt, at);
  }

  #findKnown(clear: Clear): Clear | undefined {
    const isSame = (known: Clear): boolean =>
      idOf(known) === idOf(clear) && matchesAny([parsePattern(known.pattern)], clear.pattern);
    return this.#host.history.removals.clears().find(isSame);
  }

  #forgetTopics({ pattern }: Clear): (string | number)[] {
    const paths = [parsePattern(pattern)];
    return [...this.#topics].filter(
      (topic) => matchesAny(paths, topic) && this.#topics.delete(topic),
    );
  }
}
