import {
  bridge,
  broadcastChannel,
  messagePort,
  type Link,
  type Transport,
} from '@belfry/core/bridge';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { microtasks, range, sleep, thrownBy } from '../../../../../test/support/helpers.js';
import {
  envelope,
  liveFrame,
  manual,
  peer,
  type Peer,
} from '../../../../../test/support/layers.js';
import { runNode } from '../../../../../test/support/run-node.js';

let channels = 0;
const newChannel = () => broadcastChannel(`test ${process.pid} ${++channels}`);
const join = (transport: Transport, ...peers: Peer[]) =>
  Promise.all(peers.map(({ broker, options }) => bridge(broker, transport, options).ready));

function link(a: Peer, b: Peer) {
  const { port1, port2 } = new MessageChannel();
  return Promise.all([join(messagePort(port1), a), join(messagePort(port2), b)]);
}

const message = (sequence: number, payload: unknown, topic = 'chat') =>
  envelope(sequence, payload, { topic });
const frame = (sequence: number, payload: unknown, topic = 'chat') =>
  liveFrame(sequence, payload, { topic });

describe('a bridge', () => {
  test('carries the listed topics alone, in order, with their senders and no echo', async () => {
    const [a, b] = [peer(), peer()];
    a.options.topics = ['chat', 'a-only'];
    b.options.topics = ['*'];
    await join(newChannel(), a, b);
    a.broker.subscribe('chat', () => {}, { id: 'local' });
    a.broker.publish('secret', 'unlisted');
    a.broker.publish('chat', 'addressed', { to: 'local' });
    b.broker.publish('other', 'unwanted');
    b.broker.publish(Symbol(), 'symbol');
    for (const n of range(3)) a.broker.publish('/chat/room', new Map([[n, n]]), { sender: 'ann' });
    await vi.waitFor(() => expect(b.heard).toHaveLength(5));
    await sleep(20);
    const maps = range(3).map((n) => new Map([[n, n]]));
    expect([a.heard, b.heard]).toEqual([
      ['unlisted', ...maps],
      ['unwanted', 'symbol', ...maps],
    ]);
    expect(b.broker.backlog('chat')[0]).toMatchObject({ topic: '/chat/room', sender: 'ann' });
    expect([a.errors, b.errors]).toEqual([[], []]);
  });

  test('carries the reply of a handler', async () => {
    const [a, b] = [peer(), peer()];
    await link(a, b);
    b.broker.subscribe('chat/ping', () => b.broker.publish('chat/pong', 'pong'));
    a.broker.publish('chat/ping', 'ping');
    await vi.waitFor(() => expect(a.heard).toEqual(['ping', 'pong']));
  });

  test('delivers once and in order in any topology, whatever the delays', async () => {
    const node = fc.nat(4);
    const graph = fc.array(fc.uniqueArray(node, { minLength: 2, maxLength: 3 }), { maxLength: 6 });
    const schedule = fc.array(
      fc.oneof(fc.record({ publish: node }), fc.record({ deliver: fc.nat() })),
      { size: 'medium' },
    );
    await fc.assert(
      fc.asyncProperty(graph, schedule, async (extra, steps) => {
        const peers = range(5).map(() => peer());
        const wires: (() => void)[][] = [];
        for (const members of [...range(4).map((n) => [n, n + 1]), ...extra]) {
          const links: Link[] = [];
          const transport: Transport = {
            open(own) {
              const out = members.map(() => wires[wires.push([]) - 1]!);
              links.push(own);
              return {
                send: (sent) =>
                  links.forEach(
                    (other, n) => other !== own && out[n]!.push(() => other.receive(sent)),
                  ),
                close() {},
                ready: Promise.resolve(),
              };
            },
          };
          await join(transport, ...members.map((n) => peers[n]!));
        }
        const deliver = (choice: number) => {
          const busy = wires.filter((wire) => wire.length);
          busy[choice % busy.length]?.shift()!();
          return busy.length;
        };
        while (deliver(0));
        const sent = peers.map((): string[] => []);
        steps.forEach((step, n) => {
          if ('deliver' in step) return deliver(step.deliver);
          sent[step.publish]!.push(`${step.publish}:${n}`);
          return peers[step.publish]!.broker.publish('chat', `${step.publish}:${n}`);
        });
        for (let n = 0; deliver(n); n++) expect(n).toBeLessThan(10_000);
        for (const { heard } of peers) {
          expect(
            sent.map((_, from) => heard.filter((text) => (text as string).startsWith(`${from}:`))),
          ).toEqual(sent);
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('waits only so long for a message that another is said to come after', async () => {
    vi.useFakeTimers();
    const a = peer();
    const { transport, feed } = manual();
    await join(transport, a);
    feed({ ...frame(2, 'second'), after: 1 });
    feed(frame(3, 'third'));
    expect(a.heard).toEqual([]);
    vi.advanceTimersByTime(1000);
    expect(a.heard).toEqual(['second', 'third']);
    vi.useRealTimers();
  });

  test('waits 1 s in all for five messages that each lack the one before', async () => {
    vi.useFakeTimers();
    const a = peer();
    const { transport, feed } = manual();
    await join(transport, a);
    for (const n of [2, 4, 6, 8, 10]) feed({ ...frame(n, n), after: n - 1 });
    vi.advanceTimersByTime(1000);
    expect([a.heard, vi.getTimerCount()]).toEqual([[2, 4, 6, 8, 10], 0]);
    vi.useRealTimers();
  });

  test('stops waiting for a message that history has brought, or when 10,000 wait', async () => {
    const a = peer();
    const { transport, feed } = manual();
    await join(transport, a);
    feed({ ...frame(2, 'second'), after: 1 });
    feed({ belfry: 1, type: 'history', messages: [message(1, 'first')] });
    expect(a.heard).toEqual(['second']);
    for (const n of range(10_001)) feed({ ...frame(n + 4, n), after: n + 3 });
    expect(a.heard).toEqual(['second', ...range(10_001)]);
  });

  test('warns of an option that it does not have', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    bridge(peer().broker, manual().transport, { topics: 'chat', schema: {} } as never);
    expect(warn.mock.calls.join()).toContain('bridge has no option "schema"');
  });

  test('gives a late tab the others’ backlog once, as history, by the time it is ready', async () => {
    const [a, b, late] = [peer(), peer(), peer()];
    const channel = newChannel();
    a.broker.publish('chat', 1);
    await join(channel, a, b);
    b.broker.publish('chat', 2);
    await vi.waitFor(() => expect(a.heard).toEqual([1, 2]));
    await join(channel, late);
    expect([late.kept(), late.heard, a.kept(), b.kept()]).toEqual([[1, 2], [], [1, 2], [1, 2]]);
  });

  test('passes history down a chain', async () => {
    const [old, tab, worker] = [peer(), peer(), peer()];
    old.broker.publish('chat', 'history');
    await link(tab, worker);
    await link(old, tab);
    expect(tab.kept()).toEqual(['history']);
    await vi.waitFor(() => expect(worker.kept()).toEqual(['history']));
  });

  test('is ready alone, on a channel or a port, and leaves no timer', async () => {
    vi.useFakeTimers();
    const ready = Promise.all([
      join(newChannel(), peer()),
      join(messagePort(new MessageChannel().port1), peer()),
    ]);
    await vi.advanceTimersByTimeAsync(2000);
    await ready;
    expect(vi.getTimerCount()).toBe(0);
    vi.useRealTimers();
  });

  test('delivers a function or a symbol locally, and reports it with its topic', async () => {
    const [a, b] = [peer(), peer()];
    const stuck = [() => {}, { key: Symbol() }];
    for (const payload of [1, stuck[0], 2, 3]) a.broker.publish('chat/old', payload);
    await link(a, b);
    a.errors.length = 0;
    for (const payload of [...stuck, 4]) a.broker.publish('chat/new', payload);
    await vi.waitFor(() => expect(b.kept()).toEqual([1, 2, 3, 4]));
    expect(a.heard.slice(4)).toEqual([...stuck, 4]);
    expect(a.reported().filter(([, topic]) => topic === 'chat/new')).toEqual(
      stuck.map(() => ['unserializable', 'chat/new']),
    );
  });

  test('reports and skips foreign, malformed and newer frames', async () => {
    const a = peer();
    const { transport, feed } = manual();
    await join(transport, a);
    const malformed = [
      { belfry: 1, type: 'message' },
      { belfry: 1, type: 'history', messages: [message(1, 1), null] },
      frame(1, 1, 'chat/*'),
      frame(NaN, 1),
    ];
    for (const each of [
      'hi',
      null,
      { type: 'message' },
      ...malformed,
      { belfry: 2 },
      frame(1, 'good'),
    ])
      feed(each);
    expect(a.errors.map(({ code }) => code)).toEqual([
      ...range(7).map(() => 'invalid-frame'),
      'newer-version',
    ]);
    expect(a.kept()).toEqual(['good']);
  });

  test('checks what comes in against schemas, and keeps the order past async ones', async () => {
    const a = peer();
    const { transport, feed } = manual();
    const slow = z
      .string()
      .trim()
      .refine((text) => sleep(text.length).then(() => true));
    const { ready } = bridge(a.broker, transport, { ...a.options, schemas: { 'chat/text': slow } });
    feed({
      belfry: 1,
      type: 'history',
      messages: [message(1, 5, 'chat/text'), message(2, ' history ', 'chat/text')],
    });
    await ready;
    expect(a.kept()).toEqual(['history']);
    [frame(3, 'the slowest', 'chat/text'), frame(4, 5, 'chat/text'), frame(5, 'unchecked')].forEach(
      feed,
    );
    await vi.waitFor(() => expect(a.heard).toEqual(['the slowest', 'unchecked']));
    expect(a.reported()).toEqual(range(2).map(() => ['invalid-payload', 'chat/text']));
    expect(a.errors[0]!.message).toContain('expected string');
  });

  test('reports a transport that fails, on the console without onError', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const a = peer();
    const cause = new Error('offline');
    const { transport } = manual({
      send() {
        throw cause;
      },
    });
    bridge(a.broker, transport, { topics: 'chat' });
    a.broker.publish('chat', 1);
    expect(error.mock.lastCall![0]).toMatchObject({ code: 'transport', topic: 'chat', cause });
    expect(a.heard).toEqual([1]);
  });

  test('carries nothing once closed', async () => {
    const a = peer();
    const send = vi.fn();
    const { transport, feed } = manual({ send });
    const { close, ready } = bridge(a.broker, transport, a.options);
    await Promise.all([close(), close(), ready]);
    send.mockClear();
    feed(frame(1, 'in'));
    a.broker.publish('chat', 'out');
    await microtasks();
    expect([a.heard, send.mock.calls]).toEqual([['out'], []]);
  });

  test.each<[string, () => unknown]>([
    ['topics undefined', () => bridge(peer().broker, newChannel(), {} as never)],
    ['at least one', () => bridge(peer().broker, newChannel(), { topics: [] })],
    ['stays local', () => bridge(peer().broker, newChannel(), { topics: Symbol() })],
    [
      'Standard Schema',
      () => bridge(peer().broker, newChannel(), { topics: 'a', schemas: { a: {} as never } }),
    ],
    ['transport "tabs"', () => bridge(peer().broker, 'tabs' as never, { topics: 'a' })],
    ['createBroker()', () => bridge(undefined as never, newChannel(), { topics: '*' })],
    ['port null', () => messagePort(null as never)],
    ['channel name ""', () => broadcastChannel('')],
  ])('refuses bad input: %s', (text, call) => {
    expect(thrownBy(call).message).toContain(text);
  });
});

test('a real worker thread answers, and closing the bridges or the broker lets the process exit', async () => {
  const imports = `import { createBroker } from '@belfry/core';
    import { bridge, broadcastChannel, messagePort } from '@belfry/core/bridge';
    import { Worker, parentPort } from 'node:worker_threads';`;
  const printed = await runNode(`${imports}
    const broker = createBroker();
    if (parentPort) {
      bridge(broker, messagePort(parentPort), { topics: 'job' });
      broker.subscribe('job/ask', (n) => (broker.publish('job/answer', n * 2), broker.close()));
    } else {
      const port = bridge(broker, messagePort(new Worker(new URL(import.meta.url))), { topics: 'job' });
      bridge(broker, broadcastChannel('idle'), { topics: 'job' });
      await port.ready;
      broker.publish('job/ask', 21);
      console.log((await broker.next('job/answer')).payload);
      await port.close();
      broker.close();
    }`);
  expect(printed).toBe('42');
});
