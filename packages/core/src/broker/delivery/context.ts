import { callSafely } from '../../support/calls.js';
import { show } from '../../support/errors.js';
import { List } from '../../support/list.js';
import { createBacklog, type Backlog, type TopicRing } from '../backlog/backlog.js';
import type { SeamState } from '../seam-types.js';
import { createTree, type Tree } from '../topics/tree.js';
import type { BrokerEvent, BrokerOptions, Failure } from '../types.js';
import type { Recipient } from './recipient.js';
import { Turns } from './turns.js';

type Observer = (event: BrokerEvent) => void;
type Writable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };

/** What the parts of one broker share. The seam shows some of it. */
export interface Context extends Writable<SeamState> {
  readonly tree: Tree<Recipient, TopicRing>;
  readonly backlog: Backlog;
  readonly turns: Turns;
  /** Everybody who is subscribed or still has work, in order. */
  readonly subscribers: List<Recipient>;
  /** Those whose id is known outside. */
  readonly named: Map<string, Set<Recipient>>;
  /** Replaced on change, so that an event goes to those who were there when it happened. */
  observers: readonly Observer[];
  /** The highest message id so far. */
  lastId: number;
  /** The publishes refused while the broker drains. */
  readonly refused: Failure[];
}

export function createContext(options: BrokerOptions): Context {
  const { backlog = 0, maxBacklog = 100_000, onError } = options;
  const tree = createTree<Recipient, TopicRing>();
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
    revision: 0,
    removals: [],
    publisher: undefined,
    outboxes: new Set(),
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
