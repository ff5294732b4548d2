import { createBroker } from '../broker/index.js';
import { findSeam, type HookSubscription, type SubscribeHook } from '../broker/seam.js';
import { invalid } from '../support/errors.js';
import { callback, checkOptions, count, duration, type Rule } from '../support/options.js';
import type { PatternList } from '../broker/topics/path.js';
import type { Message } from '../broker/topics/types.js';
import type { Broker, Handler } from '../broker/types.js';
import type { Cancel } from '../support/timers.js';
import { Connection, type Host } from './connection.js';
import { Fold, type AnyState, type Frame } from './fold.js';
import { page, throttled } from './throttle.js';
import type { HookOptions } from './types.js';

const RULES: Record<string, Rule> = {
  select: callback,
  reduce: callback,
  equals: callback,
  history: count,
  throttle: (value) =>
    value !== 'frame' && (value === Infinity || !!duration(value)) && '"frame" or a number of ms',
};

/** For each broker that started from a snapshot, one that holds that snapshot and nothing newer. */
const origins = new WeakMap<Broker, Broker>();

/** What `useSubscription` runs on: the state, when to render it, and when to ack. */
export class Store extends Connection {
  readonly #context = findSeam(this.broker);
  #fold: Fold | undefined;
  #frame: Frame | undefined;
  #serverFrame: Frame | undefined;
  /** The frame in the DOM, or `hidden` when nobody would see one. */
  #shown: Frame | 'hidden' | undefined;
  /** The fold is ahead of the frame. */
  #dirty = false;
  #cancelThrottle: Cancel | undefined;
  #acks: (() => void)[] | undefined;
  /** The ids that the fold spans. A lower one in the backlog was restored since. */
  #firstId = 1;
  #lastId = 0;

  constructor(broker: Broker, patterns: PatternList, options: HookOptions, host: Host) {
    super(broker, patterns, options, host);
    checkOptions(options, RULES);
    if (options.select && options.reduce) {
      invalid('option', 'select', 'select or reduce, not both (reduce can pick what it needs)');
    }
  }

  /** The current frame. While not connected, it follows the backlog. */
  readonly read = (): Frame => {
    if (!this.subscription) {
      this.#catchUp();
      this.#draw();
    }
    return this.#frame!;
  };

  /** The last frame made. */
  get frame(): Frame {
    return this.#frame ?? this.read();
  }

  /** The frame that the server rendered: from the snapshot that the broker started with. */
  readonly readServer = (): Frame => {
    const { snapshot, backlog, maxBacklog } = this.#context?.options ?? {};
    if (!this.#serverFrame && snapshot && page()) {
      const origin = origins.get(this.broker) ?? createBroker({ snapshot, backlog, maxBacklog });
      origins.set(this.broker, origin);
      const past = new Store(origin, this.patterns, this.options, this.host);
      const [then, now] = [past.read(), this.read()];
      // With no news, the same frame spares a second render.
      const news = past.#firstId !== this.#firstId || past.#lastId !== this.#lastId;
      this.#serverFrame = news || then.state.status !== now.state.status ? then : now;
    }
    return (this.#serverFrame ??= this.read());
  };

  /** A render with these options showed this state for this frame. */
  adopt(options: HookOptions, frame: Frame, state: AnyState): void {
    this.options = options;
    frame.state = state;
    frame.select = options.select;
    if (frame === this.#frame && !this.#dirty) this.#fold!.data = state.data;
  }

  /** The DOM shows this frame, or nothing of the component. Acks what that settles. */
  show(shown: Frame | 'hidden'): void {
    this.#shown = shown;
    const acks = this.#acks;
    if (acks && !this.#awaitsRender()) {
      this.#acks = undefined;
      for (const ack of acks) ack();
    }
  }

  override hide(): void {
    this.show('hidden');
  }

  override disconnect(): void {
    this.hide();
    this.#shown = undefined;
    this.#cancelThrottle?.();
    this.#cancelThrottle = undefined;
    super.disconnect();
  }

  #deferAck(message: Message): void {
    const ack = (this.subscription as Partial<HookSubscription>).deferAck?.(message);
    if (ack) (this.#acks ??= []).push(ack);
  }

  protected open(): void {
    const before = this.#frame;
    const { id, exact, echo } = this.options;
    const options = {
      id,
      exact,
      echo,
      filter: this.filter,
      replay: false,
      concurrency: Infinity,
    };
    const handler: Handler = this.isolate((_, message) => this.#receive(message));
    this.subscription = (this.broker.subscribe as SubscribeHook)(this.patterns, handler, options, {
      refresh: this.isolate(() => this.#refresh()),
    });
    this.#catchUp();
    if (this.#draw() && before) this.onChange?.();
  }

  #awaitsRender(): boolean {
    return (
      this.#shown !== 'hidden' && (this.#dirty || this.#shown !== this.#frame) && !page()?.hidden
    );
  }

  #receive(message: Message): void {
    if (message.id > this.#lastId) {
      this.#lastId = message.id;
      this.#add(message);
      if (this.#dirty) this.#schedule();
    }
    // Only an ack that somebody waits for is put off: a burst would hold millions of copies.
    if (this.#context?.publisher?.options.until === 'acked' && this.#awaitsRender())
      this.#deferAck(message);
  }

  /** The backlog was restored, or the subscription has closed. */
  #refresh(): void {
    const subscriber = this.subscription;
    if (!subscriber) return;
    const { latest } = this.#fold!;
    // A drain waits for acks too, so now the copy that is not on screen yet is held after all.
    if (subscriber.closed && latest && this.#awaitsRender()) this.#deferAck(latest);
    this.#catchUp();
    if (this.#dirty) this.#schedule();
  }

  #add(message: Message): void {
    if (this.#fold!.add(message, this.options)) this.#dirty = true;
    else if (!this.#dirty) this.#frame!.latest = message;
  }

  #schedule(): void {
    const { throttle } = this.options;
    if (throttle !== undefined) {
      this.#cancelThrottle ??= throttled(this.broker, throttle, this.#render);
    } else if (!this.host.hold?.(this.#render)) this.#render();
  }

  readonly #render = (): void => {
    this.#cancelThrottle = undefined;
    if (this.#draw()) this.onChange?.();
  };

  /** Makes a new frame, if one is due. */
  #draw(): boolean {
    if (!this.#dirty) return false;
    this.#dirty = false;
    const fold = this.#fold!;
    const status = this.#isClosed() ? 'closed' : fold.latest ? 'live' : 'waiting';
    this.#frame = fold.frame(this.enabled ? status : 'idle', this.options);
    return true;
  }

  #isClosed(): boolean {
    return this.enabled && (this.subscription ?? this.broker).closed;
  }

  /** Folds what the backlog has that the state lacks. Older messages mean starting over. */
  #catchUp(): void {
    const { replay = true, exact, echo, id, filter } = this.options;
    const context = this.#context;
    const backlog =
      !this.enabled || (context && !context.options.backlog)
        ? []
        : (context?.backlog.read(this.patterns, exact) ?? this.broker.backlog(this.patterns));
    const firstId = backlog[0]?.id ?? 1;
    const starting = !this.#fold || (!!replay && firstId < this.#firstId);
    if (starting) {
      this.#fold = new Fold(this.options);
      this.#firstId = Math.min(1, firstId);
    }
    if (starting || this.#isClosed() !== (this.#frame?.state.status === 'closed')) {
      this.#dirty = true;
    }
    if (!backlog.length) return;

    const attempt = (message: Message, step: () => unknown): unknown => {
      try {
        return step();
      } catch (cause) {
        const failure = { code: 'handler', message, taken: true, cause } as const;
        return context?.report(id ? { ...failure, subscriberId: id } : failure, 'error');
      }
    };
    const wanted = backlog.filter(
      (message) =>
        (starting || message.id > this.#lastId) &&
        (echo !== false || !id || message.sender !== id) &&
        (!filter || attempt(message, () => filter(message.payload, message))),
    );
    this.#lastId = Math.max(this.#lastId, backlog.at(-1)!.id);
    for (const message of starting && typeof replay === 'number' && replay
      ? wanted.slice(-replay)
      : starting && !replay
        ? []
        : wanted) {
      attempt(message, () => this.#add(message));
    }
  }
}
