import { createBroker, type Ackable } from '@belfry/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  brief,
  deferred,
  isSettled,
  never,
  range,
  readAll,
  watched,
} from '../../../../../test/support/helpers.js';

const ACKED = { until: 'acked' } as const;

afterEach(() => vi.useRealTimers());

describe('a full queue', () => {
  test.each([
    ['wait', 2, [0, 1], [2, 3]],
    ['drop-newest', 2, [0, 1], [2, 3]],
    ['drop-oldest', 2, [2, 3], [0, 1]],
    ['drop-oldest', 0, [], [0, 1, 2, 3]],
    ['wait', Infinity, [0, 1, 2, 3], []],
  ] as const)('under %s with room for %d', async (overflow, capacity, kept, lost) => {
    const { broker, failures } = watched();
    const reader = broker.subscribe('n', { id: 'r', overflow, capacity });
    for (const n of range(4)) broker.publish('n', n);
    broker.close();
    expect(await readAll(reader)).toEqual(kept);
    expect(brief(failures)).toEqual(lost.map((n) => ['overflow', n, 'r', false]));
    expect(reader.dropped).toBe(lost.length);
  });

  test('bounds 100,000 publishes to a stalled reader, counts each drop and warns once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const broker = createBroker();
    const reader = broker.subscribe('n');
    broker.subscribe('n', { overflow: 'drop-oldest' });
    for (const n of range(100_000)) broker.publish('n', n);
    expect([reader.queued, reader.dropped]).toEqual([65_536, 100_000 - 65_536]);
    expect(warn).toHaveBeenCalledOnce();
  });

  test('lets 65,536 publishers wait, and no more', async () => {
    const { broker, failures } = watched({ capacity: 0 });
    broker.subscribe('n', { id: 'r' });
    for (const n of range(65_536)) void broker.publishAndWait('n', n);
    expect(failures).toEqual([]);
    const { failures: refused } = await broker.publishAndWait('n', 'last');
    expect(brief(refused)).toEqual([['overflow', 'last', 'r', false]]);
  });

  test('starts behind 1,024 unacked messages by default', () => {
    const broker = createBroker();
    const subscription = broker.subscribe('n', never);
    for (const n of range(1030)) broker.publish('n', n);
    expect(subscription.queued).toBe(6);
  });
});

describe('acks', () => {
  test('a handler acks by returning or fulfilling', async () => {
    const broker = createBroker();
    const gate = deferred();
    broker.subscribe('n', () => 'anything');
    broker.subscribe('n', () => gate.promise);
    broker.subscribe('n', () => {}, { filter: () => false });
    expect((await broker.publishAndWait('n')).delivered).toBe(2);
    const sent = broker.publishAndWait('n', 1, ACKED);
    expect(await isSettled(sent)).toBe(false);
    gate.resolve();
    expect(await sent).toEqual({ ok: true, delivered: 2, failures: [] });
  });

  test('a handler that throws at once is on the receipt, whatever it waits for', async () => {
    const { broker } = watched();
    broker.subscribe('n', () => JSON.parse('{'), { id: 'a' });
    expect(brief((await broker.publishAndWait('n', 1)).failures)).toEqual([
      ['handler', 1, 'a', true],
    ]);
  });

  test('an iterator acks by asking for more, or by leaving its loop with a throw', async () => {
    const broker = createBroker();
    const reader = broker.subscribe('n', { id: 'r' });
    const [first, second, third] = range(3).map((n) => broker.publishAndWait('n', n, ACKED));
    await reader.next();
    expect(await isSettled(first!)).toBe(false);
    const loop = async () => {
      for await (const message of reader) throw message.payload;
    };
    await expect(loop()).rejects.toBe(1);
    expect([(await first!).ok, (await second!).ok, reader.closed]).toEqual([true, true, true]);
    expect(brief((await third!).failures)).toEqual([['released', 2, 'r', false]]);
  });

  test('reads that were asked for together are answered in order', async () => {
    const broker = createBroker();
    const reader = broker.subscribe('n', { concurrency: 1 });
    const reads = range(3).map(() => reader.next());
    for (const n of range(3)) broker.publish('n', n);
    expect((await Promise.all(reads)).map(({ value }) => value?.payload)).toEqual(range(3));
  });

  test('only the first of ack and nack counts, and returning is no manual ack', async () => {
    const { broker, failures } = watched();
    const held: Ackable[] = [];
    for (const id of ['a', 'b']) {
      broker.subscribe('n', async (_, message) => held.push(message), { id, ack: 'manual' });
    }
    const sent = broker.publishAndWait('n', 1, ACKED);
    expect(await isSettled(sent)).toBe(false);
    held[0]!.ack();
    held[0]!.nack();
    held[1]!.nack('why');
    held[1]!.ack();
    expect(await sent).toEqual({ ok: false, delivered: 1, failures });
    expect(failures).toEqual([
      {
        code: 'handler',
        subscriberId: 'b',
        taken: true,
        cause: 'why',
        message: { id: 1, topic: 'n', payload: 1 },
      },
    ]);
  });

  test('a serial handler that acks early is not entered again before it returns', () => {
    const broker = createBroker({ backlog: 50_000 });
    for (const n of range(50_000)) broker.publish('n', n);
    let [depth, deepest, calls] = [0, 0, 0];
    const handle = (_: unknown, { ack }: Ackable) => {
      deepest = Math.max(deepest, ++depth);
      ack();
      depth--;
      calls++;
    };
    broker.subscribe('n', handle, { ack: 'manual', concurrency: 1 });
    expect([deepest, calls]).toEqual([1, 50_000]);
  });

  test('a `once` handler, and one that unsubscribes itself, still ack', async () => {
    const broker = createBroker();
    const gate = deferred();
    const once = broker.subscribe('n', () => gate.promise, { once: true });
    const self = broker.subscribe('n', (): void => self.unsubscribe());
    const sent = broker.publishAndWait('n', 1, ACKED);
    expect([once.closed, await isSettled(sent)]).toEqual([true, false]);
    gate.resolve();
    expect(await sent).toEqual({ ok: true, delivered: 2, failures: [] });
  });
});

describe('deadlines', () => {
  test('a copy not yet taken is withdrawn; one that is taken stays', async () => {
    const broker = createBroker();
    const gate = deferred();
    const seen: unknown[] = [];
    broker.subscribe('n', (n) => seen.push(n) && gate.promise, { id: 'a', concurrency: 1 });
    const receipts = await Promise.all(
      [1, 2].map((n) => broker.publishAndWait('n', n, { ...ACKED, timeout: 1 })),
    );
    expect(brief(receipts.flatMap(({ failures }) => failures))).toEqual([
      ['timeout', 1, 'a', true],
      ['timeout', 2, 'a', false],
    ]);
    gate.resolve();
    await broker.drain();
    expect(seen).toEqual([1]);
  });

  test.each([
    [10, 20, 10],
    [20, 10, 10],
    [Infinity, 2 ** 32, 2 ** 32],
  ])('the call’s %d ms and the subscription’s %d ms give %d', async (call, own, expected) => {
    vi.useFakeTimers();
    const broker = createBroker();
    broker.subscribe('n', { capacity: 0, timeout: own });
    const sent = broker.publishAndWait('n', 1, { timeout: call });
    vi.advanceTimersByTime(expected - 1);
    expect(await isSettled(sent)).toBe(false);
    vi.advanceTimersByTime(1);
    expect([await isSettled(sent), vi.getTimerCount()]).toEqual([true, 0]);
  });

  test('a signal that has aborted already refuses the message', async () => {
    const broker = createBroker({ backlog: 1 });
    const { failures } = await broker.publishAndWait('n', 1, { signal: AbortSignal.abort() });
    expect([brief(failures), broker.backlog()]).toEqual([[['aborted', 1, undefined, false]], []]);
  });

  test('a generated id serves for a retry', async () => {
    const broker = createBroker({ capacity: 0 });
    const reader = broker.subscribe('n');
    const { failures } = await broker.publishAndWait('n', 1, { timeout: 0 });
    const read = reader.next();
    expect(broker.publish('n', 1, { to: failures[0]!.subscriberId })).toBe(true);
    expect([(await read).value?.payload, broker.unsubscribe(reader.id)]).toEqual([1, true]);
  });
});

describe('unsubscribing', () => {
  test('releases every copy on the receipts, and tells onError nothing', async () => {
    const { broker, failures } = watched();
    const handler = vi.fn(never);
    const subscription = broker.subscribe('n', handler, { id: 'a', concurrency: 1, capacity: 1 });
    const sends = range(3).map((n) => broker.publishAndWait('n', n, ACKED));
    subscription.unsubscribe();
    expect(brief((await Promise.all(sends)).flatMap((receipt) => receipt.failures))).toEqual([
      ['released', 0, 'a', true],
      ['released', 1, 'a', false],
      ['released', 2, 'a', false],
    ]);
    expect([failures, subscription.queued, handler.mock.calls.length]).toEqual([[], 0, 1]);
  });

  test('from one pattern lets go of that pattern’s copies alone', async () => {
    const broker = createBroker();
    const reader = broker.subscribe(['a', 'b', 'a/kept']);
    for (const topic of ['a/x', 'b', 'a/kept']) broker.publish(topic, topic);
    reader.unsubscribe('/a');
    expect([reader.queued, (await reader.next()).value?.payload]).toEqual([2, 'b']);
    reader.unsubscribe(['b', 'a/kept']);
    expect([reader.closed, await readAll(reader)]).toEqual([true, []]);
  });

  test.each(['unsubscribe', 'return', 'abort', 'close', 'drain', 'unsubscribeAll'] as const)(
    'a pending read settles on %s',
    async (how) => {
      const broker = createBroker();
      const controller = new AbortController();
      const reader = broker.subscribe('n', { signal: controller.signal });
      const read = reader.next();
      if (how === 'abort') controller.abort();
      else if (how === 'unsubscribe' || how === 'return') void reader[how]!();
      else void broker[how]();
      expect(await read).toEqual({ done: true, value: undefined });
    },
  );
});
