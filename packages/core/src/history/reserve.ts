import type { Message, Topic } from '../broker/index.js';
import { normalize } from '../broker/seam.js';

/** The most that one topic holds in reserve. */
const MAX_RESERVE = 1024;

/**
 * What pending messages have pushed out of the backlog. If one of them is withdrawn, or placed
 * further back, the newest of these take its room again.
 */
export class Reserve {
  readonly #topics = new Map<Topic, { pending: number; messages: Message[] }>();
  readonly #compare: (a: Message, b: Message) => number;
  /** What the live message of this turn has pushed out, since it may become pending yet. */
  #justDropped: Message[] = [];

  constructor(compare: (a: Message, b: Message) => number) {
    this.#compare = compare;
  }

  /** The message is pending from now on. */
  open({ topic }: Message): void {
    const name = normalize(topic);
    const messages = this.#justDropped.filter((each) => normalize(each.topic) === name);
    const reserve = this.#topics.get(name) ?? { pending: 0, messages };
    reserve.pending++;
    this.#topics.set(name, reserve);
  }

  /** The message is pending no longer. Returns those that could take its room. */
  settle({ topic }: Message, freed: boolean): Message[] {
    const name = normalize(topic);
    const reserve = this.#topics.get(name)!;
    if (!--reserve.pending) this.#topics.delete(name);
    return freed ? reserve.messages.splice(0) : [];
  }

  add(message: Message, inDelivery: boolean): void {
    if (inDelivery) this.#justDropped.push(message);
    const reserve = this.#topics.size ? this.#topics.get(normalize(message.topic)) : undefined;
    if (!reserve) return;
    const room = Math.min(reserve.pending + 1, MAX_RESERVE);
    if (reserve.messages.push(message) > 2 * room) {
      reserve.messages = reserve.messages.sort(this.#compare).slice(-room);
    }
  }

  endDelivery(): void {
    if (this.#justDropped.length) this.#justDropped = [];
  }

  /** Lets go of what has been removed for good. */
  forget(covers: (message: Message) => boolean): void {
    for (const reserve of this.#topics.values()) {
      reserve.messages = reserve.messages.filter((message) => !covers(message));
    }
  }
}
