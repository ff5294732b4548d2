import type { Message, Topic } from '../broker/index.js';
import type { Feed } from './feed.js';

const MAX_TOPICS = 4096;

/** Folds a message into the data. It returns nothing if the user's function threw. */
export type Step = (data: unknown, message: Message) => [data: unknown] | undefined;

/** A hook's `reduce`. It never loses what it has folded. */
export class Reduction {
  data: unknown;
  /** The oldest and the newest message that it has folded. */
  first: Message | undefined;
  #last: Message | undefined;
  /** The message that last changed the data. */
  cause: Message | undefined;
  /** The topics that it has folded, unless they are too many to remember. */
  topics: Set<Topic> | undefined = new Set();
  /** Those on which the user's function has thrown. */
  failed: WeakSet<Message> | undefined;
  /** The turn in which each was folded. Weak, since the backlog alone decides what stays alive. */
  #turns = new WeakMap<Message, number>();
  #count = 0;
  /** The data has a withdrawn message in it. */
  #spoiled = false;
  /** From the first pending message on, each with the data before it. */
  #undo: [Message, unknown][] = [];
  readonly #initial: unknown;
  readonly #feed: Feed;
  readonly #step: Step;
  readonly #readBacklog: () => Message[];

  constructor(initial: unknown, feed: Feed, step: Step, readBacklog: () => Message[]) {
    this.data = this.#initial = initial;
    this.#feed = feed;
    this.#step = step;
    this.#readBacklog = readBacklog;
  }

  has(message: Message): boolean {
    return this.#turns.has(message);
  }

  /**
   * Folds messages, given in order. Where that is not the order of folding, or others have `moved`,
   * it starts again if the backlog still holds all that it has folded. Returns those that failed.
   */
  add(messages: Message[], moved?: boolean, live?: boolean): Message[] {
    const { compare } = this.#feed.backlog;
    const isLate = (message: Message): unknown => this.#last && compare(message, this.#last) < 0;
    if (moved || (messages[0] && isLate(messages[0]))) {
      const kept = this.#readBacklog().filter((message) => this.has(message));
      const all = [...kept, ...messages].sort(compare);
      const sameStart = kept.every((_, turn) => this.#turns.get(all[turn]!) === turn);
      if (kept.length === this.#count && (!sameStart || this.#spoiled)) {
        messages = all;
        this.data = this.#initial;
        this.first = this.#last = undefined;
        this.#turns = new WeakMap();
        this.#undo = [];
        this.#count = 0;
        this.#spoiled = false;
      }
    }
    // What is live goes on top wherever it belongs. Older history is left out.
    return messages.filter(
      (message) => (live || message.id > 0 || !isLate(message)) && !this.#fold(message),
    );
  }

  /** Takes messages out again: by undoing them if they were pending, or else by starting again. */
  withdraw(messages: readonly Message[]): void {
    const start = this.#undo.findIndex(([message]) => messages.includes(message));
    const undone = start < 0 ? [] : this.#undo.splice(start);
    if (undone[0]) this.data = undone[0][1];
    this.#count -= undone.length;
    for (const [message] of undone) {
      this.#turns.delete(message);
      if (!messages.includes(message)) this.#fold(message);
    }
    for (const message of messages) {
      if (!this.#turns.delete(message)) continue;
      this.#count--;
      this.#spoiled = true;
    }
    if (!this.#count && !this.#spoiled) this.first = this.#last = undefined;
  }

  #fold(message: Message): boolean {
    const { backlog, isPending } = this.#feed;
    const result = this.#step(this.data, message);
    if (!result) {
      (this.failed ??= new WeakSet()).add(message);
      return false;
    }
    const undo = this.#undo;
    if (isPending) {
      undo.push([message, this.data]);
      while (undo[0] && !isPending(undo[0][0])) undo.shift();
    }
    if (!this.first || !Object.is(this.data, result[0])) this.cause = message;
    [this.data] = result;
    if (this.topics && this.topics.add(message.topic).size > MAX_TOPICS) this.topics = undefined;
    this.#turns.set(message, this.#count++);
    if (!this.first || backlog.compare(message, this.first) < 0) this.first = message;
    if (!this.#last || backlog.compare(message, this.#last) > 0) this.#last = message;
    return true;
  }
}
