import { createBroker, pipe, type Broker, type Message } from '@belfry/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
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
} from '../../../../test/support/helpers.js';

// What users of Go's broadcast libraries rely on, library by library.

afterEach(() => vi.useRealTimers());

describe('as changroup', () => {
  test.each([true, false])(
    'two readers get one order; one leaves at 20 (awaited: %s)',
    async (awaited) => {
      const broker = createBroker({ capacity: 0 });
      const stayer = readAll(broker.subscribe('n'));
      const leaver = broker.subscribe('n');
      const seen: unknown[] = [];
      const left = (async () => {
        for await (const { payload } of leaver) if (seen.push(payload) === 20) leaver.unsubscribe();
      })();
      const sends = [];
      for (const n of range(100)) {
        sends.push(broker.publishAndWait('n', n));
        if (awaited) await sends[n];
      }
      await Promise.all([...sends, left]);
      leaver.unsubscribe();
      broker.unsubscribeAll();
      expect(await stayer).toEqual(range(100));
      expect(seen).toEqual(range(20));
      expect(broker.closed).toBe(false);
    },
  );

  test('the sender waits for both readers', async () => {
    const broker = createBroker({ capacity: 0 });
    const [a, b] = [broker.subscribe('n'), broker.subscribe('n')];
    const sent = broker.publishAndWait('n', 1);
    await a.next();
    expect(await isSettled(sent)).toBe(false);
    await b.next();
    expect(await sent).toEqual({ ok: true, delivered: 2, failures: [] });
  });

  test('the publisher hears after every ack, and the next send does not wait', async () => {
    const broker = createBroker();
    const [a, b] = [
      broker.subscribe('n', { ack: 'manual' }),
      broker.subscribe('n', { ack: 'manual' }),
    ];
    const sent = broker.publishAndWait('n', 1, { until: 'acked' });
    const [first, second] = [(await a.next()).value!, (await b.next()).value!];
    first.ack();
    first.ack();
    expect((await broker.publishAndWait('n', 2)).delivered).toBe(2);
    expect(await isSettled(sent)).toBe(false);
    second.ack();
    expect(await sent).toEqual({ ok: true, delivered: 2, failures: [] });
  });
});

describe('as bcast', () => {
  test('a member reaches the others, an outsider all; members are listed and leave', () => {
    const broker = createBroker();
    const seen: string[] = [];
    for (const id of ['a', 'b', 'c']) {
      broker.subscribe('g', (text) => seen.push(`${id}:${String(text)}`), { id, echo: false });
    }
    broker.publish('g', 1, { sender: 'a' });
    broker.unsubscribe('c');
    broker.publish('g', 2);
    expect(seen).toEqual(['b:1', 'c:1', 'a:2', 'b:2']);
    expect(broker.subscribers().map(({ id }) => id)).toEqual(['a', 'b']);
  });

  test('the group stops after a quiet time', () => {
    vi.useFakeTimers();
    const broker = createBroker({ idleTimeout: 100 });
    vi.advanceTimersByTime(99);
    broker.publish('g');
    vi.advanceTimersByTime(99);
    expect(broker.closed).toBe(false);
    vi.advanceTimersByTime(1);
    expect([broker.closed, vi.getTimerCount()]).toEqual([true, 0]);
  });

  test('the group stops at once', async () => {
    const broker = createBroker();
    const reader = broker.subscribe('g', { id: 'a' });
    broker.publish('g', 1);
    const drained = broker.drain({ timeout: 0 });
    expect(broker.closed).toBe(true);
    expect(brief((await drained).unprocessed)).toEqual([['closed', 1, 'a', false]]);
    expect(await readAll(reader)).toEqual([]);
  });
});

test('as malcsm/broadcast: a full reader alone loses the newest, and reads on after the close', async () => {
  const broker = createBroker({ overflow: 'drop-newest' });
  const readers = [5, 5, 2].map((capacity) => broker.subscribe('n', { capacity }));
  expect(range(5).map((n) => broker.publish('n', n))).not.toContain(false);
  broker.close();
  expect(await Promise.all(readers.map(readAll))).toEqual([range(5), range(5), [0, 1]]);
  expect(readers.map(({ dropped }) => dropped)).toEqual([0, 0, 3]);
});

describe('as caster', () => {
  test('a source fans out to five readers with room for 1, and its end closes all', async () => {
    const broker = createBroker({ capacity: 1 });
    const readers = range(5).map(() => readAll(broker.subscribe('n')));
    await pipe(range(100), broker, 'n', { close: true });
    expect(await Promise.all(readers)).toEqual(range(5).map(() => range(100)));
    expect(broker.closed).toBe(true);
  });

  test('cancelling ends one reader or the whole, and later calls say so', async () => {
    const [one, whole] = [new AbortController(), new AbortController()];
    const broker = createBroker({ signal: whole.signal });
    const a = readAll(broker.subscribe('n', { signal: one.signal }));
    const b = readAll(broker.subscribe('n'));
    one.abort();
    broker.publish('n', 1);
    whole.abort();
    await broker.done;
    expect([await a, await b]).toEqual([[], [1]]);
    expect([broker.publish('n', 2), broker.subscribe('n').closed]).toEqual([false, true]);
    expect((await broker.publishAndWait('n', 2)).failures[0]?.code).toBe('closed');
  });
});

describe('as spub', () => {
  test('one of three misses its deadline, and a retry reaches it alone', async () => {
    vi.useFakeTimers();
    const { broker, failures } = watched({ capacity: 0, timeout: 1000 });
    const quick = ['a', 'b'].map((id) => readAll(broker.subscribe('n', { id })));
    const slow = broker.subscribe('n', { id: 'slow', timeout: 50 });
    const sent = broker.publishAndWait('n', 'hello');
    await vi.advanceTimersByTimeAsync(50);
    expect(await sent).toEqual({ ok: false, delivered: 2, failures });
    expect(brief(failures)).toEqual([['timeout', 'hello', 'slow', false]]);

    const { message, subscriberId } = failures[0]!;
    const late = readAll(slow);
    await broker.publishAndWait(message.topic, message.payload, { to: subscriberId });
    broker.close();
    expect(await Promise.all([...quick, late])).toEqual([['hello'], ['hello'], ['hello']]);
  });

  test('duplicate, empty and unknown ids, and a shutdown mid-send, each have their error', async () => {
    const { broker, failures } = watched({ capacity: 0 });
    broker.subscribe('n', { id: 'a' });
    const failsWith = (code: string) => expect.objectContaining({ code });
    expect(() => broker.subscribe('/n', { id: 'a' })).toThrow(failsWith('duplicate-subscriber'));
    expect(() => broker.subscribe('n', { id: '' })).toThrow(failsWith('invalid-option'));
    expect(broker.publish('n', 1, { to: 'nobody' })).toBe(false);
    const sent = broker.publishAndWait('n', 2);
    broker.close();
    broker.publish('n', 3);
    expect((await sent).ok).toBe(false);
    expect(brief(failures)).toEqual([
      ['unknown-subscriber', 1, 'nobody', false],
      ['closed', 2, 'a', false],
      ['closed', 3, undefined, false],
    ]);
  });
});

test.each([
  [3, [2, 3, 4, 'live']],
  [0, ['live']],
])('as broadcaster: a late reader with a backlog of %i', async (backlog, expected) => {
  const broker = createBroker({ backlog });
  for (const n of range(5)) broker.publish('n', n);
  const reader = broker.subscribe('n');
  broker.publish('n', 'live');
  broker.close();
  expect(await readAll(reader)).toEqual(expected);
  expect(await reader.next()).toEqual({ done: true, value: undefined });
});

test('as borud/broker: paths, deadlines, queue lengths, and no logger but your own', async () => {
  const spies = (['log', 'warn', 'error'] as const).map((level) => vi.spyOn(console, level));
  const broker = createBroker();
  const log: string[] = [];
  broker.observe(({ type }) => log.push(type));
  const kitchen = broker.subscribe('/house/kitchen', { capacity: 2, timeout: 5 });
  for (const topic of ['/house/kitchen', '/house/kitchen/temp', '/house/hall']) {
    broker.publish(topic, topic);
  }
  const late = await broker.publishAndWait('/house/kitchen', 'late', { timeout: 10_000 });
  expect([late.failures[0]?.code, kitchen.queued]).toEqual(['timeout', 2]);
  broker.close();
  expect(await readAll(kitchen)).toEqual(['/house/kitchen', '/house/kitchen/temp']);
  expect(log.join(' ')).toBe('subscribe publish publish publish publish failure unsubscribe close');
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

describe('as megaphone', () => {
  test('async handlers overlap; close lets them finish and ignores later publishes', async () => {
    const broker = createBroker();
    const gate = deferred();
    const steps: string[] = [];
    broker.subscribe('n', async (n) => {
      steps.push(`start ${String(n)}`);
      await gate.promise;
      steps.push(`end ${String(n)}`);
    });
    broker.publish('n', 1);
    broker.publish('n', 2);
    broker.close();
    broker.publish('n', 3);
    gate.resolve();
    expect(await broker.drain()).toEqual({ drained: true, unprocessed: [] });
    expect(steps).toEqual(['start 1', 'start 2', 'end 1', 'end 2']);
  });

  test('one subscriber drains, or all with a deadline', async () => {
    const broker = createBroker();
    const quick = broker.subscribe('n', () => sleep(1));
    broker.subscribe('n', never, { id: 'stuck' });
    broker.publish('n', 1);
    expect((await quick.drain()).drained).toBe(true);
    expect([quick.closed, broker.closed]).toEqual([true, false]);
    const { drained, unprocessed } = await broker.drain({ timeout: 5 });
    expect([drained, brief(unprocessed)]).toEqual([false, [['closed', 1, 'stuck', true]]]);
  });
});

describe('as the pubSub worker pool', () => {
  test('two workers and a queue of 100: then it blocks, or drops and logs', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const broker = createBroker();
    const gate = deferred();
    const work = vi.fn(() => gate.promise);
    const pool = broker.subscribe('job', work, { concurrency: 2, capacity: 100 });
    for (const n of range(104)) broker.publish('job', n);
    const blocked = broker.publishAndWait('job', 'blocked');
    expect([work.mock.calls.length, pool.queued, pool.dropped]).toEqual([2, 100, 2]);
    expect(warn).toHaveBeenCalledOnce();
    expect(await isSettled(blocked)).toBe(false);
    gate.resolve();
    await broker.drain();
    expect([(await blocked).ok, work.mock.calls.length]).toEqual([true, 103]);
  });

  test('one id leaves one topic or all, and a throwing handler harms nobody', () => {
    const { broker, failures } = watched();
    const seen: unknown[] = [];
    broker.subscribe('*', () => JSON.parse('{'));
    for (const topic of ['a', 'b', 'c']) broker.subscribe(topic, (n) => seen.push(n), { id: 'x' });
    expect([broker.unsubscribe('x', 'a'), broker.unsubscribe('x', 'a')]).toEqual([true, false]);
    broker.publish('a', 1);
    broker.publish('b', 2);
    expect([broker.unsubscribe('x'), broker.unsubscribe('x')]).toEqual([true, false]);
    broker.publish('c', 3);
    expect([seen, failures.length]).toEqual([[2], 3]);
  });

  test('code written against the interface takes a fake', async () => {
    const sent: unknown[] = [];
    const fake: Broker = {
      ...createBroker(),
      publishAndWait: async (_, ...[payload]) => ({
        ok: true,
        delivered: sent.push(payload),
        failures: [],
      }),
    };
    await pipe([1, 2], fake, 'n');
    expect(sent).toEqual([1, 2]);
  });
});

describe('as Go-Simple-Pubsub', () => {
  test('five workers handle each message once, and publishing to nobody is an error', async () => {
    const { broker, failures } = watched();
    expect(broker.publish('job', 'early', { requireSubscriber: true })).toBe(false);
    const ids: number[] = [];
    let [running, most] = [0, 0];
    const work = async (_: unknown, { id }: Message) => {
      most = Math.max(most, ++running);
      await sleep();
      running--;
      ids.push(id);
    };
    broker.subscribe('job', work, { concurrency: 5 });
    for (const n of range(30)) broker.publish('job', n, { requireSubscriber: true });
    await broker.drain();
    expect([ids.length, new Set(ids).size, most]).toEqual([30, 30, 5]);
    expect(brief(failures)).toEqual([['no-subscribers', 'early', undefined, false]]);
  });

  test('what is unhandled at shutdown is saved, and published at the next start', async () => {
    const first = createBroker();
    first.subscribe('job', (n) => n !== 0 && never(), { concurrency: 1 });
    for (const n of range(4)) first.publish('job', n);
    const saved = JSON.stringify((await first.drain({ timeout: 0 })).unprocessed);

    const second = createBroker({ backlog: 9 });
    for (const { message } of JSON.parse(saved)) second.publish(message.topic, message.payload);
    expect(payloads(second.backlog('job'))).toEqual([1, 2, 3]);
  });
});

describe('as mdawar/pubsub', () => {
  test('one subscription on three topics leaves two; topics and subscribers are counted', () => {
    const broker = createBroker();
    const seen: Message[] = [];
    const subscription = broker.subscribe([1, 2, 3], (_, message) => seen.push(message));
    broker.subscribe(3, () => {});
    expect([broker.topics(), broker.subscribers(3).length]).toEqual([[1, 2, 3], 2]);
    subscription.unsubscribe([1, 3]);
    for (const topic of [1, 2, 3]) broker.publish(topic, 'x', { sender: 'me' });
    expect(seen).toEqual([{ id: 2, topic: 2, payload: 'x', sender: 'me' }]);
    expect([broker.topics(), subscription.patterns]).toEqual([[2, 3], [2]]);
  });

  test('a slow reader delays none of 99 others; timeout and cancel are told apart', async () => {
    const broker = createBroker({ capacity: 0 });
    broker.subscribe('n', { id: 'slow' });
    const reads = range(99).map(() => broker.subscribe('n').next());
    const cancel = new AbortController();
    const cancelled = broker.publishAndWait('n', 1, { signal: cancel.signal });
    expect(await isSettled(Promise.all(reads))).toBe(true);
    cancel.abort('enough');
    expect(await cancelled).toMatchObject({
      delivered: 99,
      failures: [{ code: 'aborted', subscriberId: 'slow', cause: 'enough' }],
    });
    const timedOut = await broker.publishAndWait('n', 2, { timeout: 1, to: 'slow' });
    expect(brief(timedOut.failures)).toEqual([['timeout', 2, 'slow', false]]);
  });

  test('a try-publish skips whoever is not ready', async () => {
    const { broker, failures } = watched({ capacity: 0 });
    broker.subscribe('n', { id: 'away' });
    const ready = broker.subscribe('n').next();
    broker.publish('n', 1);
    expect((await ready).value?.payload).toBe(1);
    expect(brief(failures)).toEqual([['overflow', 1, 'away', false]]);
  });
});
