import type { BrokerEvent, Message, Topic } from '../broker/index.js';
import { matchesAny, parsePattern } from '../broker/seam.js';
import { precedes } from './clears.js';
import { publishedAt, sane } from './clock.js';
import { keyOf, type Clear, type Envelope, type Identity, type Withdrawal } from './envelope.js';
import type { Holdings } from './holdings.js';

/** How clears and withdrawals come into a history, and are remembered. */
export class Removals {
  readonly #holdings: Holdings;
  /** The `clear` event that is being sent for another broker's clear. */
  #relayed: BrokerEvent | undefined;

  constructor(holdings: Holdings) {
    this.#holdings = holdings;
    for (const [, { patterns, clearedAt }] of holdings.seam.removals) {
      if (clearedAt !== undefined)
        this.#noteClears(patterns, sane(clearedAt * 1000 + 999), clearedAt);
    }
  }

  /** Takes note of a `clearBacklog` on this broker. */
  observe(event: BrokerEvent & { type: 'clear' }): void {
    if (event === this.#relayed) return;
    const holdings = this.#holdings;
    const paths = event.patterns.map(parsePattern);
    holdings.reserve.forget(({ topic }) => matchesAny(paths, topic));
    if (!event.everywhere) return;
    const clears = this.#noteClears(event.patterns, holdings.entries.clock.next(), Date.now());
    if (clears.length) holdings.tell({ type: 'cleared', clears, live: true });
  }

  /** The clears that are remembered, to store and to hand to other brokers. */
  clears(): Clear[] {
    return this.#holdings.clears.list();
  }

  /** Whether a clear or a withdrawal that is remembered has taken this message. */
  cover(envelope: Envelope): boolean {
    const entry = {
      ...envelope,
      time: sane(envelope.time),
      at: publishedAt(envelope),
      key: 0,
      held: false,
    };
    return (
      this.#holdings.withdrawn.has(envelope) || this.#holdings.clears.cover(envelope.topic, entry)
    );
  }

  /**
   * Takes in other brokers' clears. Observers hear of one that is `live`, or that takes something.
   * A layer hands over clears before the history that came with them.
   */
  clear(given: readonly Clear[], from: object, live = false): void {
    const { seam, clears } = this.#holdings;
    seam.inTurn(() => {
      this.#apply(
        given.flatMap((each) => clears.add(each) ?? []),
        from,
        live,
      );
      this.#apply(
        given.flatMap(({ pattern }) => this.#findUnfinished(pattern) ?? []),
        from,
        false,
      );
    });
  }

  /** Takes messages back from the backlog and the hooks, as when a server has refused them. */
  withdraw(given: readonly Withdrawal[], from: object): void {
    const withdrawals = given
      .filter(
        (each) => !this.#holdings.withdrawn.has(each) && (this.#holdings.withdrawn.add(each), true),
      )
      .map(({ origin, sequence, topic }) => ({ origin, sequence, topic }));
    if (!withdrawals.length) return;
    this.#holdings.seam.inTurn(() => {
      const keys = new Set(withdrawals.map(keyOf));
      const covers = (message: Message): boolean =>
        keys.has(keyOf(this.#holdings.entries.of(message) as Identity));
      const withdrawn = withdrawals.flatMap((each) => this.#holdings.entries.find(each) ?? []);
      const reserved = withdrawals.flatMap((each) => this.#holdings.release(each, true));
      this.#holdings.seam.remove({
        patterns: withdrawals.map(({ topic }) => topic),
        covers,
        withdrawn,
      });
      this.#holdings.tell({ type: 'withdrawn', withdrawals, from });
      this.#holdings.bringBack(reserved);
    });
  }

  #apply(clears: Clear[], from: object, live: boolean): void {
    const { seam } = this.#holdings;
    if (!clears.length) return;
    const removals = clears.map((clear) => ({
      patterns: [clear.pattern],
      covers: (message: Message) => precedes(this.#holdings.entries.of(message), clear),
      clearedAt: clear.at ?? Date.now(),
    }));
    for (const { time } of clears) this.#holdings.entries.clock.see(time);
    const removed = seam.remove(...removals);
    const patterns = clears
      .filter((_, n) => live || removed[n]!.length)
      .map(({ pattern }) => pattern);
    if (patterns.length) seam.emit((this.#relayed = { type: 'clear', patterns, everywhere: true }));
    this.#holdings.tell({ type: 'cleared', clears, live, from });
  }

  /**
   * A known clear that still has something to take. It may have come by storage or a tab while a
   * message was pending, which has since got a place before it.
   */
  #findUnfinished(pattern: Topic): Clear | undefined {
    const { seam, clears, entries } = this.#holdings;
    const known = clears.find(pattern);
    if (known?.placed === undefined) return undefined;
    const isLeft = (message: Message): boolean =>
      (entries.of(message).place?.time ?? Infinity) <= known.placed!;
    return seam.backlog.read([pattern], false, 1, isLeft)[0] && known;
  }

  #noteClears(patterns: readonly Topic[], time: number, at: number): Clear[] {
    const { origin } = this.#holdings.entries;
    const placed = this.#holdings.placement.latest;
    this.#holdings.entries.clock.see(time);
    return patterns.flatMap((pattern) =>
      typeof pattern === 'symbol'
        ? []
        : (this.#holdings.clears.add({
            pattern,
            origin,
            time,
            at,
            ...(placed !== undefined && { placed }),
          }) ?? []),
    );
  }
}
