import type { OrderedBacklog } from './backlog/backlog.js';
import type { Expiry } from './backlog/expiry.js';
import type { Drainable } from './delivery/drain.js';
import type { WaitingPublisher } from './delivery/receipt.js';
import type { Message, Topic } from './topics/types.js';
import type { Broker, BrokerEvent, BrokerOptions, Failure, Subscription } from './types.js';

/**
 * What becomes of a live message. All of them reach the handlers that have not had them.
 * `'new'` enters the backlog and the hooks, `'repeat'` was there as history before, and `'gone'`
 * was cleared or has expired on its way.
 */
export type Admission = 'new' | 'repeat' | 'gone';

/** Messages that leave the backlog and the hooks. */
export interface Removal {
  readonly patterns: readonly Topic[];
  /** Picks them among those that the patterns match. */
  readonly covers: (message: Message) => boolean;
  /** For a clear, when it was made, in ms since 1970. A `reduce` starts again from what is left. */
  readonly clearedAt?: number;
  /** For a withdrawal, the messages, as far as they are known. A `reduce` takes them back. */
  readonly withdrawn?: readonly Message[];
  /** For a page's newer state, the topics that it replaces. A `reduce` of any starts again. */
  readonly replaced?: readonly Topic[];
}

/** What the seam shows of a broker. */
export interface SeamState {
  readonly state: 'open' | 'draining' | 'closed';
  readonly options: BrokerOptions;
  readonly backlog: OrderedBacklog;
  /** Only a broker with `maxAge` has one. */
  readonly expiry?: Expiry;

  // With `backlog.lastId`, these are a position: whoever notes them can tell what changed since.

  /** The lowest id so far. History counts down from 0. */
  readonly firstId: number;
  /** Rises when messages are removed or moved. */
  readonly revision: number;
  /** The last `MAX_REMOVALS`, oldest first, each with the revision that it made. */
  readonly removals: [revision: number, removal: Removal][];

  /**
   * Set by whoever stamps messages. It is called as the turn of a live or a restored message comes,
   * before `backlog.compare` is asked about it.
   */
  admit?: (message: Message) => Admission;
  /** Set by the same. Whether a stream or a server has yet to confirm, or refuse, a message. */
  isPending?: (message: Message) => boolean;
  /** Each is called when a subscription has left some of its patterns, which is no event. */
  narrowed?: Set<(subscription: Subscription) => void>;
  /** Kept by `startOf`. */
  start?: Broker;
  /**
   * A layer that brings what the server never saw sets this, and the hooks then keep a start once
   * the page is hydrating. It hears of a start that was taken from the backlog.
   */
  onStart?: (start: Broker) => void;
  /** Who waits for the message that is being delivered now. Hold it to make it wait longer. */
  readonly publisher: WaitingPublisher | undefined;
  /** What a drain waits for, besides the subscribers. */
  readonly outboxes: Set<Drainable>;
  /** Tells the observers. */
  readonly emit: (event: BrokerEvent) => void;
  /** Tells the observers and `onError`. Without `onError`, it goes to the console as `level`. */
  readonly report: (failure: Failure, level?: 'error' | 'warn' | false) => void;
}

/** All that the hooks' state and the layers may ask of a broker, besides its public methods. */
export interface Seam extends SeamState {
  /** Gives a message from elsewhere its id here. Make a batch of history newest first. */
  readonly createMessage: (content: Omit<Message, 'id'>, as: 'live' | 'history') => Message;
  /** Publishes a live message that was just made, or history that has now come live too. */
  readonly publish: (message: Message) => void;
  /** Puts history at its place in the backlog. The oldest make room. */
  readonly insert: (messages: Message[]) => void;
  /** Takes messages from the backlog and the hooks. Returns, for each, what the backlog lost. */
  readonly remove: (...removals: Removal[]) => Message[][];
  /** Sorts these topics again, after `backlog.compare` has changed its answer. */
  readonly reorder: (patterns: readonly Topic[]) => void;
  /** Runs a job when all that was published before has had its turn. */
  readonly inTurn: (job: () => void) => void;
}

export const MAX_REMOVALS = 4096;
