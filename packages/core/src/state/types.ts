import type {
  AckMode,
  Message,
  PayloadArguments,
  PublishAndWaitOptions,
  PublishOptions,
  Receipt,
  SubscribeOptions,
} from '../broker/index.js';

/** `'idle'` while disabled, `'waiting'` for a first message, then `'live'`, and last `'closed'`. */
export type Status = 'idle' | 'waiting' | 'live' | 'closed';

/** At most one render a frame, or in this many ms. */
export type Throttle = 'frame' | number;

/** The options of `useSubscription` that hold however `data` is made. */
export interface StateOptions<
  Received extends Message,
  Data,
  Exact extends boolean,
  History extends number | undefined,
  ByTopic extends boolean | undefined,
> extends Pick<SubscribeOptions<Received, Exact>, 'replay' | 'filter' | 'exact' | 'id' | 'echo'> {
  /** Says that new data is as good as the old, so nothing renders. Default `Object.is`. */
  equals?: ((previous: NoInfer<Data>, next: NoInfer<Data>) => boolean) | undefined;
  /** Keeps the last n messages in `messages`, oldest first. */
  history?: History;
  /** Adds `byTopic`: each topic's latest message, in order of first appearance. */
  byTopic?: ByTopic;
  /** Renders at most once in this time. `reduce` and `history` still see every message. */
  throttle?: Throttle | undefined;
}

/** Options that Vue also takes as refs and getters. */
export interface Switches {
  /** `false` subscribes to nothing. */
  enabled?: boolean | undefined;
  /** When it changes, the state is built again from the backlog. */
  resetKey?: unknown;
}

/** Makes `data` from the latest message. */
export interface SelectOptions<Received extends Message, Data, Initial> {
  /** `data` before any message. */
  initial?: Initial;
  /** Picks `data` from a message. Default: its payload. */
  select?: ((payload: Received['payload'], message: Received) => Data) | undefined;
  reduce?: undefined;
}

/** Makes `data` from every message. */
export interface ReduceOptions<Received extends Message, Data> {
  /** `data` before any message. */
  initial: Data;
  /** Folds each message, replayed or live, into `data`. It must not change `state`. */
  reduce: (state: Data, payload: Received['payload'], message: Received) => Data;
  select?: undefined;
}

/** What `useSubscription` shows. */
export type State<
  Received extends Message = Message,
  Data = unknown,
  History extends number | undefined = undefined,
  ByTopic extends boolean | undefined = undefined,
> = {
  /** The latest payload, or what `select` or `reduce` made. */
  readonly data: Data;
  /** The message that last changed the state. */
  readonly message: Received | undefined;
  /** Where the subscription stands. */
  readonly status: Status;
} & ([History] extends [number]
  ? {
      /** The last `history` messages, oldest first. */
      readonly messages: readonly Received[];
    }
  : unknown) &
  ([ByTopic] extends [true]
    ? {
        /** Each topic's latest message, in order of first appearance. */
        readonly byTopic: ReadonlyMap<Received['topic'], Received>;
      }
    : unknown);

/** Every option of both hooks, as the untyped inside takes them. */
export interface HookOptions
  extends
    SubscribeOptions<Message, boolean, AckMode>,
    Omit<
      StateOptions<Message, unknown, boolean, number | undefined, boolean | undefined>,
      keyof SubscribeOptions
    >,
    Switches {
  initial?: unknown;
  select?: ((payload: unknown, message: Message) => unknown) | undefined;
  reduce?: ((state: unknown, payload: unknown, message: Message) => unknown) | undefined;
}

/** Publishes on the topic given to `usePublish`. */
export interface PublishTo<Topics, Name extends keyof Topics> {
  /** As `broker.publish`. */
  (...rest: PayloadArguments<Topics[Name], PublishOptions>): boolean;
  /** As `broker.publishAndWait`. */
  readonly andWait: (
    ...rest: PayloadArguments<Topics[Name], PublishAndWaitOptions>
  ) => Promise<Receipt<Topics>>;
}

/** Publishes on any topic. */
export interface Publish<Topics> {
  /** As `broker.publish`. */
  <Name extends keyof Topics>(
    topic: Name,
    ...rest: PayloadArguments<Topics[Name], PublishOptions>
  ): boolean;
  /** As `broker.publishAndWait`. */
  readonly andWait: <Name extends keyof Topics>(
    topic: Name,
    ...rest: PayloadArguments<Topics[Name], PublishAndWaitOptions>
  ) => Promise<Receipt<Topics>>;
}
