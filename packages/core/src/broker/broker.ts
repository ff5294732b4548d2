import { invalid } from '../support/errors.js';
import { misuse } from '../support/misuse.js';
import { callback, check, checkOptions } from '../support/options.js';
import { armAutoClose } from './auto-close.js';
import { createExpiry } from './backlog/expiry.js';
import { createMessage, readSnapshot, writeSnapshot, type Snapshot } from './backlog/snapshot.js';
import { createContext } from './delivery/context.js';
import { drain } from './delivery/drain.js';
import { createPublisher } from './delivery/publish.js';
import type { Recipient } from './delivery/recipient.js';
import { subscribe } from './delivery/subscribe.js';
import { SEAM } from './find-seam.js';
import { next } from './next.js';
import { insert, remove, revise } from './revise.js';
import type { Seam, SeamState } from './seam-types.js';
import { listPatterns, type PatternList } from './topics/path.js';
import type { AnyTopics, Message, Topic } from './topics/types.js';
import type { Broker, BrokerOptions, ClearOptions, Handler, Subscription } from './types.js';

/** Creates a broker. Give it a topic map to have topics and payloads checked. */
export function createBroker<Topics = AnyTopics>(
  options?: BrokerOptions<NoInfer<Topics>>,
): Broker<Topics>;
export function createBroker(options: BrokerOptions = {}): Broker {
  checkOptions(options);
  const context = createContext({ ...options });
  const { backlog, tree, turns, emit } = context;
  const everybody = (): Recipient[] => context.subscribers.items();
  let markDone: () => void;

  misuse?.options(context, 'createBroker', options);
  if (options.maxAge !== undefined) {
    context.expiry = createExpiry(options.maxAge, () =>
      turns.now(() => {
        const [expired] = revise(context, { patterns: ['/'], covers: context.expiry!.expired });
        for (const message of expired!) emit({ type: 'evict', message });
      }),
    );
  }
  const { send, ...publisher } = createPublisher(context);

  // The seam is the context itself, with these added and the rest hidden by its type.
  const seam: Seam = Object.assign(context, {
    createMessage: ({ topic, payload, sender }, as) =>
      createMessage(as === 'live' ? ++context.lastId : --context.firstId, topic, payload, sender),
    publish: send,
    insert: (messages) => insert(context, messages),
    remove: (...removals) => remove(context, removals),
    reorder(patterns) {
      context.revision++;
      revise(context, { patterns, covers: () => false });
    },
    inTurn: (job) => turns.later(job),
  } satisfies Omit<Seam, keyof SeamState>);

  /** Puts messages before the backlog, under new ids unless it is what the broker starts from. */
  function restore(snapshot: Snapshot, starting?: boolean): void {
    const messages = readSnapshot(snapshot);
    if (starting && messages[0] && !options.backlog) {
      invalid('backlog', options.backlog, 'one with room for the snapshot');
    }
    if (context.state !== 'open') return;
    seam.insert(
      [...messages].reverse().map(({ id, topic, payload, sender }): Message => {
        const message = createMessage(starting ? id : context.firstId - 1, topic, payload, sender);
        context.firstId = Math.min(context.firstId, message.id);
        context.lastId = Math.max(context.lastId, message.id);
        context.expiry?.start(message);
        context.admit?.(message);
        return message;
      }),
    );
  }

  function close(): void {
    if (context.state === 'closed') return;
    context.state = 'closed';
    markDone();
    // Later, so that messages accepted earlier in this turn still find their subscribers.
    turns.later(() => {
      context.expiry?.stop();
      for (const subscriber of everybody()) subscriber.close();
      emit({ type: 'close' });
    });
  }

  const listSubscribers = (topic?: Topic): Recipient[] =>
    topic === undefined
      ? everybody().filter(({ closed }) => !closed)
      : [...tree.resolve(topic).route!];

  const broker: Broker & { [SEAM]: Seam; [Symbol.toStringTag]: string } = {
    ...publisher,
    subscribe: ((patterns: Topic, handler?: Handler, given?: object) =>
      subscribe(context, patterns, handler, given) as Subscription) as Broker['subscribe'],
    next: (patterns, nextOptions) => next(context, patterns, nextOptions),
    unsubscribe(id, patterns) {
      if (patterns !== undefined) listPatterns(patterns);
      return [...(context.named.get(id) ?? [])].filter((each) => each.leave(patterns)).length > 0;
    },
    unsubscribeAll: () => turns.now(() => everybody().forEach((each) => each.leave())),
    backlog(patterns: PatternList = '/') {
      misuse?.patterns(context, listPatterns(patterns));
      return backlog.read(patterns);
    },
    clearBacklog(given = '/', clearOptions) {
      const patterns = listPatterns(given);
      const { lastId, firstId } = context;
      // `patterns.forEach(broker.clearBacklog)` passes an index here.
      const checked = Object(clearOptions) as ClearOptions;
      checkOptions(checked);
      misuse?.options(context, 'clearBacklog', checked);
      misuse?.patterns(context, patterns);
      backlog.remove(patterns, () => true);
      if (!checked.everywhere) return emit({ type: 'clear', patterns });
      // Later, so that it also takes what was published earlier in this turn.
      turns.later(() => {
        const covers = ({ id }: Message): boolean => id >= firstId && id <= lastId;
        seam.remove({ patterns, covers, clearedAt: Date.now() });
        emit({ type: 'clear', patterns, everywhere: true });
      });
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
      misuse?.options(context, 'drain', drainOptions);
      const refused = context.state === 'closed' ? [] : context.refused;
      if (context.state === 'open') context.state = 'draining';
      return new Promise((resolve) =>
        drain(
          turns,
          () => [...everybody(), ...context.outboxes],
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
    [SEAM]: seam,
  };

  if (options.snapshot !== undefined) restore(options.snapshot, true);
  armAutoClose(broker, options);
  return broker;
}
