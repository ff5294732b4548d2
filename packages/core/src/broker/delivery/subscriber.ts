import { isThenable } from '../../support/calls.js';
import { misuse } from '../../support/misuse.js';
import type { List } from '../../support/list.js';
import { checkOptions } from '../../support/options.js';
import {
  listPatterns,
  matchesAny,
  normalize,
  parsePattern,
  type PatternList,
} from '../topics/path.js';
import type { Message, Topic } from '../topics/types.js';
import type { DrainResult, Failure, Handler, SubscribeOptions, WaitOptions } from '../types.js';
import { deadline } from '../../support/timers.js';
import { drain, type Watcher } from './drain.js';
import type { Context } from './context.js';
import { Mailbox, type Owner } from './mailbox.js';
import type { Hook, Recipient, ReplayLog, Settle } from './recipient.js';
import type { PendingReceipt } from './receipt.js';

/** Under `replay: 'always'`, it remembers what it has heard on at least so many topics. */
const REMEMBERED_TOPICS = 65_536;

let lastOrder = 0;

/** A subscription's life: what it listens to, and how it ends. Its copies are in its mailbox. */
export class Subscriber implements Recipient, Owner {
  direct: Handler | undefined;
  readonly order = ++lastOrder;
  readonly options: SubscribeOptions;
  readonly hook: Hook | undefined;
  patterns: readonly Topic[];
  declare replayLog?: ReplayLog;
  /** Its place among the broker's subscribers, which it keeps until its work is done. */
  list: List<Recipient> | undefined;
  before: Recipient | undefined;
  after: Recipient | undefined;
  /** `narrowed`: it left some patterns in this turn, so the route under way may be stale. */
  #state: 'open' | 'narrowed' | 'closed' = 'closed';
  readonly #context: Context;
  #handler: Handler | undefined;
  #mailbox: Mailbox | undefined;
  #watchers: Watcher[] | undefined;

  constructor(
    context: Context,
    patterns: Topic[],
    options: SubscribeOptions,
    handler?: Handler,
    hook?: Hook,
  ) {
    this.#context = context;
    this.patterns = patterns;
    this.options = options;
    this.#handler = handler;
    this.hook = hook;
  }

  get id(): string {
    const id = this.options.id ?? `#${this.order}`;
    // Nobody can ask for a generated id before reading it, so only then is it indexed.
    if (!this.closed) {
      const { named } = this.#context;
      named.set(id, (named.get(id) ?? new Set<Recipient>()).add(this));
    }
    return id;
  }

  get closed(): boolean {
    return this.#state === 'closed';
  }

  get queued(): number {
    return this.#mailbox?.queued ?? 0;
  }

  get dropped(): number {
    return this.#mailbox?.dropped ?? 0;
  }

  /** Keeps Vue from wrapping it in a proxy, which private fields would not survive. */
  get [Symbol.toStringTag](): string {
    return 'Subscription';
  }

  get mailbox(): Mailbox {
    return (this.#mailbox ??= new Mailbox(this.#context, this, this.#handler));
  }

  /** A getter, so that it can be passed on by itself and still costs an idle subscriber nothing. */
  get unsubscribe(): (patterns?: PatternList) => void {
    return (patterns) => void this.leave(patterns);
  }

  drain(options: WaitOptions = {}): Promise<DrainResult> {
    checkOptions(options);
    misuse?.options(this.#context, 'drain', options);
    this.stop();
    return new Promise((resolve) => drain(this.#context.turns, () => [this], options, resolve));
  }

  /** For loggers: its own fields link it to every other subscriber. */
  toJSON(): object {
    const { id, patterns, closed, queued, dropped } = this;
    return { id, patterns, closed, queued, dropped };
  }

  [Symbol.dispose](): void {
    this.leave();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.drain();
  }

  /** Joins the broker, and replays. Call it within a turn. */
  start(): void {
    const context = this.#context;
    const { id, once, replay = !once, signal } = this.options;
    this.#state = 'open';
    context.subscribers.add(this);
    if (id) void this.id;
    for (const pattern of this.patterns) context.tree.add(pattern, this);
    if (signal) this.#leaveOn(signal);
    const last = typeof replay === 'number' ? replay : Infinity;
    const backlog = replay && context.options.backlog && this.#readBacklog(last);
    if (context.observers.length) this.#announce('subscribe');
    if (backlog) this.#replay(backlog, last);
    this.#pump();
  }

  offerHistory(messages: Message[]): void {
    if (this.hook?.refresh) this.hook.refresh();
    else if (this.options.replay === 'always') {
      this.#replay(messages);
      this.#pump();
    }
  }

  offer(message: Message, receipt?: PendingReceipt): void {
    if (this.#state === 'narrowed' && !this.#covers(message)) return;
    if (message.id <= 0 && (this.hook ?? this).replayLog?.ids.delete(message.id)) return;
    // The filter may unsubscribe.
    if (!this.closed && this.#wants(message, receipt) && !this.closed) {
      this.#isNews(message);
      this.mailbox.put(message, receipt);
    }
  }

  returned(message: Message, result: unknown): void {
    if (isThenable(result)) this.mailbox.hold(message, result);
  }

  threw(message: Message, error: unknown): void {
    this.mailbox.reject(message, error, true);
  }

  deferAck(message: Message): Settle {
    return this.mailbox.deferAck(message);
  }

  leave(patterns?: PatternList): boolean {
    const { turns, tree } = this.#context;
    const leaving = patterns === undefined ? undefined : listPatterns(patterns);
    const staying = leaving ? this.patterns.filter((pattern) => !leaving.includes(pattern)) : [];
    if (staying.length === this.patterns.length) return false;

    // With no copy to let go and no handler running, skipping the turn saves a third.
    if (!staying.length && !this.#mailbox && !turns.busy) {
      this.stop();
      return true;
    }
    turns.now(() => {
      if (!staying.length) {
        // Later, so that a handler that unsubscribes itself still acks by returning.
        turns.later(() => this.#mailbox?.letGo('released', true));
        this.stop();
      } else if (!this.closed) {
        for (const left of this.patterns) if (!staying.includes(left)) tree.remove(left, this);
        this.#state = 'narrowed';
        this.direct = undefined;
        turns.later(() => this.closed || (this.#state = 'open'));
      }
      if (staying.length) {
        this.patterns = staying;
        this.#context.narrowed?.forEach((listener) => listener(this));
      }
      this.#mailbox?.letGo(
        'released',
        false,
        (message) => !staying.length || !this.#covers(message),
      );
    });
    return true;
  }

  /** Takes nothing new. The subscriber ends when its mailbox is empty. */
  stop(): void {
    if (this.closed) return;
    const context = this.#context;
    this.#state = 'closed';
    this.direct = undefined;
    for (const pattern of this.patterns) context.tree.remove(pattern, this);
    const namesakes = context.named.size ? context.named.get(this.id) : undefined;
    if (namesakes?.delete(this) && !namesakes.size) context.named.delete(this.id);
    if (context.observers.length) this.#announce('unsubscribe');
    this.hook?.refresh?.();
    // Later, since a handler running now may yet return a promise.
    context.turns.later(() => this.#pump());
  }

  close(): void {
    this.stop();
    this.#mailbox?.dismissPublishers();
  }

  giveUp(): void {
    this.#mailbox?.letGo('closed', true);
  }

  setIdle(idle: boolean): void {
    const { filter, once, echo, ack, replay } = this.options;
    const plain = !filter && !once && echo !== false && ack !== 'manual' && replay !== 'always';
    this.direct = idle && plain && this.#state === 'open' ? this.#handler : undefined;
    if (idle && this.closed && this.list) {
      this.list.delete(this);
      // A stale route may still point here, and must not keep the handler's closure alive.
      this.#handler = undefined;
      this.notify();
    }
  }

  watch(watcher: Watcher): void {
    if (this.list) (this.#watchers ??= []).push(watcher);
    else watcher();
  }

  notify(failure?: Failure): void {
    this.#watchers?.forEach((watcher) => watcher(failure));
  }

  #leaveOn(signal: AbortSignal): void {
    const cancel = deadline(Infinity, signal, () => this.leave());
    this.watch((failure) => failure || cancel());
  }

  /** A filter is asked about each message in order. Without one, only the `last` are read. */
  #readBacklog(last: number): Message[] {
    const { after = -Infinity, exact, filter, echo } = this.options;
    const count = filter || echo === false ? Infinity : last;
    return this.#context.backlog.read(this.patterns, exact, count, ({ id }) => id > after);
  }

  #announce(type: 'subscribe' | 'unsubscribe'): void {
    const emit = (): void => this.#context.emit({ type, subscription: this });
    if (!this.hook?.postpone?.(emit)) emit();
  }

  #pump(): void {
    if (this.#mailbox) this.#mailbox.pump();
    else this.setIdle(true);
  }

  #covers({ topic }: Message): boolean {
    return matchesAny(this.patterns.map(parsePattern), topic, this.options.exact);
  }

  get #log(): ReplayLog {
    return ((this.hook ?? this).replayLog ??= { ids: new Set(), newest: new Map() });
  }

  /** Queues the `last` of these kept messages that it wants. */
  #replay(messages: Message[], last = Infinity): void {
    for (const message of messages.filter((each) => this.#wants(each)).slice(-last)) {
      if (this.closed || !this.#isNews(message)) continue;
      if (message.id <= 0) this.#log.ids.add(message.id);
      this.mailbox.replay(message);
    }
  }

  /** Under `replay: 'always'`, notes a message, and says whether it is its topic's newest yet. */
  #isNews(message: Message): boolean {
    if (this.options.replay !== 'always') return true;
    const { newest } = this.#log;
    const topic = normalize(message.topic);
    const heard = newest.get(topic);
    if (heard && this.#context.backlog.compare(message, heard) <= 0) return false;
    newest.delete(topic);
    // The topics that have been quiet the longest go in one step, which keeps this cheap.
    if (newest.set(topic, message).size > 2 * REMEMBERED_TOPICS) {
      for (const old of [...newest.keys()].slice(0, REMEMBERED_TOPICS)) newest.delete(old);
    }
    return true;
  }

  #wants(message: Message, receipt?: PendingReceipt): boolean {
    const { echo, filter } = this.options;
    if (echo === false && message.sender === this.id) return false;
    try {
      return !filter || filter(message.payload, message);
    } catch (error) {
      this.mailbox.reject(message, error, false, receipt);
      return false;
    }
  }
}
