import type { Broker, Subscription } from '../../broker/index.js';
import type { BrokerError } from '../../support/errors.js';
import type { Name } from '../protocol.js';
import { writeEvent, writeItem, type ClearItem, type Item } from './frames.js';
import type { Journal, JournalListener } from './journal.js';
import { afterTask, wakeInTurns } from './pacing.js';
import { PatternMap } from './pattern-map.js';
import { CHUNK, toBytes, type Stream } from './stream.js';

/** The streams that carry the same patterns. They get the very same bytes. */
interface Audience {
  readonly key: string;
  readonly patterns: readonly Name[];
  readonly streams: Set<Stream>;
  /** Shows the broker what its clients want, so that a source there starts and stops with them. */
  subscription?: Subscription;
  granted?: PatternMap<true>;
  /** The events that wait for the end of this task. */
  text: string;
  last?: Item | undefined;
}

/** Hands each message to the streams that want it: encoded once, and written in batches. */
export class Audiences implements JournalListener {
  readonly #broker: Broker;
  readonly #journal: Journal;
  readonly #heartbeat: number;
  readonly #report: (error: BrokerError) => void;
  readonly #byKey = new Map<string, Audience>();
  readonly #byStream = new Map<Stream, Audience>();
  readonly #routes = new PatternMap<Set<Audience>>();
  readonly #waiting = new Set<Audience>();
  #scheduled = false;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    broker: Broker,
    journal: Journal,
    heartbeat: number,
    report: (error: BrokerError) => void,
  ) {
    this.#broker = broker;
    this.#journal = journal;
    this.#heartbeat = heartbeat;
    this.#report = report;
  }

  add(stream: Stream, patterns: readonly Name[]): void {
    const key = patterns
      .map((each) => JSON.stringify(each))
      .sort()
      .join();
    const known = this.#byKey.get(key);
    // What waits for the others is in this stream's opening.
    if (known) this.#flush(known);
    const audience = this.#byKey.get(key) ?? this.#create(key, patterns);
    audience.streams.add(stream);
    this.#byStream.set(stream, audience);
    this.#timer ??= setInterval(() => this.#ping(), this.#heartbeat);
    this.#journal.listeners.add(this);
    // Last, since an observer may publish when it hears of a subscriber.
    if (patterns.length && audience.subscription?.closed !== false) {
      audience.subscription = this.#broker.subscribe(patterns, () => {});
    }
  }

  remove(stream: Stream): void {
    const audience = this.#byStream.get(stream)!;
    this.#byStream.delete(stream);
    audience.streams.delete(stream);
    if (audience.text) stream.write(toBytes(audience.text));
    if (audience.streams.size) return;
    this.#byKey.delete(audience.key);
    this.#waiting.delete(audience);
    for (const pattern of audience.patterns) {
      const route = this.#routes.ensure(pattern, () => new Set());
      if (route.delete(audience) && !route.size) this.#routes.delete(pattern);
    }
    audience.subscription?.unsubscribe();
    if (this.#byStream.size) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#journal.listeners.delete(this);
  }

  item(item: Item): void {
    let text: string | undefined;
    for (const route of this.#routes.match(item.path)) {
      text ??= writeItem(item, item.live ? 'message' : 'history', this.#report);
      for (const audience of route) {
        if (audience.last === item) continue;
        audience.last = item;
        this.#append(audience, text);
      }
    }
  }

  clear({ frame }: ClearItem): void {
    for (const audience of this.#byKey.values()) {
      audience.granted ??= PatternMap.of(audience.patterns);
      for (const pattern of audience.granted.intersect(frame.pattern)) {
        this.#append(audience, writeEvent('clear', { ...frame, pattern }));
      }
    }
  }

  #create(key: string, patterns: readonly Name[]): Audience {
    const audience = { key, patterns, streams: new Set<Stream>(), text: '' };
    this.#byKey.set(key, audience);
    for (const pattern of patterns) this.#routes.ensure(pattern, () => new Set()).add(audience);
    return audience;
  }

  #ping(): void {
    const { places, recent } = this.#journal;
    const arrived = places.now();
    const text = writeEvent('ping', { now: Date.now(), arrived });
    recent.trim(arrived);
    for (const audience of this.#byKey.values()) this.#append(audience, text);
  }

  #append(audience: Audience, text: string): void {
    audience.text += text;
    this.#waiting.add(audience);
    if (audience.text.length >= CHUNK) this.#flush(audience);
    if (this.#scheduled) return;
    this.#scheduled = true;
    afterTask(() => {
      this.#scheduled = false;
      const streams: Stream[] = [];
      for (const each of this.#waiting) {
        this.#waiting.delete(each);
        each.last = undefined;
        this.#flush(each, streams);
      }
      wakeInTurns(streams);
    });
  }

  /** Writes what waits. The streams are woken now, or else added to `toWake`. */
  #flush(audience: Audience, toWake?: Stream[]): void {
    if (!audience.text) return;
    const chunk = toBytes(audience.text);
    audience.text = '';
    for (const stream of audience.streams) {
      stream.write(chunk);
      if (!toWake?.push(stream)) stream.wake();
    }
  }
}
