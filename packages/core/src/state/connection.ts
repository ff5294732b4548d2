import { checkOptions } from '../support/options.js';
import { listPatterns, type PatternList } from '../broker/topics/path.js';
import type { Broker, Filter, Subscription } from '../broker/types.js';
import type { HookOptions } from './types.js';

/** What a framework adds to a hook's connection. */
export interface Host {
  /** Wraps what the broker calls, so that it runs outside the publisher's context. */
  isolate?: <Args extends unknown[], Result>(
    callback: (...args: Args) => Result,
  ) => (...args: Args) => Result;
  /** Puts off a render, if it must be. Returns whether it did. */
  hold?: (render: () => void) => boolean;
}

/** A change to one of these takes a new connection. Functions are read afresh instead. */
const FIXED =
  /^(id|replay|after|exact|echo|once|signal|concurrency|capacity|overflow|timeout|ack|history|resetKey)$/;

const isEnabled = ({ enabled = true }: HookOptions): boolean => !!enabled;

/** Arrays are compared by their items, so that they can be written inline. */
const same = (a: unknown, b: unknown): boolean =>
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
 * it away. It can connect and disconnect any number of times, and picks up where it left off.
 */
export abstract class Connection {
  options: HookOptions;
  /** Called when there is something new to render. */
  onChange: (() => void) | undefined;
  protected readonly broker: Broker;
  protected readonly patterns: PatternList;
  protected readonly enabled: boolean;
  protected readonly host: Host;
  protected subscription: Subscription | undefined;

  constructor(broker: Broker, patterns: PatternList, options: HookOptions, host: Host) {
    checkOptions(options);
    this.enabled = isEnabled(options);
    // A disabled hook's patterns may be unfinished, like `user/${id}` before there is an id.
    if (this.enabled) listPatterns(patterns);
    this.broker = broker;
    this.patterns = Array.isArray(patterns) ? [...patterns] : patterns;
    this.options = options;
    this.host = host;
  }

  /** Whether this connection can go on serving a hook that is called with these arguments. */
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

  connect(): void {
    if (this.enabled && !this.subscription) this.open();
  }

  disconnect(): void {
    const { subscription } = this;
    // One that ended by itself stays, so that it is not opened again.
    if (!subscription?.closed) this.subscription = undefined;
    subscription?.unsubscribe();
  }

  /** The component is on screen, and shows this. */
  abstract show(shown: unknown): void;

  /** Nobody can see the component. */
  hide(): void {}

  protected abstract open(): void;

  /** A filter for the broker that calls the newest render's. */
  protected get filter(): Filter | undefined {
    return (
      this.options.filter &&
      this.isolate((payload, message) => this.options.filter!(payload, message))
    );
  }

  protected isolate<Args extends unknown[], Result>(
    callback: (...args: Args) => Result,
  ): (...args: Args) => Result {
    return this.host.isolate?.(callback) ?? callback;
  }
}
