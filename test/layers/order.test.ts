import { bridge } from '@belfry/core/bridge';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { range } from '../support/helpers.js';
import {
  envelope,
  historyFrame,
  liveFrame,
  manual,
  peer,
  settle,
  wire,
} from '../support/layers.js';

afterEach(() => void vi.useRealTimers());

async function fed(backlog = 100) {
  const [own, { transport, feed }] = [peer({ backlog }), manual()];
  await bridge(own.broker, transport, own.options).ready;
  return { ...own, feed };
}

describe('bridged brokers', () => {
  test.each([1, 9])(
    'with a backlog of %i end on what came while they were apart',
    async (backlog) => {
      const [a, b, channel] = [peer({ backlog }), peer({ backlog }), wire()];
      const bridges = await channel.join(a, b);
      a.broker.publish('chat', 'packed');
      await settle();
      await Promise.all(bridges.map(({ close }) => close()));
      a.broker.publish('chat', 'shipped');
      await channel.join(a, b);
      expect([a.kept(), b.kept()]).toEqual(Array(2).fill(['packed', 'shipped'].slice(-backlog)));
    },
  );

  test('that publish at once each hear both, and keep the same one', async () => {
    const [a, b] = [peer({ backlog: 1 }), peer({ backlog: 1 })];
    await wire().join(a, b);
    a.broker.publish('chat', 'dark');
    b.broker.publish('chat', 'light');
    await settle();
    expect([a.heard, b.heard]).toEqual([
      ['dark', 'light'],
      ['light', 'dark'],
    ]);
    expect([a.kept(), b.kept()]).toEqual([['light'], ['light']]);
  });

  test('agree that a restored snapshot is older than everything', async () => {
    const [a, b] = [peer(), peer()];
    await wire().join(a, b);
    a.broker.publish('chat', 'live');
    b.broker.restore({ version: 1, messages: [{ id: 1, topic: 'chat', payload: 'restored' }] });
    await settle();
    expect([a.kept(), b.kept()]).toEqual(Array(2).fill(['restored', 'live']));
  });

  test.each([
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ])('pass history through two with no room, linked in the order %i, %i, %i', async (...order) => {
    const chain = [await fed(), peer({ backlog: 1 }), peer({}), await fed()];
    for (const n of range(3)) chain[0]!.broker.publish('chat', n);
    for (const n of range(3)) chain[3]!.broker.publish('chat', n + 3);
    for (const n of order) await wire().join(chain[n]!, chain[n + 1]!);
    expect(chain.map(({ kept }) => kept())).toEqual([range(6), [5], [], range(6)]);
  });

  test('with equal limits send no backlog for a newcomer further away', async () => {
    const [worker, tab, late, channel] = [peer(), peer(), peer(), wire()];
    const port = wire();
    worker.broker.publish('chat', 1);
    await port.join(worker, tab);
    await channel.join(tab);
    const overheard: unknown[] = [];
    const receive = (frame: unknown) => void overheard.push((frame as { type: string }).type);
    port.transport.open({ topics: [], receive, report() {} });
    await channel.join(late);
    expect([late.kept(), overheard]).toEqual([[1], ['hello']]);
  });
});

describe('handlers', () => {
  test('hear a live message once, though it belongs further back or came as history first', async () => {
    const a = await fed(2);
    a.feed(historyFrame([envelope(2, 'b'), envelope(3, 'c')]));
    for (const frame of [liveFrame(3, 'c'), liveFrame(1, 'a'), liveFrame(3, 'c')]) a.feed(frame);
    expect([a.heard, a.kept()]).toEqual([
      ['c', 'a'],
      ['b', 'c'],
    ]);
  });

  test("with replay: 'always' hear later history once, and none older than they have heard", async () => {
    const a = await fed();
    const [always, plain] = [[] as unknown[], [] as unknown[]];
    a.broker.subscribe('chat', (payload) => void always.push(payload), { replay: 'always' });
    a.broker.subscribe('chat', (payload) => void plain.push(payload), { replay: true });
    a.feed(historyFrame([envelope(3, 'c'), envelope(2, 'b')]));
    a.feed(historyFrame([envelope(1, 'a'), envelope(3, 'c'), envelope(4, 'd')]));
    a.feed(historyFrame([envelope(0, 'other', { topic: 'chat/other' })]));
    a.feed(liveFrame(4, 'd'));
    expect([always, plain]).toEqual([['b', 'c', 'd', 'other'], ['d']]);
  });
});

describe('a wrong time', () => {
  test.each([2 ** 53 - 1, -(2 ** 53 - 1), 5.5e15, 4e15])(
    'of %d pins nothing and silences nobody',
    async (time) => {
      const [a, b] = [await fed(1), peer({ backlog: 1 })];
      await wire().join(a, b);
      a.feed(liveFrame(1, 'wrong', { time }));
      await settle();
      for (const [n, from] of [a, b, a].entries()) {
        from.broker.publish('chat', n);
        await settle();
        expect([a.kept(), b.kept()]).toEqual([[n], [n]]);
      }
      expect([b.heard, a.errors, b.errors]).toEqual([['wrong', 0, 1, 2], [], []]);
    },
  );

  test.each([2 ** 53 - 1, 4e15])(
    'of %d in a clear keeps nothing out that comes later',
    async (time) => {
      const [a, b] = [await fed(), peer()];
      await wire().join(a, b);
      a.feed(historyFrame([], { clears: [{ pattern: 'chat', origin: 'x', time, at: 9e15 }] }));
      await settle();
      b.broker.publish('chat', 'later');
      await settle();
      expect([a.kept(), b.kept()]).toEqual([['later'], ['later']]);
    },
  );
});

describe('places', () => {
  const place = (sequence: number) => ({ stream: 's', sequence, time: 1000 + sequence });
  const placing = (sequence: number, at: number) => ({
    origin: 'x',
    sequence,
    topic: 'chat',
    place: place(at),
  });

  test('win over stamps, on every bridged broker and on a newcomer', async () => {
    const [a, b, late, channel] = [await fed(), peer(), peer(), wire()];
    await channel.join(a, b);
    a.feed(liveFrame(1, 'second', { place: place(2), time: 1 }));
    a.feed(historyFrame([envelope(2, 'first', { place: place(1), time: 3e15 })]));
    a.feed(liveFrame(3, 'third', { place: place(3), time: 0 }));
    await channel.join(late);
    expect([a.kept(), b.kept(), late.kept()]).toEqual(Array(3).fill(['first', 'second', 'third']));
  });

  test('that come later move their messages, on every bridged broker', async () => {
    const [a, b] = [await fed(), peer()];
    await wire().join(a, b);
    a.feed(liveFrame(1, 'second'));
    a.feed(liveFrame(2, 'first'));
    a.feed(historyFrame([], { places: [placing(2, 1), placing(1, 2)] }));
    await settle();
    expect([a.kept(), b.kept(), b.heard]).toEqual([
      ['first', 'second'],
      ['first', 'second'],
      ['second', 'first'],
    ]);
  });

  test('that overtake their messages wait for them', async () => {
    const a = await fed();
    a.feed(historyFrame([], { places: [placing(1, 1)] }));
    a.feed(liveFrame(2, 'second', { place: place(2) }));
    a.feed(liveFrame(1, 'first', { time: 3e15 }));
    expect(a.kept()).toEqual(['first', 'second']);
  });

  test('that a broker missed come with the next greeting', async () => {
    const [a, b, channel] = [await fed(), peer(), wire()];
    await channel.join(a, b);
    a.feed(liveFrame(1, 'second'));
    a.feed(liveFrame(2, 'first'));
    await channel.setOnline(false);
    a.feed(historyFrame([], { places: [placing(2, 1), placing(1, 2)] }));
    await channel.setOnline(true);
    expect(b.kept()).toEqual(['first', 'second']);
  });
});
