import { watchConnection } from '@belfry/core';
import { bridge, messagePort, type Transport } from '@belfry/core/bridge';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  deferred,
  isSettled,
  never,
  range,
  thrownBy,
} from '../../../../../test/support/helpers.js';
import {
  envelope,
  historyFrame,
  liveFrame,
  manual,
  peer,
  settle,
  statusOf,
  wire,
} from '../../../../../test/support/layers.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

describe("a bridge's state", () => {
  test('follows its life, for its own topics alone', async () => {
    const a = peer();
    const states: string[] = [];
    watchConnection(a.broker, 'chat/room', ({ state, unsent }) =>
      states.push(`${state} ${unsent}`),
    );
    const channel = wire();
    const [joined] = await channel.join(a);
    expect(statusOf(a.broker, 'other').state).toBe('local');
    await channel.setOnline(false);
    a.broker.publish('chat', 1);
    await channel.setOnline(true);
    await pass(300);
    await joined!.close();
    expect(states).toEqual([
      'local 0',
      'connecting 0',
      'connected 0',
      'reconnecting 0',
      'reconnecting 1',
      'reconnecting 0',
      'connected 0',
      'local 0',
    ]);
  });

  test('is connected only when the history has passed the schemas', async () => {
    const [a, { transport, feed }, checked] = [peer(), manual(), deferred<boolean>()];
    const schemas = { chat: z.string().refine(() => checked.promise) };
    const { ready } = bridge(a.broker, transport, { ...a.options, schemas });
    feed(historyFrame([envelope(1, 'old')]));
    await settle();
    expect(statusOf(a.broker).state).toBe('connecting');
    checked.resolve(true);
    await ready;
    expect([statusOf(a.broker).state, a.kept()]).toEqual(['connected', ['old']]);
  });

  test('is what its transport says, which may say so while it opens', async () => {
    const [a, { transport, sent, link }] = [peer(), manual({ ready: undefined as never })];
    const offline: Transport = {
      open: (given) => (given.setStatus!({ state: 'connecting' }), transport.open(given)),
    };
    const { ready } = bridge(a.broker, offline, a.options);
    a.broker.publish('chat', 1);
    await pass(5000);
    expect([sent, await isSettled(ready)]).toEqual([[], false]);
    link().setStatus!({ state: 'connected', unsent: 7 });
    expect(sent.map(({ type }) => type)).toEqual(['message', 'history', 'hello']);
    await pass(300);
    expect(await isSettled(ready)).toBe(true);
    expect(statusOf(a.broker)).toMatchObject({ state: 'connected', unsent: 7 });
    expect(thrownBy(() => link().setStatus!({ state: 'open' as never })).message).toContain(
      '"open"',
    );
  });

  test('is failed when the ready of its transport rejects', async () => {
    const a = peer();
    const { transport } = manual({ ready: Promise.reject(new Error('refused')) });
    await bridge(a.broker, transport, a.options).ready;
    expect(statusOf(a.broker)).toMatchObject({ state: 'failed', error: a.errors[0] });
  });

  test('is local again when its transport throws as it opens', () => {
    const a = peer();
    const open = () => {
      throw new Error('no');
    };
    expect(() => bridge(a.broker, { open }, a.options)).toThrow('no');
    expect([statusOf(a.broker).state, vi.getTimerCount()]).toEqual(['local', 0]);
  });

  test('says that ready gave up, 30 s after the last history', async () => {
    const [a, { transport, feed }] = [peer(), manual({ ready: never() })];
    const { ready } = bridge(a.broker, transport, a.options);
    await pass(20_000);
    feed(historyFrame([envelope(1, 1)]));
    await pass(29_999);
    expect(await isSettled(ready)).toBe(false);
    await pass(1);
    expect(await isSettled(ready)).toBe(true);
    expect(statusOf(a.broker)).toMatchObject({ state: 'connecting', error: { code: 'timeout' } });
  });

  test('needs nothing new of a link that a program makes by hand', async () => {
    const [a, b, { port1, port2 }] = [peer(), peer(), new MessageChannel()];
    const wrap = (inner: Transport): Transport => ({
      open: ({ topics, receive, report }) => inner.open({ topics, receive, report }),
    });
    vi.useRealTimers();
    bridge(a.broker, wrap(messagePort(port1)), a.options);
    await bridge(b.broker, wrap(messagePort(port2)), b.options).ready;
    a.broker.publish('chat', 1);
    await expect.poll(() => b.heard, { timeout: 30_000 }).toEqual([1]);
    expect(statusOf(b.broker).state).toBe('connected');
  });
});

describe('after an outage', () => {
  test('each side hears what the other published meanwhile, and both hold one order', async () => {
    const [a, b, channel] = [peer(), peer(), wire()];
    await channel.join(a, b);
    await channel.setOnline(false);
    a.broker.publish('chat', 'first');
    b.broker.publish('chat', 'second');
    await channel.setOnline(true);
    expect([a.heard, b.heard]).toEqual([
      ['first', 'second'],
      ['second', 'first'],
    ]);
    expect([a.kept(), b.kept()]).toEqual([a.heard, a.heard]);
  });

  test.each([
    [3, []],
    [4, [['gap', 'chat']]],
  ])('of %i lost messages and a backlog of 3, the reports are %j', async (count, reports) => {
    const [a, b, channel] = [peer({ backlog: 3 }), peer({ backlog: 3 }), wire()];
    for (const n of range(5)) a.broker.publish('chat', `before ${n}`);
    await channel.join(a);
    a.broker.publish('chat', 'before b came');
    await pass(10);
    await channel.join(b);
    await pass(10);
    await channel.setOnline(false, true);
    for (const n of range(count)) a.broker.publish('chat', n);
    for (const online of [false, true, false, true]) {
      await channel.setOnline(online);
      await pass(1000);
    }
    expect([b.kept(), b.reported(), a.errors]).toEqual([range(count).slice(-3), reports, []]);
  });

  test('what a broker published meanwhile hides no gap, which is reported once a topic', async () => {
    const [a, b, c, channel] = [peer({}), peer({}), peer({}), wire()];
    let link!: Parameters<Transport['open']>[0];
    bridge(a.broker, { open: (given) => channel.transport.open((link = given)) }, a.options);
    await channel.join(b, c);
    await pass(10);
    await channel.setOnline(false, true);
    link.setStatus!({ state: 'reconnecting' });
    b.broker.publish('chat', 'lost');
    c.broker.publish('chat', 'lost too');
    await pass(10);
    a.broker.publish('chat', 'held');
    await channel.setOnline(true, true);
    for (const state of ['connected', 'reconnecting', 'connected'] as const) {
      link.setStatus!({ state });
      await pass(1500);
    }
    expect([b.heard, a.reported()]).toEqual([['lost', 'held'], [['gap', 'chat']]]);
  });

  test('that was too long, the oldest that waited are gone, and that is reported', async () => {
    const [a, b, channel] = [peer({}), peer({}), wire()];
    await channel.join(a, b);
    await channel.setOnline(false);
    for (const n of range(40)) a.broker.publish('chat', `${n} `.padEnd(2 ** 20));
    expect([statusOf(a.broker).unsent, a.reported()]).toEqual([32, [['transport', 'chat']]]);
    await channel.setOnline(true);
    expect(b.heard.map((text) => parseInt(text as string))).toEqual(range(40).slice(8));
  });

  test('that never ends, a drain lists what waits at its deadline', async () => {
    const [a, channel] = [peer(), wire()];
    await channel.join(a);
    await channel.setOnline(false);
    a.broker.publish('chat', 1);
    const drain = a.broker.drain({ timeout: 500 });
    vi.spyOn(console, 'error').mockImplementation(() => {});
    await pass(500);
    expect(await drain).toMatchObject({
      drained: false,
      unprocessed: [{ code: 'closed', taken: false }],
    });
  });
});

test('behind a slow schema 65,536 messages wait, the rest are a gap, and the peers are asked again', async () => {
  const [a, { transport, feed, sent }, checked] = [peer(), manual(), deferred<boolean>()];
  const schemas = { 'chat/slow': z.string().refine(() => checked.promise) };
  await bridge(a.broker, transport, { ...a.options, schemas }).ready;
  feed(liveFrame(1, 'slow', { topic: 'chat/slow' }));
  for (const n of range(70_000)) feed(liveFrame(n + 2, n));
  expect(a.reported()).toEqual([['gap', 'chat']]);
  sent.length = 0;
  checked.resolve(true);
  await settle();
  expect([a.heard.length, a.heard.at(-1)]).toEqual([65_537, 65_535]);
  expect(sent.map(({ type }) => type)).toContain('hello');
});
