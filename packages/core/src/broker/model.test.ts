import { getEventListeners } from 'node:events';
import {
  createBroker,
  type Ackable,
  type Failure,
  type Message,
  type Subscription,
} from '@belfry/core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { microtasks } from '../../../../test/support/helpers.js';

const BACKLOG = 2;
const TOPICS = ['a', 'a/x', 'b'];
const MATCHES: Record<string, string[]> = {
  a: ['a', 'a/x'],
  'a/*': ['a/x'],
  b: ['b'],
  '*': TOPICS,
};

const one = fc.constantFrom;
const timeout = one(undefined, undefined, 0, 5, 20);
const step = <Type extends string, Fields>(
  type: Type,
  fields: { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> },
) => fc.record(fields).map((values) => ({ type, ...values }));
const publish = step('publish', {
  topic: one(...TOPICS),
  until: one(undefined, 'received' as const, 'acked' as const),
  timeout,
});
const subscriberFields = {
  patterns: fc.uniqueArray(one(...Object.keys(MATCHES)), { minLength: 1, maxLength: 2 }),
  kind: one('sync', 'async', 'throwing', 'reader', 'reader'),
  capacity: one(0, 1, 2),
  concurrency: one(1, 2),
  overflow: one('wait' as const, 'drop-newest' as const, 'drop-oldest' as const),
  ack: one('auto' as const, 'manual' as const),
  timeout,
};
const who = fc.nat(5);
const common = [
  { weight: 30, arbitrary: publish },
  { weight: 10, arbitrary: step('read', { who }) },
  { weight: 10, arbitrary: step('ack', { who, nack: fc.boolean() }) },
  { weight: 2, arbitrary: step('unsubscribe', { who }) },
  { weight: 2, arbitrary: step('abort', { who }) },
  { weight: 1, arbitrary: step('drain one', { who, timeout }) },
  { weight: 1, arbitrary: fc.oneof(step('close', {}), step('drain', { timeout })) },
];
const inner = fc.oneof(...common, {
  weight: 3,
  arbitrary: step('subscribe', { ...subscriberFields, script: fc.constant<never[]>([]) }),
});
/** A handler runs one list of its script for each message. */
const subscribe = step('subscribe', {
  ...subscriberFields,
  script: fc.array(fc.array(inner, { maxLength: 3 }), { maxLength: 3 }),
});
const outer = fc.oneof(
  ...common,
  { weight: 8, arbitrary: subscribe },
  { weight: 5, arbitrary: step('advance', { ms: one(1, 5, 20) }) },
);
type Step = typeof outer extends fc.Arbitrary<infer Value> ? Value : never;

/** What the model knows of one subscriber. Messages go by their payloads, which count up. */
interface Account {
  id: string;
  topics: string[];
  capacity: number;
  listening: boolean;
  released: boolean;
  replayed: number[];
  owed: number[];
  received: number[];
  controller: AbortController;
  subscription?: Subscription & Partial<AsyncIterator<Message>>;
}

/** The model: who is owed which message. It knows nothing of queues, acks or time. */
class Model {
  open = true;
  accounts: Account[] = [];
  /** Accepted, and yet to have their turn. */
  pending: { topic: string; n: number }[] = [];
  past: { topic: string; n: number }[] = [];

  takeTurn() {
    const next = this.pending.shift()!;
    this.past.push(next);
    for (const account of this.accounts) {
      if (account.listening && account.topics.includes(next.topic)) account.owed.push(next.n);
    }
    return next.n;
  }

  join(patterns: string[], capacity: number) {
    const topics = TOPICS.filter((topic) =>
      patterns.some((each) => MATCHES[each]!.includes(topic)),
    );
    const replayed = topics
      .flatMap((topic) =>
        this.past.filter((each) => this.open && each.topic === topic).slice(-BACKLOG),
      )
      .map(({ n }) => n);
    const account: Account = {
      id: `s${this.accounts.length}`,
      topics,
      capacity,
      listening: this.open,
      released: false,
      replayed,
      owed: [...replayed],
      received: [],
      controller: new AbortController(),
    };
    this.accounts.push(account);
    return account;
  }
}

async function play(steps: Step[]) {
  const model = new Model();
  const failures: Failure[] = [];
  const turns: [actual: unknown, predicted: number][] = [];
  const unacked: ((nack: boolean) => void)[] = [];
  const lasting = new AbortController();
  const broker = createBroker({
    backlog: BACKLOG,
    signal: lasting.signal,
    idleTimeout: 1e6,
    onError: (failure) => failures.push(failure),
  });
  broker.observe((event) => {
    if (event.type === 'publish') turns.push([event.message.payload, model.takeTurn()]);
  });
  const unsure = new Set<string>();
  let [count, unsettled] = [0, 0];
  const track = (promise: Promise<unknown>) => void (unsettled++, promise.then(() => unsettled--));

  function receive(account: Account, message: Message & Partial<Ackable>) {
    account.received.push(message.payload as number);
    if (message.ack) unacked.push((nack) => (nack ? message.nack!() : message.ack!()));
  }

  function run(action: Step) {
    const account =
      'who' in action ? model.accounts[action.who % model.accounts.length] : undefined;
    const wait = {
      timeout: 'timeout' in action ? action.timeout : undefined,
      signal: lasting.signal,
    };
    switch (action.type) {
      case 'publish': {
        const { topic, until } = action;
        const n = count++;
        if (model.open) model.pending.push({ topic, n });
        if (until) track(broker.publishAndWait(topic, n, { until, ...wait }));
        else broker.publish(topic, n);
        break;
      }
      case 'subscribe': {
        const { type: _, patterns, kind, script, ...rest } = action;
        const joined = model.join(patterns, action.capacity);
        const options = { ...rest, id: joined.id, signal: joined.controller.signal };
        const handler = (_: unknown, message: Message) => {
          if (joined.released) joined.received.push(NaN);
          receive(joined, message);
          for (const each of script[joined.received.length - 1] ?? []) run(each);
          if (kind === 'throwing') throw new Error('planned');
          return (
            kind === 'async' &&
            new Promise((resolve, reject) => unacked.push((nack) => (nack ? reject : resolve)(0)))
          );
        };
        joined.subscription =
          kind === 'reader'
            ? broker.subscribe(patterns, options)
            : broker.subscribe(patterns, handler, options);
        break;
      }
      case 'read': {
        const read = account?.subscription?.next?.();
        if (read) track(read.then(({ done, value }) => done || receive(account!, value)));
        break;
      }
      case 'ack':
        unacked.splice(action.who % (unacked.length || 1), 1)[0]?.(action.nack);
        break;
      case 'unsubscribe':
      case 'abort':
        if (!account) break;
        account.listening = false;
        account.released = true;
        if (action.type === 'unsubscribe' && account.subscription)
          account.subscription.unsubscribe();
        else account.controller.abort();
        break;
      case 'drain one':
        if (!account?.subscription) break;
        account.listening = false;
        // It takes nothing new, and a message in mid-delivery may not have reached it yet.
        if (!account.received.includes(model.past.at(-1)?.n ?? NaN))
          unsure.add(`${account.id} ${model.past.at(-1)?.n}`);
        track(account.subscription.drain(wait));
        break;
      case 'close':
        model.open = false;
        broker.close();
        break;
      case 'drain':
        model.open = false;
        track(broker.drain(wait));
        break;
      case 'advance':
        vi.advanceTimersByTime(action.ms);
    }
  }

  const ending: Step[] = [
    { type: 'drain', timeout: 5 },
    { type: 'advance', ms: 20 },
  ];
  for (const action of [...steps, ...ending]) {
    run(action);
    await microtasks();
    expect(model.pending, 'every accepted message has had its turn').toEqual([]);
    for (const { subscription, capacity, replayed, received } of model.accounts) {
      const replaying = replayed.filter((n) => !received.includes(n)).length;
      expect(subscription!.queued, 'no queue passes its capacity').toBeLessThanOrEqual(
        capacity + replaying,
      );
    }
  }

  expect(
    turns.map(([actual]) => actual),
    'one order',
  ).toEqual(turns.map(([, predicted]) => predicted));
  for (const { id, owed, received, released } of model.accounts) {
    expect(received, 'no copy arrives twice').toEqual([...new Set(received)]);
    expect(received, 'one order').toEqual([...received].sort((a, b) => a - b));
    expect(owed, 'nothing arrives that is not owed').toEqual(expect.arrayContaining(received));
    const missed = failures
      .filter(({ subscriberId, taken }) => subscriberId === id && !taken)
      .map(({ message }) => message.payload);
    expect(
      received.filter((n) => missed.includes(n)),
      'what is not taken never arrives',
    ).toEqual([]);
    const lost = owed.filter(
      (n) => !received.includes(n) && !missed.includes(n) && !unsure.has(`${id} ${n}`),
    );
    expect(released ? [] : lost, 'every copy is received, released or reported').toEqual([]);
  }
  const signals = [lasting, ...model.accounts.map(({ controller }) => controller)];
  expect(
    {
      promises: unsettled,
      timers: vi.getTimerCount(),
      listeners: signals.flatMap(({ signal }) => getEventListeners(signal, 'abort')).length,
    },
    'a drain leaves nothing',
  ).toEqual({ promises: 0, timers: 0, listeners: 0 });
}

afterEach(() => vi.useRealTimers());

test('random programs keep every guarantee', async () => {
  vi.useFakeTimers();
  const programs = fc.tuple(
    fc.array(subscribe, { minLength: 1, maxLength: 3 }),
    fc.array(outer, { maxLength: 40, size: 'max' }),
  );
  await fc.assert(
    fc
      .asyncProperty(programs, ([first, rest]) => play([...first, ...rest]))
      .beforeEach(() => void vi.clearAllTimers()),
    {
      seed: Number(process.env['MODEL_SEED'] ?? 1),
      numRuns: Number(process.env['MODEL_RUNS'] ?? 1000),
    },
  );
});
