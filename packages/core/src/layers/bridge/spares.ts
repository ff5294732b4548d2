import type { Message, Topic } from '../../broker/index.js';
import { matchesAny, normalize, parsePattern } from '../../broker/seam.js';
import { keyOf, type Withdrawal } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import { forgetOldest } from '../../support/bounded.js';
import type { Placing } from './frame.js';

const MAX_TOPICS = 1000;
const MAX_PER_TOPIC = 8;

/**
 * The last messages that made room on the topics which a peer's stream or server orders. Their
 * order is open until all have their places, so one of these may belong in the backlog after all.
 */
export class Spares {
  readonly #history: History;
  readonly #topics = new Map<Topic, Message[]>();

  constructor(history: History) {
    this.#history = history;
  }

  /** A message with a place has come on this topic. */
  watch(topic: Topic): void {
    const name = normalize(topic);
    if (this.#topics.has(name) || !this.#history.seam.backlog.limitOf(topic)) return;
    forgetOldest(this.#topics.set(name, []), MAX_TOPICS);
  }

  noteDropped(message: Message): void {
    const spares = this.#topics.size ? this.#topics.get(normalize(message.topic)) : undefined;
    if (!spares || spares.includes(message)) return;
    if (spares.push(message) > MAX_PER_TOPIC) spares.shift();
  }

  /** Call it after the history has had these changes. `moved` says that they changed an order. */
  reconsider(places: readonly Placing[], withdrawals: readonly Withdrawal[], moved: boolean): void {
    if (!this.#topics.size) return;
    const byKey = new Map(places.map((each) => [keyOf(each), each.place]));
    const topics = new Set([...places, ...withdrawals].map(({ topic }) => normalize(topic)));
    const candidates = [...topics]
      .flatMap((topic) => this.#topics.get(topic) ?? [])
      .map((message) => {
        const envelope = this.#history.seal(message);
        return { message, place: envelope.place ? undefined : byKey.get(keyOf(envelope)) };
      })
      .filter(({ place }) => moved || place);
    if (candidates.length) this.#history.streams.reconsider(candidates);
  }

  /** What has been cleared must neither come back nor stay in memory. */
  forget(patterns: readonly Topic[]): void {
    const paths = patterns.map(parsePattern);
    this.#topics.forEach((spares, topic) => matchesAny(paths, topic) && spares.splice(0));
  }
}
