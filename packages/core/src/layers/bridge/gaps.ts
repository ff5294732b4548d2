import type { Message, Topic } from '../../broker/index.js';
import type { Envelope, Identity } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import { Seen } from '../../history/seen.js';
import { forgetOldest } from '../../support/bounded.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { layerError } from '../errors.js';
import type { Policy } from '../policy.js';
import { MAX_CHANGES } from './frame.js';

/** A message that one peer has dropped may still be on its way from another. */
const GRACE_MS = 1000;
/** On each topic. With only one, what a broker published while away would hide what it missed. */
const MAX_ORIGINS = 4;

/**
 * Finds the messages that a broker missed while it was away, and that no backlog can give it.
 * Bridges tell each other the last that they dropped on each topic from each of its latest origins,
 * and each looks whether it had those.
 */
export class Gaps {
  readonly #history: History;
  readonly #policy: Policy;
  readonly #dropped = new Map<Topic, Envelope[]>();
  /** By topic and origin. */
  readonly #suspects = new Map<string, Envelope>();
  readonly #reported = new Seen();
  /** In microseconds. What was published before the bridge first connected was not missed. */
  #since = Infinity;
  #cancel: Cancel | undefined;

  constructor(history: History, policy: Policy) {
    this.#history = history;
    this.#policy = policy;
  }

  start(): void {
    this.#since = Math.min(this.#since, Date.now() * 1000);
  }

  noteDropped(message: Message): void {
    if (!this.#policy.allows(message) || this.#history.seam.expiry?.expired(message)) return;
    const { origin, sequence, time, topic, place, at } = this.#history.seal(message);
    const stamps = this.#dropped.get(topic) ?? [];
    const index = stamps.findIndex((each) => each.origin === origin);
    if (time < (stamps[index]?.time ?? this.#since)) return;
    if (index >= 0) stamps.splice(index, 1);
    const stamp: Envelope = { origin, sequence, time, topic, payload: undefined };
    if (stamps.push(place ? { ...stamp, place, at: at! } : stamp) > MAX_ORIGINS) stamps.shift();
    forgetOldest(this.#dropped.set(topic, stamps), MAX_CHANGES);
  }

  listDropped(): Envelope[] {
    return [...this.#dropped.values()].flat();
  }

  /** This message did not come in, and `onError` has heard why. */
  noteReported(identity: Identity): void {
    this.#reported.add(identity);
  }

  check(dropped: readonly Envelope[]): void {
    for (const each of dropped.filter(this.#isMissed)) {
      if (this.#suspects.size < MAX_CHANGES * MAX_ORIGINS) {
        this.#suspects.set(`${each.topic}//${each.origin}`, each);
      }
      this.#cancel ??= deadline(GRACE_MS, undefined, () => this.#report());
    }
  }

  close(): void {
    this.#cancel?.();
  }

  readonly #isMissed = (envelope: Envelope): boolean =>
    // The clock is read in whole ms, so the one in which the bridge connected is left out.
    envelope.time >= this.#since + 1000 &&
    this.#policy.allows(envelope) &&
    !this.#history.has(envelope) &&
    !this.#history.removals.cover(envelope) &&
    !this.#reported.has(envelope);

  #report(): void {
    const missed = [...this.#suspects.values()].filter(this.#isMissed);
    this.#suspects.clear();
    this.#cancel = undefined;
    for (const envelope of missed) this.noteReported(envelope);
    for (const topic of new Set(missed.map((each) => each.topic))) {
      const what = 'The bridge missed messages that its peer keeps no longer';
      this.#policy.report(layerError('gap', what, { topic }));
    }
  }
}
