import type { Linked } from '../../support/list.js';
import type { PatternList } from '../topics/path.js';
import type { Member } from '../topics/tree.js';
import type { Message, Topic } from '../topics/types.js';
import type { Handler, SubscribeOptions, Subscription } from '../types.js';
import type { Drainable } from './drain.js';
import type { PendingReceipt } from './receipt.js';

/** What replay has given a subscriber, so that it hears nothing twice. */
export interface ReplayLog {
  /** The ids of the history that it was given, which may yet come live by another way. */
  readonly ids: Set<number>;
  /** Under `replay: 'always'`, the newest that it has heard, by topic. */
  readonly newest: Map<Topic, Message>;
}

/** The hook behind a subscription. Its options are checked already, and hooks may share an id. */
export interface Hook {
  /** Its component's name, for the inspector. */
  readonly name?: (() => string | undefined) | undefined;
  /** Kept here by the broker, so that it lasts from one subscription of the hook to the next. */
  replayLog?: ReplayLog;
  /** Puts off a job, if it must be, and says whether it did. Observers are told through it. */
  readonly postpone?: ((job: () => void) => boolean) | undefined;
  /**
   * A hook that shows state has this. It is called when history came in, when messages left or
   * moved, and when the subscription closes.
   */
  refresh?(): void;
}

/** A hook names itself in its options, so that it passes through a spy around `subscribe` too. */
export const HOOK: unique symbol = Symbol.for('belfry.hook');
export type HookedOptions = SubscribeOptions & { [HOOK]?: Hook };

/** Acks a message or, given what was thrown, fails it. */
export type Settle = (thrown?: [cause: unknown]) => void;

/** A subscription, as a hook may use it. */
export interface HookSubscription extends Subscription {
  readonly options: SubscribeOptions;
  readonly hook: Hook | undefined;
  /** Keeps a message unacked, from its handler or afterwards, until the result is called. */
  deferAck(message: Message): Settle;
}

/** A subscriber, as the rest of the broker sees it. */
export interface Recipient
  extends HookSubscription, Omit<Member, 'options'>, Drainable, Linked<Recipient> {
  /** The handler, while nothing stands between it and a publisher. */
  readonly direct: Handler | undefined;
  /** A direct call of the handler returned something. */
  returned(message: Message, result: unknown): void;
  /** A direct call of the handler threw. */
  threw(message: Message, error: unknown): void;
  /** Takes a live message the long way. */
  offer(message: Message, receipt?: PendingReceipt): void;
  /** Takes history that has just entered the backlog. */
  offerHistory(messages: Message[]): void;
  /** Leaves these patterns, or all. Returns whether it had any of them. */
  leave(patterns?: PatternList): boolean;
  /** The broker has closed: no publisher waits any longer, but what is queued stays. */
  close(): void;
}
