import type { Message, Topic } from '../broker/index.js';
import { normalize } from '../broker/seam.js';
import { same } from './attachment.js';
import type { Feed } from './feed.js';

/** The messages that a hook shows, in the broker's order: the last few, and each topic's latest. */
export class Recent {
  messages: Message[] = [];
  /** With `byTopic`: each topic's first message, and its latest. */
  #topics: Map<Topic, [first: Message, latest: Message[]]> | undefined;
  readonly #feed: Feed;
  readonly #size: number;

  constructor(feed: Feed, size: number, byTopic?: boolean) {
    this.#feed = feed;
    this.#size = size;
    if (byTopic) this.#topics = new Map();
  }

  add(message: Message): void {
    // A first push would reserve room for 17, and most hooks hold one.
    if (this.messages.length) this.#keep(this.messages, message, this.#size);
    else this.messages = [message];
    const topics = this.#topics;
    if (!topics) return;
    const name = normalize(message.topic);
    const [first, latest] = topics.get(name) ?? [message, []];
    this.#keep(latest, message, 1);
    topics.set(name, [this.#feed.backlog.compare(message, first) < 0 ? message : first, latest]);
  }

  /** Every message that it holds. */
  list(): Message[] {
    return [...this.messages, ...[...(this.#topics?.values() ?? [])].flatMap(([, last]) => last)];
  }

  /** Holds the newest of these from now on. Returns whether that is a change. */
  replace(messages: Message[]): boolean {
    const before = this.list();
    this.messages = [];
    this.#topics?.forEach((topic) => (topic[1] = []));
    for (const message of [...new Set(messages)].sort(this.#feed.backlog.compare))
      this.add(message);
    this.#topics?.forEach(([, latest], name, topics) => latest[0] || topics.delete(name));
    return !same(before, this.list());
  }

  byTopic(): Map<Topic, Message> {
    return new Map(
      [...this.#topics!.values()]
        .sort(([a], [b]) => this.#feed.backlog.compare(a, b))
        .map(([, latest]) => [latest.at(-1)!.topic, latest.at(-1)!]),
    );
  }

  #keep(list: Message[], message: Message, size: number): void {
    const { backlog, isPending } = this.#feed;
    let index = list.length;
    // The common case.
    if (size === 1 && index === 1 && !isPending && list[0]!.id < message.id) {
      list[0] = message;
      return;
    }
    while (index && backlog.compare(list[index - 1]!, message) > 0) index--;
    list.splice(index, 0, message);
    // A pending message may yet be withdrawn, so it pushes none out.
    while (list.length > size && !isPending?.(list[size]!)) list.shift();
  }
}
