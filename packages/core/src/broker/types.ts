/// <reference lib="esnext.disposable" preserve="true" />
import type { Snapshot } from './backlog/snapshot.js';
import type {
  AnyTopics,
  Message,
  MessageOf,
  Pattern,
  Patterns,
  PayloadArguments,
  Topic,
} from './topics/types.js';

/** What happens to a copy that finds its subscriber's queue full. */
export type Overflow = 'wait' | 'drop-newest' | 'drop-oldest';

/** How a subscription copes with being slow. A broker's values are its subscriptions' defaults. */
export interface FlowOptions {
  /** Messages queued for a busy subscriber; 0 is a direct hand-over. Default 65,536. */
  capacity?: number | undefined;
  /** What a full queue does. Default `'wait'`. */
  overflow?: Overflow | undefined;
  /** How many ms a publisher waits for the subscriber. Default: no limit. */
  timeout?: number | undefined;
}

/** The options of `createBroker`. */
export interface BrokerOptions<Topics = AnyTopics> extends FlowOptions {
  /** Messages kept per topic: one number for all, or a number by pattern. Default 0. */
  backlog?: number | { readonly [Key in Pattern<Topics>]?: number } | undefined;
  /** Messages kept over all topics. Default 100,000. */
  maxBacklog?: number | undefined;
  /** How many ms after its publish a message leaves the backlog and the hooks. Default: never. */
  maxAge?: number | { readonly [Key in Pattern<Topics>]?: number } | undefined;
  /** A backlog to start from. */
  snapshot?: Snapshot | undefined;
  /** Aborting closes the broker. */
  signal?: AbortSignal | undefined;
  /** Closes the broker after this many ms with no message. */
  idleTimeout?: number | undefined;
  /** Hears of every failure but `released`, in place of the console. */
  onError?: ((failure: Failure<Topics>) => void) | undefined;
}

/** When to stop waiting. */
export interface WaitOptions {
  /** Gives up after this many ms. Default: no limit. */
  timeout?: number | undefined;
  /** Gives up when aborted. */
  signal?: AbortSignal | undefined;
}

/** The options of `publish`. */
export interface PublishOptions {
  /** Who publishes; it becomes `message.sender`. */
  sender?: string | undefined;
  /** Delivers to the subscriber with this id alone, and stays out of the backlog. */
  to?: string | undefined;
  /** Makes it a failure when nobody is subscribed. */
  requireSubscriber?: boolean | undefined;
}

/** The options of `publishAndWait`. */
export interface PublishAndWaitOptions extends PublishOptions, WaitOptions {
  /** Waits until each subscriber has its copy (the default), or has acked it. */
  until?: 'received' | 'acked' | undefined;
}

/** The options of `clearBacklog`. */
export interface ClearOptions {
  /** Also takes the messages from mounted hooks, storage, bridged brokers and connected browsers. */
  everywhere?: boolean | undefined;
}

/** Gets a message. With auto acks, a returned promise acks when it fulfils. */
export type Handler<Received extends Message = Message> = (
  payload: Received['payload'],
  message: Received,
) => unknown;

/** Says whether a message is wanted. */
export type Filter<Received extends Message = Message> = (
  payload: Received['payload'],
  message: Received,
) => boolean;

/** The options of `subscribe`. */
export interface SubscribeOptions<
  Received extends Message = Message,
  Exact extends boolean = boolean,
  Ack extends AckMode = AckMode,
> extends FlowOptions {
  /** Names the subscriber. One id may not hold the same pattern twice. Default: generated. */
  id?: string | undefined;
  /**
   * Whether to get the matching backlog first, or only its last n. `'always'` also gets history
   * that comes later, unless it is older than what it has heard. Default: unless `once`.
   */
  replay?: boolean | number | 'always' | undefined;
  /** Replays only messages with a higher id. */
  after?: number | undefined;
  /** Skips the messages for which it returns `false`. */
  filter?: Filter<Received> | undefined;
  /** Leaves out the topics below the patterns. */
  exact?: Exact | undefined;
  /** Ends the subscription with its first message. */
  once?: boolean | undefined;
  /** Aborting unsubscribes. */
  signal?: AbortSignal | undefined;
  /** `false` skips messages whose `sender` is this `id`. */
  echo?: boolean | undefined;
  /** Unacked messages held at once: 1 is serial, n a worker pool. Default 1,024. */
  concurrency?: number | undefined;
  /** `'manual'` gives each message `ack()` and `nack()`. Default `'auto'`. */
  ack?: Ack | undefined;
}

/** The options of `next`. */
export interface NextOptions<Received extends Message = Message> extends WaitOptions {
  /** Waits on past the messages for which it returns `false`. */
  filter?: Filter<Received> | undefined;
}

/** Who acks a message: the broker, when the handler is done, or the subscriber. */
export type AckMode = 'auto' | 'manual';

/** What a message gains under `ack: 'manual'`. Only the first call counts. */
export interface Ackable {
  /** Says that this copy is handled. */
  readonly ack: () => void;
  /** Says that this copy could not be handled, which is a `handler` failure. */
  readonly nack: (cause?: unknown) => void;
}

/** A message as a subscriber with this ack mode gets it. */
export type Delivered<Received extends Message, Ack> = Ack extends 'manual'
  ? Received & Ackable
  : Received;

/** Why a message, or one copy of it, did not get through. */
export type FailureCode =
  | 'handler'
  | 'overflow'
  | 'loop'
  | 'timeout'
  | 'aborted'
  | 'closed'
  | 'no-subscribers'
  | 'unknown-subscriber'
  | 'released';

/** A message, or one copy of it, that did not get through. Plain data. */
export interface Failure<Topics = AnyTopics> {
  /** Why not. */
  readonly code: FailureCode;
  /** The message, payload included, to save or to retry. */
  readonly message: MessageOf<Topics>;
  /** Who missed out. Absent when the message was refused as a whole. */
  readonly subscriberId?: string;
  /** Whether the subscriber has, or will still get, the copy. If not, a retry is no duplicate. */
  readonly taken: boolean;
  /** What was thrown or given to `nack`, or the signal's reason. */
  readonly cause?: unknown;
}

/** How a `publishAndWait` went. */
export interface Receipt<Topics = AnyTopics> {
  /** There are no failures. */
  readonly ok: boolean;
  /** How many subscribers received the message or, with `until: 'acked'`, acked it. */
  readonly delivered: number;
  /** Who missed out, and why. */
  readonly failures: Failure<Topics>[];
}

/** How a `drain` went. */
export interface DrainResult<Topics = AnyTopics> {
  /** Nothing is unprocessed. */
  readonly drained: boolean;
  /** The copies given up and the publishes refused, oldest first. */
  readonly unprocessed: Failure<Topics>[];
}

/** What an observer sees. */
export type BrokerEvent<Topics = AnyTopics> =
  | { readonly type: 'publish'; readonly message: MessageOf<Topics>; readonly to?: string }
  | { readonly type: 'evict'; readonly message: MessageOf<Topics> }
  | { readonly type: 'failure'; readonly failure: Failure<Topics> }
  | { readonly type: 'clear'; readonly patterns: readonly Topic[]; readonly everywhere?: true }
  | { readonly type: 'subscribe' | 'unsubscribe'; readonly subscription: Subscription<Topics> }
  | { readonly type: 'restore'; readonly messages: readonly MessageOf<Topics>[] }
  | { readonly type: 'close' };

/** A subscriber's hold on its patterns. `using` unsubscribes it, and `await using` drains it. */
export interface Subscription<Topics = AnyTopics> extends Disposable, AsyncDisposable {
  /** The subscriber's id. */
  readonly id: string;
  /** The patterns that it listens to, without their leading slashes. */
  readonly patterns: readonly Topic[];
  /** It takes no new messages. */
  readonly closed: boolean;
  /** Messages waiting for it, replayed ones included. */
  readonly queued: number;
  /** Copies lost to a full queue. */
  readonly dropped: number;
  /** Leaves these patterns, or all, at once. Safe to repeat. */
  readonly unsubscribe: (patterns?: Topic | readonly Topic[]) => void;
  /** Takes nothing new, and resolves when what it has is acked, or at the deadline. */
  drain(options?: WaitOptions): Promise<DrainResult<Topics>>;
}

/** Carries messages from publishers to subscribers. `using` closes it, and `await using` drains it. */
export interface Broker<Topics = AnyTopics> extends Disposable, AsyncDisposable {
  /** Publishes without waiting. Returns `false` if the message is refused as a whole. */
  readonly publish: <Name extends keyof Topics>(
    topic: Name,
    ...rest: PayloadArguments<Topics[Name], PublishOptions>
  ) => boolean;
  /** Publishes, and resolves when every subscriber has its copy or failed to. Never rejects. */
  readonly publishAndWait: <Name extends keyof Topics>(
    topic: Name,
    ...rest: PayloadArguments<Topics[Name], PublishAndWaitOptions>
  ) => Promise<Receipt<Topics>>;
  /** Subscribes a handler or, without one, an async iterator. Replay comes first. */
  readonly subscribe: {
    <Wanted extends Pattern<Topics>, Exact extends boolean = false, Ack extends AckMode = 'auto'>(
      patterns: Patterns<Topics, Wanted>,
      handler: NoInfer<Handler<Delivered<MessageOf<Topics, Wanted, Exact>, Ack>>>,
      options?: SubscribeOptions<NoInfer<MessageOf<Topics, Wanted, Exact>>, Exact, Ack>,
    ): Subscription<Topics>;
    <Wanted extends Pattern<Topics>, Exact extends boolean = false, Ack extends AckMode = 'auto'>(
      patterns: Patterns<Topics, Wanted>,
      options?: SubscribeOptions<NoInfer<MessageOf<Topics, Wanted, Exact>>, Exact, Ack>,
    ): Subscription<Topics> &
      AsyncIterableIterator<Delivered<MessageOf<Topics, Wanted, Exact>, Ack>, undefined>;
  };
  /** The next live message. Rejects with the signal's reason, or a `timeout` or `closed` error. */
  readonly next: <Wanted extends Pattern<Topics>>(
    patterns: Patterns<Topics, Wanted>,
    options?: NextOptions<NoInfer<MessageOf<Topics, Wanted>>>,
  ) => Promise<MessageOf<Topics, Wanted>>;
  /** Takes a subscriber off these patterns, or off all. Returns whether it had any of them. */
  readonly unsubscribe: (subscriberId: string, patterns?: Patterns<Topics>) => boolean;
  /** Unsubscribes everybody. The broker stays open. */
  readonly unsubscribeAll: () => void;
  /** The kept messages that match, or all, oldest first. */
  readonly backlog: <Wanted extends Pattern<Topics> = Pattern<Topics> & '*'>(
    patterns?: Patterns<Topics, Wanted>,
  ) => MessageOf<Topics, Wanted>[];
  /** Forgets the kept messages that match, or all. */
  readonly clearBacklog: (
    patterns?: Patterns<Topics>,
    // As a callback of `forEach` or a handler, it gets an index or a message here, and ignores that.
    options?: ClearOptions | number | Message,
  ) => void;
  /** The backlog as plain data. */
  readonly snapshot: () => Snapshot;
  /** Adds older messages to the backlog, as room allows. No handler is called. */
  readonly restore: (snapshot: Snapshot) => void;
  /** The patterns that have subscribers. */
  readonly topics: () => Topic[];
  /** The subscriptions that this topic would reach, or all, in order. */
  readonly subscribers: (topic?: keyof Topics) => Subscription<Topics>[];
  /** Watches all that happens, without being a subscriber. Returns a function that stops it. */
  readonly observe: (listener: (event: BrokerEvent<Topics>) => void) => () => void;
  /** Takes nothing new, and fails waiting publishers. What is queued is still handled. */
  readonly close: () => void;
  /** Takes nothing new, lets what it accepted finish until the deadline, and closes. */
  readonly drain: (options?: WaitOptions) => Promise<DrainResult<Topics>>;
  /** The broker has closed. While it drains, it has not yet. */
  readonly closed: boolean;
  /** Resolves when the broker closes. Never rejects. */
  readonly done: Promise<void>;
}
