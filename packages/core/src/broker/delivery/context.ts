import { createBacklog, type Backlog, type TopicRing } from '../backlog/backlog.js';
import { show } from '../../support/errors.js';
import { List } from '../../support/list.js';
import { createTree, type Tree } from '../topics/tree.js';
import type { BrokerEvent, BrokerOptions, Failure } from '../types.js';
import type { Subscriber } from './subscriber.js';
import { Turns } from './turns.js';

type Observer = (event: BrokerEvent) => void;

/** What the parts of one broker share. */
export interface Context {
  state: 'open' | 'draining' | 'closed';
  readonly options: BrokerOptions;
  readonly tree: Tree<Subscriber, TopicRing>;
  readonly backlog: Backlog;
  readonly turns: Turns;
  /** Everybody who is subscribed or still has work, in order. */
  readonly subscribers: List<Subscriber>;
  /** Those whose id is known outside. */
  readonly named: Map<string, Set<Subscriber>>;
  /** Replaced on change, so that an event goes to those who were there when it happened. */
  observers: readonly Observer[];
  /** The lowest and the highest message id so far. */
  firstId: number;
  lastId: number;
  /** The id of the last message whose publisher waits for acks. */
  awaitedId: number;
  /** The publishes refused while the broker drains. */
  readonly refused: Failure[];
  emit: (event: BrokerEvent) => void;
  /** Tells the observers and `onError`. Without `onError`, it goes to the console as `level`. */
  report: (failure: Failure, level?: 'error' | 'warn' | false) => void;
}

/** User code that throws here must not break a delivery. */
export function callSafely<Value>(listener: (value: Value) => void, value: Value): void {
  try {
    listener(value);
  } catch (error) {
    console.error(error);
  }
}

export function createContext(options: BrokerOptions): Context {
  const { backlog = 0, maxBacklog = 100_000, onError } = options;
  const tree = createTree<Subscriber, TopicRing>();
  const turns = new Turns();

  function emit(event: BrokerEvent): void {
    if (context.observers.length) {
      turns.now(() => context.observers.forEach((observer) => callSafely(observer, event)));
    }
  }

  const context: Context = {
    state: 'open',
    options,
    tree,
    backlog: createBacklog(tree, backlog, maxBacklog, (message) =>
      emit({ type: 'evict', message }),
    ),
    turns,
    subscribers: new List(),
    named: new Map(),
    observers: [],
    firstId: 1,
    lastId: 0,
    awaitedId: 0,
    refused: [],
    emit,
    report: (failure, level) =>
      turns.now(() => {
        emit({ type: 'failure', failure });
        if (onError) callSafely(onError, failure);
        else if (level) {
          const { code, message, cause = '' } = failure;
          // The topic stays out of the format string, where a % in it would be read.
          console[level]('Belfry: %s failure on %s', code, show(message.topic), cause);
        }
      }),
  };
  return context;
}
