import { jetstream } from '@nats-io/jetstream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { payloads, range } from '../../../../../test/support/helpers.js';
import { natsWorld, until } from '../../../../../test/support/nats.js';
import { runNode } from '../../../../../test/support/run-node.js';

test('a new process gets the stream as history, however long', async () => {
  const { machine, operator } = await natsWorld();
  const a = await machine();
  for (const n of range(100)) a.broker.publish('chat', n);
  await a.link.close();
  await (await operator()).store('app.chat', range(12_000).slice(100));
  const late = await machine();
  expect([late.kept(), late.heard, a.errors]).toEqual([range(12_000), [], []]);
  expect(late.states()).toEqual(['connecting', 'connected']);
});

test('of 100,000 messages, a client downloads little more than it keeps', async () => {
  const { machine, operator } = await natsWorld();
  const admin = await operator();
  await admin.create();
  const subjectOf = (n: number) => {
    if (n < 10) return 'app.chat.quiet';
    if (n < 60) return `app.mixed.${n}`;
    return n % 2 ? `app.rooms.${n % 100}` : n % 4 ? 'app.admin' : 'app.mixed.busy';
  };
  await admin.store(
    subjectOf,
    range(100_000).map((n) => [n, 'x'.repeat(180)]),
  );

  for (const [topic, backlog, kilobytes] of [
    ['chat', 100, 20],
    ['admin', 10, 30],
    ['admin', 0, 10],
    ['rooms', 1, 30],
    ['rooms', 10, 400],
    ['mixed', 10, 200],
  ] as const) {
    const client = await machine({ topics: [topic], broker: { backlog } });
    const counts = new Map<string, number>();
    const expected = range(100_000)
      .reverse()
      .filter((n) => {
        const subject = subjectOf(n);
        const count = counts.set(subject, (counts.get(subject) ?? 0) + 1).get(subject)!;
        return subject.startsWith(`app.${topic}`) && count <= backlog;
      });
    expect(client.kept().map((payload) => (payload as number[])[0])).toEqual(expected.reverse());
    expect(client.connection.stats().inBytes, `${topic}, ${backlog}`).toBeLessThan(kilobytes * 1e3);
    expect([client.heard, client.errors]).toEqual([[], []]);
  }
}, 180_000);

test('whatever the stream holds, the backlog gets the last messages of each listed topic', async () => {
  const { client, machine, operator } = await natsWorld();
  const [admin, connection] = [await operator(), await client()];
  const topic = fc.constantFrom('a', 'a/1', 'a/2', 'a/1/x', 'b', 'b/1', 'c/1');
  const runs = fc.array(fc.tuple(topic, fc.constantFrom(1, 2, 7, 150)), { maxLength: 12 });
  const patterns = fc.subarray(['a', 'a/*', 'a/1', '*/1', 'b', '/'], { minLength: 1 });
  const limit = fc.constantFrom(0, 1, 3, 40);
  await fc.assert(
    fc.asyncProperty(runs, patterns, limit, limit, async (given, topics, most, other) => {
      const stored = given.flatMap(([name, count]) => range(count).map(() => name));
      await admin.create();
      await admin.store((n) => `app.${stored[n]!.replaceAll('/', '.')}`, range(stored.length));
      const options = { backlog: { '/': most, 'a/1': other } };
      const late = await machine({ topics, connection, broker: options });
      await late.link.close();
      await admin.streams.delete('APP');

      const isListed = (name: string) =>
        topics.some(
          (each) => each === '/' || RegExp(`^${each.replace('*', '\\w')}(/|$)`).test(name),
        );
      const expected = range(stored.length).filter((n) => {
        const newer = stored.slice(n + 1).filter((name) => name === stored[n]).length;
        return isListed(stored[n]!) && newer < (stored[n]!.startsWith('a/1') ? other : most);
      });
      expect([late.kept(), late.heard, late.errors]).toEqual([expected, [], []]);
    }),
    { seed: 7, numRuns: 40 },
  );
}, 180_000);

test('an older message takes the room of one that is unreadable, or that a schema refuses', async () => {
  const { machine, operator } = await natsWorld();
  const admin = await operator();
  await admin.create();
  await admin.store('app.chat', [...range(1000), 'no number']);
  await jetstream(admin.connection).publish('app.chat', 'no JSON');
  const schemas = { chat: z.number().refine(async () => true) };
  const late = await machine({ broker: { backlog: 1 }, schemas });
  expect([late.kept(), late.reported()]).toEqual([
    [999],
    [
      ['invalid-frame', 'chat'],
      ['invalid-payload', 'chat'],
    ],
  ]);
});

test('what is published while history is read comes live, once', async () => {
  const { open, operator } = await natsWorld();
  const admin = await operator();
  await admin.create();
  await admin.store('app.chat', range(3000));
  const late = await open({ broker: { backlog: 1500 } });
  late.broker.publish('chat', 'own');
  await until(() => expect(late.status().unsent).toBe(0));
  await admin.store('app.chat', ['other']);
  await late.link.ready;
  await until(() => expect(late.heard).toEqual(['own', 'other']));
  expect(payloads(late.broker.backlog())).toEqual([...range(3000).slice(-1498), 'own', 'other']);
});

test.each([
  [400, 500_000],
  [3000, 100_000],
])(
  '%i messages of %i bytes are read in a 256 MB heap, with no drop',
  async (count, size) => {
    const limits = { maxPayload: 2 ** 20, jetStream: 'max_file_store: 1GB' };
    const { server, operator } = await natsWorld('max_pending: 8MB', limits);
    const admin = await operator();
    await admin.create();
    const text = 'x'.repeat(size);
    await admin.store(
      'app.chat',
      range(count).map((n) => ({ n, text })),
    );
    // The backlog asks for every message, and is cleared as they come.
    const printed = await runNode(
      `import { createBroker } from '@belfry/core';
       import { bridge } from '@belfry/core/bridge';
       import { nats } from '@belfry/core/nats';
       import { connect } from '@nats-io/transport-node';
       const connection = await connect({ servers: '${server.servers}' });
       const broker = createBroker({ backlog: 10_000 });
       broker.subscribe('chat', ({ n }) => { count += n === count; broker.clearBacklog(); }, { replay: 'always' });
       let count = 0;
       const link = bridge(broker, nats(connection, { prefix: 'app', stream: 'APP' }), {
         topics: 'chat', onError: (error) => console.log(error.message),
       });
       while (count < ${count}) await new Promise((resolve) => setTimeout(resolve, 20));
       console.log(count);
       await link.close();
       await connection.close();`,
      ['--max-old-space-size=256'],
    );
    expect(printed).toBe(`${count}`);
    expect(server.log()).not.toContain('Slow Consumer');
  },
  180_000,
);

test('a refused message gives way to an older one that the search for others has passed', async () => {
  const { machine, operator } = await natsWorld();
  const admin = await operator();
  await admin.create();
  const rare = range(20).map((n) => `app.chat.rare${n}`);
  await admin.store((n) => rare[n % 20]!, range(40));
  await admin.store('app.chat.busy', range(300));
  await admin.store('app.chat.a', [1]);
  await admin.store('app.chat.busy', range(300));
  await admin.store('app.chat.a', [2, 'refused']);
  const schemas = { chat: z.number() };
  const a = await machine({ broker: { backlog: 2 }, topics: ['chat/*'], schemas });
  expect(payloads(a.broker.backlog('chat/a'))).toEqual([1, 2]);
});
