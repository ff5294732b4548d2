import type { Broker, Handler, Subscription } from '../broker/index.js';
import {
  listPatterns,
  type Hook,
  type PatternList,
  HOOK,
  type HookedOptions,
  type HookSubscription,
} from '../broker/seam.js';
import {
  callback,
  checkOptions,
  count,
  duration,
  flag,
  RULES,
  type Rule,
} from '../support/options.js';
import type { HookOptions } from './types.js';

/** What a framework adds to its hooks. */
export interface Host extends Pick<Hook, 'postpone'> {
  /** Wraps what the broker calls, so that it runs outside the publisher's context. */
  readonly isolate?: <Args extends unknown[], Result>(
    callback: (...args: Args) => Result,
  ) => (...args: Args) => Result;
  /** Whether a render has to wait for a microtask. */
  readonly isBusy?: () => boolean;
  /** Calls back after the next render, where the binding does not report that by itself. */
  readonly afterRender?: (job: () => void) => void;
}

/** What a binding hears from its hook. */
export interface Renderer {
  /** There is something new to render. */
  update(): void;
  /** A message needs no render, but a `select` that is tracked may read other refs on it. */
  reselect?(): void;
}

const HOOK_RULES: Record<string, Rule> = {
  ...RULES,
  select: callback,
  reduce: callback,
  equals: callback,
  history: count,
  byTopic: flag,
  throttle: (value) =>
    value !== 'frame' && (value === Infinity || !!duration(value)) && '"frame" or a number of ms',
};

/** A change to one of these takes a new attachment. Functions are read afresh instead. */
const FIXED =
  /^(id|replay|after|exact|echo|once|signal|concurrency|capacity|overflow|timeout|ack|history|byTopic|resetKey)$/;

const isEnabled = ({ enabled = true }: HookOptions): boolean => !!enabled;

/** Arrays are compared by their items, so that they can be written inline. */
export const same = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, index) => Object.is(item, b[index])));

/** Walks the few options that are given, since this runs at every render. */
function agrees(options: HookOptions, other: HookOptions): boolean {
  let key: keyof HookOptions;
  for (key in options) if (!same(options[key], other[key]) && FIXED.test(key)) return false;
  return true;
}

/**
 * One hook's tie to a broker and some patterns. Making one has no effect, so a render may throw
 * it away. It can subscribe and unsubscribe any number of times, and picks up where it left off.
 */
export abstract class Attachment implements Hook {
  // Declared, and set by the constructor: a base class's field initialisers are slow in V8.
  declare options: HookOptions;
  declare name?: Hook['name'];
  declare renderer: Renderer | undefined;
  declare readonly broker: Broker;
  declare readonly patterns: PatternList;
  declare protected readonly enabled: boolean;
  declare protected readonly host: Host;
  declare protected subscription: (Subscription & Partial<HookSubscription>) | undefined;

  constructor(broker: Broker, patterns: PatternList, options: HookOptions, host: Host) {
    checkOptions(options, HOOK_RULES);
    this.enabled = isEnabled(options);
    // A disabled hook's patterns may be unfinished, like `user/${id}` before there is an id.
    if (this.enabled) listPatterns(patterns);
    this.broker = broker;
    this.patterns = Array.isArray(patterns) ? [...patterns] : patterns;
    this.options = options;
    this.host = host;
    this.subscription = this.renderer = undefined;
  }

  get subscribed(): boolean {
    return !!this.subscription;
  }

  get postpone(): Hook['postpone'] {
    return this.host.postpone;
  }

  /** Whether it can go on serving a hook that is called with these arguments. */
  fits(broker: Broker, patterns: PatternList, options: HookOptions): boolean {
    const old = this.options;
    return (
      broker === this.broker &&
      same(patterns, this.patterns) &&
      (options === old ||
        (isEnabled(options) === this.enabled &&
          !options.filter === !old.filter &&
          !options.reduce === !old.reduce &&
          agrees(options, old) &&
          agrees(old, options)))
    );
  }

  subscribe(): void {
    if (this.enabled && !this.subscription) this.open();
  }

  unsubscribe(): void {
    const { subscription } = this;
    this.hide();
    // One that ended by itself stays, so that it is not opened again.
    if (!subscription?.closed) this.subscription = undefined;
    subscription?.unsubscribe();
  }

  /** The component is on screen. */
  abstract show(): void;

  /** Nobody can see the component. */
  hide(): void {}

  protected abstract open(): void;

  /** Subscribes with options that are made for this call, and the newest render's filter. */
  protected listen(handler: Handler, options: HookedOptions): void {
    if (this.options.filter) {
      options.filter = this.isolate((payload, message) => this.options.filter!(payload, message));
    }
    options[HOOK] = this;
    this.subscription = this.broker.subscribe(this.patterns, this.isolate(handler), options);
  }

  protected isolate<Args extends unknown[], Result>(
    callback: (...args: Args) => Result,
  ): (...args: Args) => Result {
    return this.host.isolate?.(callback) ?? callback;
  }
}
