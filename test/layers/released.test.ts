import type { BrokerError } from '@belfry/core';
import { expect, onTestFinished, test } from 'vitest';
import { payloads } from '../support/helpers.js';
import { historyFrame, liveFrame, manual, peer, settle, wire } from '../support/layers.js';
import { loadReleased } from '../support/released.js';
import { bridge } from '@belfry/core/bridge';

const { createBroker } = await loadReleased('core');
const released = await loadReleased('bridge');

/** A tab that still runs the first release. */
function oldTab(...channels: ReturnType<typeof wire>[]) {
  const broker = createBroker({ backlog: 100 });
  const [heard, errors] = [[] as unknown[], [] as BrokerError[]];
  onTestFinished(broker.close);
  broker.subscribe('*', (payload) => void heard.push(payload));
  const join = ({ transport }: ReturnType<typeof wire>) =>
    released.bridge(broker, transport, { topics: 'chat', onError: (error) => errors.push(error) });
  channels.forEach(join);
  return { broker, heard, errors, join, kept: () => payloads(broker.backlog()) };
}

test.each(['old', 'new'])(
  'the %s tab comes first, and both share history and live messages',
  async (first) => {
    const [old, current, channel] = [oldTab(), peer(), wire()];
    old.broker.publish('chat', 'old history', { sender: 'ann' });
    current.broker.publish('chat', 'new history');
    if (first === 'old') old.join(channel);
    await channel.join(current);
    if (first === 'new') old.join(channel);
    await settle();
    old.broker.publish('chat', 'old live');
    await settle();
    current.broker.publish('chat', new Map([['new', 'live']]));
    await settle();

    const live = ['old live', new Map([['new', 'live']])];
    expect([old.heard, current.heard]).toEqual([
      ['old history', ...live],
      ['new history', ...live],
    ]);
    for (const tab of [old, current]) {
      expect(new Set(tab.kept().slice(0, 2))).toEqual(new Set(['old history', 'new history']));
      expect([tab.kept().slice(2), tab.errors]).toEqual([live, []]);
    }
    expect(current.broker.backlog().filter(({ sender }) => sender === 'ann')).toHaveLength(1);
  },
);

test('an old tab skips clears, withdrawals, places and requests with no error and no change', async () => {
  const [current, channel, stream] = [peer({ backlog: 3 }), wire(), manual()];
  const old = oldTab(channel);
  await channel.join(current);
  await bridge(current.broker, stream.transport, current.options).ready;
  const identity = (sequence: number) => ({ origin: 'x', sequence, topic: 'chat' });
  const place = { stream: 's', sequence: 1, time: 1 };
  stream.feed(liveFrame(1, 'placed later', { at: 5, input: 'raw' }));
  stream.feed(liveFrame(2, 'withdrawn'));
  stream.feed(
    historyFrame([], { places: [{ ...identity(1), place }], withdrawals: [identity(2)] }),
  );
  expect(current.kept()).toEqual(['placed later']);
  current.broker.clearBacklog('chat', { everywhere: true });
  await channel.setOnline(false);
  await channel.setOnline(true);
  const both = ['placed later', 'withdrawn'];
  expect([old.heard, old.kept(), old.errors, current.errors]).toEqual([both, both, [], []]);
});

test('what an old tab still holds of a logout comes back to no new tab', async () => {
  const [a, late, channel] = [peer(), peer(), wire()];
  const old = oldTab(channel);
  await channel.join(a);
  old.broker.publish('chat', 'user');
  await settle();
  a.broker.clearBacklog('chat', { everywhere: true });
  await channel.join(late);
  expect([old.kept(), a.kept(), late.kept()]).toEqual([['user'], [], []]);
});

test('an old tab relays between two new ones', async () => {
  const [a, b, first, second] = [peer(), peer(), wire(), wire()];
  const old = oldTab(first, second);
  a.broker.publish('chat', 'history');
  await first.join(a);
  await second.join(b);
  b.broker.publish('chat', 'live');
  await settle();
  expect([a.kept(), old.kept(), b.kept()]).toEqual(Array(3).fill(['history', 'live']));
});

test('an old tab takes what a new one publishes after a frame with an absurd time', async () => {
  const [current, channel, faulty] = [peer(), wire(), manual()];
  const old = oldTab(channel);
  await channel.join(current);
  await bridge(current.broker, faulty.transport, current.options).ready;
  faulty.feed(liveFrame(1, 'absurd', { time: Number.MAX_SAFE_INTEGER }));
  current.broker.publish('chat', 'after');
  await settle();
  old.broker.publish('chat', 'reply');
  await settle();
  expect([old.heard, current.kept()]).toEqual(Array(2).fill(['absurd', 'after', 'reply']));
  expect([old.errors, current.errors]).toEqual([[], []]);
});
