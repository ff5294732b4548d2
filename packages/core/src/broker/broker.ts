import { armAutoClose } from './auto-close.js';
import { createMessage, readSnapshot, writeSnapshot, type Snapshot } from './backlog/snapshot.js';
import { drain } from './delivery/drain.js';
import { createContext, type Context } from './delivery/context.js';
import { createPublisher } from './delivery/publish.js';
import { subscribe } from './delivery/subscribe.js';
import type { Subscriber } from './delivery/subscriber.js';
import { invalid } from '../support/errors.js';
import { next } from './next.js';
import { callback, check, checkOptions } from '../support/options.js';
import { listPatterns } from './topics/path.js';
import type { AnyTopics, Message, Topic } from './topics/types.js';
import type { Broker, BrokerOptions, Handler, Subscription } from './types.js';

/** Under this key a broker shows its insides to the bindings and layers of this package. */
export const CONTEXT: unique symbol = Symbol();

/** Creates a broker. Give it a topic map to have topics and payloads checked. */
export function createBroker<Topics = AnyTopics>(
  options?: BrokerOptions<NoInfer<Topics>>,
): Broker<Topics>;
export function createBroker(options: BrokerOptions = {}): Broker {
  checkOptions(options);
  const context = createContext({ ...options });
  const { backlog, tree, turns, emit } = context;
  const everybody = (): Subscriber[] => context.subscribers.items();
  let markDone: () => void;

  /** Puts history before the backlog, under new ids unless it is what the broker starts from. */
  function restore(snapshot: Snapshot, starting?: boolean): void {
    const messages = readSnapshot(snapshot);
    if (starting && messages[0] && !options.backlog) {
      invalid('backlog', options.backlog, 'one with room for the snapshot');
    }
    if (context.state !== 'open') return;
    turns.now(() => {
      const kept: Message[] = [];
      for (const { id, topic, payload, sender } of [...messages].reverse()) {
        const message = createMessage(starting ? id : context.firstId - 1, topic, payload, sender);
        context.firstId = Math.min(context.firstId, message.id);
        context.lastId = Math.max(context.lastId, message.id);
        if (backlog.keep(tree.resolve(topic), message, true)) kept.push(message);
      }
      if (kept.length) emit({ type: 'restore', messages: kept.reverse() });
      backlog.trim();
      for (const subscriber of everybody()) subscriber.options.refresh?.();
    });
  }

  function close(): void {
    if (context.state === 'closed') return;
    context.state = 'closed';
    markDone();
    // Later, so that messages accepted earlier in this turn still find their subscribers.
    turns.later(() => {
      for (const subscriber of everybody()) {
        subscriber.stop();
        subscriber.mailbox.dismissPublishers();
      }
      emit({ type: 'close' });
    });
  }

  const listSubscribers = (topic?: Topic): Subscriber[] =>
    topic === undefined
      ? everybody().filter(({ closed }) => !closed)
      : [...tree.resolve(topic).route!];

  const broker: Broker & { [CONTEXT]: Context; [Symbol.toStringTag]: string } = {
    ...createPublisher(context),
    subscribe: ((patterns: Topic, handler?: Handler, subscribeOptions?: object) =>
      subscribe(
        context,
        patterns,
        handler,
        subscribeOptions,
      ) as Subscription) as Broker['subscribe'],
    next: (patterns, nextOptions) => next(context, patterns, nextOptions),
    unsubscribe(id, patterns) {
      if (patterns !== undefined) listPatterns(patterns);
      return [...(context.named.get(id) ?? [])].filter((each) => each.leave(patterns)).length > 0;
    },
    unsubscribeAll: () => turns.now(() => everybody().forEach((each) => each.leave())),
    backlog: (patterns) => backlog.read(patterns),
    clearBacklog(patterns = '/') {
      backlog.clear(patterns);
      emit({ type: 'clear', patterns: listPatterns(patterns) });
    },
    snapshot: () => writeSnapshot(backlog.read()),
    restore: (snapshot) => restore(snapshot),
    topics: () => [...new Set(listSubscribers().flatMap(({ patterns }) => patterns))],
    subscribers: listSubscribers,
    observe(listener) {
      check('listener', listener, callback);
      let observing = true;
      const observer: typeof listener = (event) => observing && listener(event);
      context.observers = [...context.observers, observer];
      return () => {
        observing = false;
        context.observers = context.observers.filter((each) => each !== observer);
      };
    },
    close,
    drain(drainOptions = {}) {
      checkOptions(drainOptions);
      const refused = context.state === 'closed' ? [] : context.refused;
      if (context.state === 'open') context.state = 'draining';
      return new Promise((resolve) =>
        drain(
          context,
          everybody,
          drainOptions,
          (result) => {
            close();
            resolve(result);
          },
          refused,
        ),
      );
    },
    get closed() {
      return context.state === 'closed';
    },
    done: new Promise((resolve) => (markDone = resolve)),
    [Symbol.dispose]: close,
    [Symbol.asyncDispose]: async () => void (await broker.drain()),
    // Vue leaves an object with a tag of its own alone, where it would wrap it in a proxy.
    [Symbol.toStringTag]: 'Broker',
    [CONTEXT]: context,
  };

  if (options.snapshot !== undefined) restore(options.snapshot, true);
  armAutoClose(broker, options);
  return broker;
}

/** A broker's insides. A fake has none. */
export const contextOf = (broker: object): Context | undefined =>
  (broker as { [CONTEXT]?: Context })[CONTEXT];
