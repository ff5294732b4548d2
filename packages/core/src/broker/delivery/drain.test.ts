import { createBroker } from '@belfry/core';
import { describe, expect, test } from 'vitest';
import {
  brief,
  deferred,
  isSettled,
  never,
  payloads,
  range,
  readAll,
  sleep,
  watched,
} from '../../../../../test/support/helpers.js';

describe('close', () => {
  test('fails waiting publishers, and still hands over what is queued', async () => {
    const broker = createBroker({ backlog: 9 });
    const reader = broker.subscribe('n', { id: 'r', capacity: 1 });
    const sends = [1, 2].map((n) => broker.publishAndWait('n', n, { until: 'acked' }));
    broker.close();
    broker.close();
    expect(brief((await Promise.all(sends)).flatMap(({ failures }) => failures))).toEqual([
      ['closed', 1, 'r', true],
      ['closed', 2, 'r', false],
    ]);
    expect(await readAll(reader)).toEqual([1]);
    expect(payloads(broker.backlog())).toEqual([1, 2]);
    expect([broker.subscribers(), await readAll(broker.subscribe('n'))]).toEqual([[], []]);
  });

  test('comes at once from a signal that has aborted', () => {
    expect(createBroker({ signal: AbortSignal.abort() }).closed).toBe(true);
  });
});

describe('drain', () => {
  test('lets queued copies and waiting publishers finish, and then closes', async () => {
    const broker = createBroker();
    const seen: unknown[] = [];
    broker.subscribe('n', (n) => sleep().then(() => seen.push(n)), { concurrency: 1, capacity: 1 });
    const sends = range(4).map((n) => broker.publishAndWait('n', n));
    const drained = broker.drain();
    expect([broker.closed, broker.subscribe('n').closed]).toEqual([false, true]);
    expect(await drained).toEqual({ drained: true, unprocessed: [] });
    expect((await Promise.all(sends)).every(({ ok }) => ok)).toBe(true);
    expect([seen, broker.closed, await isSettled(broker.done)]).toEqual([range(4), true, true]);
  });

  test('lists what it gave up and what it refused, oldest first, for every caller', async () => {
    const { broker, failures } = watched();
    const controller = new AbortController();
    broker.subscribe('n', never, { id: 'a', concurrency: 1, capacity: 1 });
    const sends = range(3).map((n) => broker.publishAndWait('n', n));
    const drains = [broker.drain(), broker.drain({ signal: controller.signal })];
    expect(broker.publish('n', 'late')).toBe(false);
    controller.abort();
    for (const { drained, unprocessed } of await Promise.all(drains)) {
      expect(drained).toBe(false);
      expect(brief(unprocessed)).toEqual([
        ['closed', 0, 'a', true],
        ['closed', 1, 'a', false],
        ['closed', 2, 'a', false],
        ['closed', 'late', undefined, false],
      ]);
    }
    expect([(await sends[2]!).ok, failures.length]).toEqual([false, 4]);
    expect(await broker.drain()).toEqual({ drained: true, unprocessed: [] });
  });

  test('lists the waiting publishers that a close cuts off', async () => {
    const broker = createBroker();
    broker.subscribe('n', { id: 'r', capacity: 0 });
    void broker.publishAndWait('n', 1);
    const drained = broker.drain();
    broker.close();
    expect(brief((await drained).unprocessed)).toEqual([['closed', 1, 'r', false]]);
  });

  test('called in a handler waits for that handler, and for what it had published', async () => {
    const broker = createBroker();
    const gate = deferred();
    const seen: unknown[] = [];
    let drained!: Promise<unknown>;
    broker.subscribe('stop', () => {
      broker.publish('n', 'accepted');
      drained = broker.drain();
      return gate.promise;
    });
    broker.subscribe('n', (payload) => seen.push(payload));
    broker.publish('stop');
    expect([seen, await isSettled(drained)]).toEqual([['accepted'], false]);
    gate.resolve();
    expect(await drained).toEqual({ drained: true, unprocessed: [] });
  });

  test('ends a manual reader’s loop, and waits for its last ack', async () => {
    const broker = createBroker();
    const reader = broker.subscribe('n', { ack: 'manual' });
    broker.publish('n');
    const drained = broker.drain();
    const { value } = await reader.next();
    expect([(await reader.next()).done, await isSettled(drained)]).toEqual([true, false]);
    value!.ack();
    expect((await drained).drained).toBe(true);
  });

  test('of one subscription gives up its own copies alone', async () => {
    const broker = createBroker();
    const [a, b] = ['a', 'b'].map((id) => broker.subscribe('n', { id }));
    broker.publish('n', 1);
    const drained = a!.drain({ timeout: 1 });
    expect(await broker.publishAndWait('n', 2)).toMatchObject({ ok: true, delivered: 1 });
    expect(brief((await drained).unprocessed)).toEqual([['closed', 1, 'a', false]]);
    expect([b!.queued, await a!.drain()]).toEqual([2, { drained: true, unprocessed: [] }]);
  });
});

describe('using', () => {
  test('closes a broker and unsubscribes a subscription', () => {
    const outer = createBroker();
    const inner = createBroker();
    {
      using broker = inner;
      using subscription = outer.subscribe('n', () => {});
      expect([broker.closed, subscription.closed]).toEqual([false, false]);
    }
    expect([inner.closed, outer.subscribers()]).toEqual([true, []]);
  });

  test.each(['broker', 'subscription'] as const)('with await drains a %s', async (which) => {
    const broker = createBroker();
    const seen: unknown[] = [];
    const subscription = broker.subscribe('n', (n) => sleep().then(() => seen.push(n)));
    {
      await using held = { broker, subscription }[which];
      broker.publish('n', held.closed);
    }
    expect([seen, subscription.closed]).toEqual([[false], true]);
  });

  test('with await acks and unsubscribes an iterator', async () => {
    const broker = createBroker();
    let sent;
    {
      await using reader = broker.subscribe('n');
      sent = broker.publishAndWait('n', 1, { until: 'acked' });
      broker.publish('n', 'unread');
      await reader.next();
    }
    expect([(await sent).ok, broker.subscribers()]).toEqual([true, []]);
  });
});
