import { createBroker, type BrokerEvent } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import {
  brief,
  microtasks,
  payloads,
  range,
  sleep,
  watched,
} from '../../../../../test/support/helpers.js';

const boom = () => {
  throw new Error('boom');
};

describe('one order', () => {
  test('A publishes 2 while handling 1, and everybody sees 1, 2 before the call returns', () => {
    const { publish, subscribe, backlog } = createBroker({ backlog: 9 });
    const seen: string[] = [];
    subscribe('n', (n) => {
      seen.push(`a${String(n)}`);
      if (n === 1) seen.push(`${publish('n', 2)} with ${backlog().length} kept`);
    });
    subscribe('n', (n) => seen.push(`b${String(n)}`));
    publish('n', 1);
    expect(seen).toEqual(['a1', 'true with 1 kept', 'b1', 'a2', 'b2']);
  });

  test('subscribers are called in the order they came, and overlapping patterns once', () => {
    const broker = createBroker();
    const seen: number[] = [];
    ['a/b', '*', ['a', 'a/*', 'a/b'], 'a/b', '/'].forEach((patterns, index) =>
      broker.subscribe(patterns, () => seen.push(index)),
    );
    broker.publish('a/b');
    expect(seen).toEqual(range(5));
  });

  test.each([undefined, 'n'])(
    'A unsubscribes B (from %s) in mid-delivery: B is silent, C is not skipped',
    (pattern) => {
      const broker = createBroker();
      const seen: string[] = [];
      broker.subscribe('n', () => broker.unsubscribe('b', pattern));
      broker.subscribe(['n', 'other'], () => seen.push('b'), { id: 'b' });
      broker.subscribe('n', () => seen.push('c'));
      broker.publish('n');
      expect(seen).toEqual(['c']);
      broker.publish('other');
      expect(seen).toEqual(pattern ? ['c', 'b'] : ['c']);
    },
  );

  test('a message accepted before a close in the same handler is still delivered', () => {
    const broker = createBroker();
    const seen: unknown[] = [];
    broker.subscribe('stop', () => {
      broker.publish('n', 'before');
      broker.close();
      broker.publish('n', 'after');
    });
    broker.subscribe('*', (payload) => seen.push(payload));
    broker.publish('stop', 'stop');
    expect(seen).toEqual(['stop', 'before']);
  });
});

describe('errors', () => {
  test('one handler throws and two reject: the others run, and each is reported', async () => {
    const { broker, failures } = watched();
    const seen: number[] = [];
    broker.subscribe('n', () => seen.push(1));
    broker.subscribe('n', boom, { id: 'sync' });
    broker.subscribe('n', () => seen.push(3));
    for (const id of ['x', 'y']) broker.subscribe('n', async () => boom(), { id });
    broker.subscribe('n', () => seen.push(4), { id: 'filter', filter: boom });
    broker.publish('n', 0);
    await sleep();
    expect(seen).toEqual([1, 3]);
    expect(brief(failures)).toEqual([
      ['handler', 0, 'sync', true],
      ['handler', 0, 'filter', false],
      ['handler', 0, 'x', true],
      ['handler', 0, 'y', true],
    ]);
    expect(failures.map(({ cause }) => cause)).toEqual(range(4).map(() => new Error('boom')));
  });

  test('a rejection after the unsubscribe is still reported', async () => {
    const { broker, failures } = watched();
    const { unsubscribe } = broker.subscribe('n', () => microtasks().then(boom), { id: 'a' });
    broker.publish('n', 1);
    unsubscribe();
    await sleep();
    expect(brief(failures)).toEqual([['handler', 1, 'a', true]]);
  });

  test('without onError, a handler failure goes to the console with its topic as text', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const broker = createBroker();
    broker.subscribe('100%s', boom);
    broker.publish('100%s');
    expect(error.mock.calls).toEqual([
      [expect.any(String), 'handler', '"100%s"', new Error('boom')],
    ]);
  });

  test('an onError or observer that throws breaks nothing', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const broker = createBroker({ onError: boom });
    const [handler, observer] = [vi.fn(), vi.fn()];
    broker.subscribe('n', boom);
    broker.subscribe('n', handler);
    broker.observe(boom);
    broker.observe(observer);
    broker.publish('n');
    expect([handler.mock.calls.length, observer.mock.calls.length]).toEqual([1, 2]);
  });

  test('an onError that publishes to a closed broker does not recurse', () => {
    const answers: boolean[] = [];
    const broker = createBroker({ onError: () => void answers.push(broker.publish('log')) });
    broker.close();
    broker.publish('n');
    expect(answers).toEqual([false]);
  });
});

describe('a loop', () => {
  test.each([
    ['deep', 1, 10_001],
    ['wide', 2, 1_000_001],
  ])('that is too %s is cut, logged once, and the broker works on', (_, fan, expected) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const broker = createBroker();
    let calls = 0;
    broker.subscribe('n', () => {
      calls++;
      for (let n = 0; n < fan; n++) broker.publish('n');
    });
    broker.publish('n');
    expect([calls, error.mock.calls.length]).toEqual([expected, 1]);
    broker.publish('n');
    expect([calls, error.mock.calls.length]).toEqual([2 * expected, 2]);
  });

  test('through onError is cut too', () => {
    const codes = new Set<string>();
    const broker = createBroker({
      onError: ({ code }) => void (codes.add(code), broker.publish('n')),
    });
    broker.subscribe('n', boom);
    broker.publish('n');
    expect([...codes]).toEqual(['handler', 'loop']);
  });
});

describe('an observer', () => {
  test('sees every kind of event, is not counted, and can stop', () => {
    const { broker } = watched({ backlog: 1 });
    const events: BrokerEvent[] = [];
    const stop = broker.observe((event) => events.push(event));
    broker.publish('n', 1, { requireSubscriber: true });
    const subscription = broker.subscribe('n', () => {}, { id: 'a' });
    broker.publish('n', 2, { to: 'a' });
    broker.clearBacklog('/n');
    subscription.unsubscribe();
    subscription.unsubscribe();
    stop();
    broker.close();
    expect(events).toEqual([
      { type: 'failure', failure: expect.objectContaining({ code: 'no-subscribers' }) },
      { type: 'subscribe', subscription },
      { type: 'publish', message: { id: 2, topic: 'n', payload: 2 }, to: 'a' },
      { type: 'clear', patterns: ['n'] },
      { type: 'unsubscribe', subscription },
    ]);
  });

  test('can log each event as JSON', () => {
    const broker = createBroker();
    const log: string[] = [];
    broker.observe((event) => log.push(JSON.stringify(event)));
    broker.subscribe('n', { id: 'a' });
    expect(log).toEqual([
      '{"type":"subscribe","subscription":{"id":"a","patterns":["n"],"closed":false,"queued":0,"dropped":0}}',
    ]);
  });

  test('that publishes keeps the one order', () => {
    const broker = createBroker({ backlog: 9 });
    const seen: unknown[] = [];
    broker.publish('n', 'kept');
    broker.observe(({ type }) => type === 'subscribe' && broker.publish('n', 'hello'));
    broker.subscribe('n', (payload) => seen.push(payload));
    expect([seen, payloads(broker.backlog())]).toEqual([
      ['kept', 'hello'],
      ['kept', 'hello'],
    ]);
  });
});
