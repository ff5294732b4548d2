import type { Broker, Message, Topic } from '../../broker/index.js';
import { attached, normalize, parsePattern, seamOf } from '../../broker/seam.js';
import { keyOf, type Envelope } from '../../history/envelope.js';
import { historyOf, type History } from '../../history/history.js';
import { remember } from '../../support/bounded.js';
import { stateTimeOf, type DehydratedState } from './format.js';

/** What one state has for one topic. */
export interface Filling {
  /** The state's time. */
  readonly time: number;
  readonly keys: ReadonlySet<string>;
}

/** By topic, in its one spelling. */
export type Fillings = Map<Topic, Filling>;

/** The topics whose last state is remembered. Past it, the one filled longest ago is forgotten. */
const MAX_TOPICS = 100_000;

export const filledOf = (broker: Broker): Filled =>
  attached(seamOf(broker), 'hydration', () => new Filled(historyOf(broker)));

/** Which state each of a broker's topics has its messages from. */
export class Filled {
  readonly history: History;
  /** The time of the newest state, which may have had no topic at all. */
  newest = 0;
  readonly #fillings: Fillings = new Map();
  /** In a broker that began as a snapshot of another, what states had brought to that one. */
  #inherited: WeakSet<Message> | undefined;

  constructor(history: History) {
    this.history = history;
    // Storage and other tabs may hold what earlier pages brought, or later ones.
    this.#meet(history.seam.backlog.read());
    history.listen((event) => {
      if (event.type === 'history' && event.from !== this) this.#meet(event.messages);
    });
  }

  /** This broker was just made from the other's snapshot, which does not tell what states brought. */
  inherit(other: Filled): void {
    const theirs = other.history.seam.backlog
      .read()
      .filter(({ topic }) => typeof topic !== 'symbol');
    const isBrought = (message: Message): unknown =>
      other.#fillings.get(normalize(message.topic))?.keys.has(keyOf(other.history.seal(message)));
    this.#inherited = new WeakSet(
      this.history.seam.backlog.read().filter((_, n) => isBrought(theirs[n]!)),
    );
    other.#fillings.forEach((filling, topic) => this.#fillings.set(topic, filling));
  }

  /** A state's topics that have had no state as new as this one. */
  news(state: DehydratedState, envelopes: readonly Envelope[]): Fillings {
    const { time, origin, empty = [] } = state;
    const news = new Map<Topic, Filling & { keys: Set<string> }>();
    if (origin === this.history.origin) return news;
    for (const topic of [...empty, ...envelopes.map((each) => each.topic)].map(normalize)) {
      if (time > (this.#fillings.get(topic)?.time ?? 0)) news.set(topic, { time, keys: new Set() });
    }
    for (const each of envelopes) news.get(normalize(each.topic))?.keys.add(keyOf(each));
    return news;
  }

  /** Those of a state's envelopes that these news bring, stamped as having come now. */
  incoming(news: Fillings, envelopes: readonly Envelope[]): Envelope[] {
    // After every clear that is known here, whatever the clock of whoever made it.
    const restored = Math.max(
      Date.now() * 1000,
      ...this.history.removals.clears().map(({ time }) => time + 1),
    );
    return envelopes
      .filter((each) => news.get(normalize(each.topic))?.keys.has(keyOf(each)))
      .map((each) => (each.place ? each : { ...each, restored }));
  }

  /** Returns the test for a message that an earlier state brought, and that these news replace. */
  replacedBy(news: Fillings): (message: Message) => boolean {
    const earlier = new Map([...news.keys()].map((topic) => [topic, this.#fillings.get(topic)]));
    return (message) => {
      const topic = normalize(message.topic);
      if (this.#inherited?.has(message)) return news.has(topic);
      const filling = message.id <= 0 && news.get(topic);
      if (!filling) return false;
      const envelope = this.history.seal(message);
      const key = keyOf(envelope);
      const time = stateTimeOf(envelope);
      return time
        ? time < filling.time
        : !!earlier.get(topic)?.keys.has(key) && !filling.keys.has(key);
    };
  }

  /** Takes what these news replace from the backlog and the hooks, and remembers them. */
  replace(news: Fillings): void {
    const { seam } = this.history;
    const covers = this.replacedBy(news);
    const replaced = [...news].flatMap(([topic, { keys }]) => {
      const earlier = this.#fillings.get(topic)?.keys ?? [];
      const gone = [...earlier].filter((key) => !keys.has(key));
      // A placed message never comes twice, so a `reduce` keeps those that the backlog has dropped.
      const stale = gone.some((key) => key.includes(' state '));
      return stale || seam.backlog.read(topic, true).some(covers) ? [topic] : [];
    });
    for (const [topic, filling] of news) remember(this.#fillings, topic, filling, MAX_TOPICS);
    // `covers` knows the topics. Each hook goes through the patterns, so there should be few.
    const patterns = [...new Set(replaced.map((topic) => parsePattern(topic)[0]!))];
    if (patterns.length) seam.inTurn(() => seam.remove({ patterns, covers, replaced }));
  }

  /** Lets only the newest state stay on each topic where these messages have come from one. */
  #meet(messages: readonly Message[]): void {
    const news: Fillings = new Map();
    for (const message of messages) {
      if (message.id > 0 || typeof message.topic === 'symbol') continue;
      const envelope = this.history.seal(message);
      const time = stateTimeOf(envelope);
      if (!time) continue;
      const topic = normalize(message.topic);
      const known = news.get(topic) ?? this.#fillings.get(topic);
      news.set(
        topic,
        known && known.time >= time ? known : { time, keys: new Set([keyOf(envelope)]) },
      );
    }
    this.replace(news);
  }
}
