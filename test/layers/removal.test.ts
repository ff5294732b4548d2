import type { BrokerEvent } from '@belfry/core';
import { bridge } from '@belfry/core/bridge';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { range } from '../support/helpers.js';
import {
  historyFrame,
  liveFrame,
  manual,
  peer,
  settle,
  wire,
  type Peer,
} from '../support/layers.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);
const everywhere = { everywhere: true };

function clearsOf({ broker }: Peer) {
  const events: BrokerEvent[] = [];
  broker.observe((event) => event.type === 'clear' && events.push(event));
  return events;
}

describe('a clear', () => {
  test('stays local without everywhere', async () => {
    const [a, b] = [peer(), peer()];
    await wire().join(a, b);
    a.broker.publish('chat', 1);
    a.broker.clearBacklog();
    await settle();
    expect([a.kept(), b.kept()]).toEqual([[], [1]]);
  });

  test('goes round a ring once, and observers hear of it though it takes nothing', async () => {
    const ring = range(4).map(() => peer());
    for (const n of range(4)) await wire().join(ring[n]!, ring[(n + 1) % 4]!);
    const events = ring.map(clearsOf);
    ring[0]!.broker.clearBacklog('chat', everywhere);
    await settle();
    expect(events).toEqual(
      Array(4).fill([{ type: 'clear', patterns: ['chat'], everywhere: true }]),
    );
  });

  test('from before a newcomer came is no event there, nor beyond it', async () => {
    const [a, late, beyond] = [peer(), peer(), peer()];
    const events = [late, beyond].map(clearsOf);
    await wire().join(late, beyond);
    a.broker.clearBacklog('chat', everywhere);
    await wire().join(a, late);
    expect(events).toEqual([[], []]);
  });

  test('reaches only the topics that both ends list', async () => {
    const [a, b] = [peer(), peer()];
    a.options.topics = ['chat', 'a-only'];
    b.options.topics = ['chat', 'b-only'];
    await wire().join(a, b);
    for (const topic of ['chat', 'a-only', 'b-only', 'local']) b.broker.publish(topic, topic);
    await settle();
    a.broker.clearBacklog(undefined, everywhere);
    await settle();
    expect(b.kept()).toEqual(['a-only', 'b-only', 'local']);
  });

  test('reaches a tab that slept, which brings nothing back and keeps what came after', async () => {
    const [a, sleeper, channel] = [peer(), peer(), wire()];
    const [, asleep] = await channel.join(a, sleeper);
    a.broker.publish('chat', 'user');
    await settle();
    await asleep!.close();
    sleeper.broker.publish('chat', 'unseen, before');
    await pass(10);
    a.broker.clearBacklog('chat', everywhere);
    await pass(10);
    sleeper.broker.publish('chat', 'after');
    await channel.join(sleeper);
    expect([a.kept(), sleeper.kept()]).toEqual([['after'], ['after']]);
  });

  test('is remembered for the last 1,000 patterns', async () => {
    const [a, sleeper] = [peer(), peer()];
    await wire().join(sleeper);
    for (const n of [0, 1, 1000]) sleeper.broker.publish(`chat/${n}`, n);
    await pass(10);
    for (const n of range(1001)) a.broker.clearBacklog(`chat/${n}`, everywhere);
    await wire().join(a, sleeper);
    expect([a.kept(), sleeper.kept()]).toEqual([[0], [0]]);
  });
});

test('a withdrawal reaches bridged brokers, also one that was away', async () => {
  const [a, b, away, server, channel] = [peer(), peer(), peer(), manual(), wire()];
  await bridge(a.broker, server.transport, a.options).ready;
  const [, , leaving] = await channel.join(a, b, away);
  server.feed(liveFrame(1, 'kept'));
  server.feed(liveFrame(2, 'refused'));
  await settle();
  await leaving!.close();
  server.feed(historyFrame([], { withdrawals: [{ origin: 'x', sequence: 2, topic: 'chat' }] }));
  await settle();
  expect([a.kept(), b.kept(), away.kept()]).toEqual([['kept'], ['kept'], ['kept', 'refused']]);
  await channel.join(away);
  expect([a.kept(), b.kept(), away.kept()]).toEqual(Array(3).fill(['kept']));
});

describe('maxAge', () => {
  const options = { backlog: 9, maxAge: 1000 };

  test('counts from the publish, also on a broker that got the message later', async () => {
    const [a, late, channel] = [peer(options), peer(options), wire()];
    a.broker.publish('chat', 'typing');
    await pass(600);
    await channel.join(a, late);
    await pass(399);
    expect([a.kept(), late.kept()]).toEqual([['typing'], ['typing']]);
    await pass(1);
    expect([a.kept(), late.kept()]).toEqual([[], []]);
  });

  test('keeps out history that a broker with no maxAge still holds', async () => {
    const [a, late] = [peer(), peer(options)];
    await wire().join(a);
    a.broker.publish('chat', 'stale');
    await pass(1000);
    a.broker.publish('chat', 'fresh');
    await wire().join(a, late);
    expect(late.kept()).toEqual(['fresh']);
  });

  test.each([-300_000, 300_000])(
    'gives a live message its full age, from a clock %i ms off',
    async (skew) => {
      const [a, { transport, feed }] = [peer(options), manual()];
      await bridge(a.broker, transport, a.options).ready;
      feed(liveFrame(1, 'typing', { time: (Date.now() + skew) * 1000 }));
      await pass(999);
      expect(a.kept()).toEqual(['typing']);
      await pass(1);
      expect(a.kept()).toEqual([]);
    },
  );

  test('is not stretched by a stamp that has followed a fast clock', async () => {
    const [a, b, { transport, feed }] = [peer(options), peer(options), manual()];
    await bridge(a.broker, transport, a.options).ready;
    feed(liveFrame(1, 'fast', { time: (Date.now() + 300_000) * 1000 }));
    a.broker.publish('chat', 'own');
    await pass(600);
    await wire().join(a, b);
    await pass(400);
    expect([a.kept(), b.kept()]).toEqual([[], []]);
  });
});
