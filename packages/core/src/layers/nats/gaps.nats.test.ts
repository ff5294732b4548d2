import { persist } from '@belfry/core/persist';
import { describe, expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { peer } from '../../../../../test/support/layers.js';
import { memoryStorage, natsWorld, until } from '../../../../../test/support/nats.js';
import { historyOf } from '../../history/history.js';

/** Schemas that let each payload pass, after a wait. */
function slowSchemas(wait: () => Promise<void>) {
  const validate = async (value: unknown) => (await wait(), { value });
  return { chat: { '~standard': { version: 1 as const, vendor: 'test', validate } } };
}

describe('a gap', () => {
  test.each([
    ['its limit', { max_msgs: 3 }],
    ['its limit for each subject', { max_msgs_per_subject: 3 }],
  ])('is reported when the stream drops missed messages by %s', async (_, limits) => {
    const { line, machine, operator } = await natsWorld();
    const { connection, cut, mend } = await line();
    const admin = await operator();
    await admin.create(limits);
    await admin.store('app.other', [0]);
    const a = await machine({ connection });
    cut();
    await admin.store('app.chat', range(10));
    mend();
    await until(() => expect(a.heard).toEqual([7, 8, 9]));
    expect(a.reported()).toEqual([['gap', undefined]]);
  });

  test('is reported when the stream overtakes a slow reader', async () => {
    const { machine, operator } = await natsWorld();
    const admin = await operator();
    await admin.create({ max_msgs: 100 });
    let open!: () => void;
    const gate = new Promise<void>((resolve) => (open = resolve));
    const a = await machine({ schemas: slowSchemas(() => gate), topics: ['chat/*'] });
    await admin.store('app.chat.room', range(4000));
    open();
    await until(() => expect(a.heard.at(-1)).toBe(3999));
    expect(a.heard.length).toBeLessThan(4000);
    expect(a.reported()).toContainEqual(['gap', undefined]);
  });

  test('is reported when the stream drops live messages while history is read', async () => {
    const { open, operator } = await natsWorld();
    const admin = await operator();
    await admin.create({ max_msgs: 3 });
    await admin.store('app.chat', ['history']);
    let burst: Promise<void> | undefined;
    const schemas = slowSchemas(() => (burst ??= admin.store('app.chat', range(10))));
    const a = await open({ schemas });
    await until(() => expect(a.heard).toEqual([7, 8, 9]));
    expect(a.reported()).toEqual([['gap', undefined]]);
  });

  test('is not reported for what the stream drops of others while the reader is there', async () => {
    const { line, machine, operator } = await natsWorld();
    const { connection, cut, mend } = await line();
    const admin = await operator();
    await admin.create({ max_msgs: 3 });
    const a = await machine({ connection });
    await admin.store('app.other', range(10));
    // The next pull makes the server look, and its heartbeat tells how far.
    await until(async () => {
      const consumers = await admin.consumers.list('APP').next();
      expect(consumers.map(({ delivered }) => delivered.stream_seq)).toEqual([10, 10]);
    });
    const { inMsgs } = connection.stats();
    await until(() => expect(connection.stats().inMsgs).toBeGreaterThanOrEqual(inMsgs + 4));
    cut();
    await admin.store('app.chat', ['missed']);
    mend();
    await until(() => expect(a.heard).toEqual(['missed']));
    expect(a.errors).toEqual([]);
  });
});

describe('a restart, an edit of the stream and a restart', () => {
  test.each(['bridge', 'operator'])('repeat nothing, in a stream of the %s', async (maker) => {
    const { server, machine, operator } = await natsWorld();
    const [admin, storage] = [await operator(), memoryStorage()];
    if (maker === 'operator') await admin.create();
    async function load() {
      const local = peer();
      const stored = persist(local.broker, { ...local.options, storage, key: 'app' });
      return { ...(await machine({ local })), stored };
    }
    async function restart() {
      await server.kill('SIGINT');
      await server.start();
      await until(() => admin.connection.rtt());
      await until(() => admin.streams.info('APP'));
    }
    const a = await load();
    await admin.store('app.chat', [1, 2]);
    await until(() => expect(a.heard).toEqual([1, 2]));
    await a.stored.close();
    await restart();
    await admin.streams.update('APP', { max_msgs: 500 });
    await restart();
    await admin.store('app.chat', [3]);
    await until(() => expect(a.heard).toContain(3));

    const [reloaded, fresh] = [await load(), await machine()];
    expect([a.heard, reloaded.kept(), fresh.kept()]).toEqual(range(3).map(() => [1, 2, 3]));
    const [here, there] = [a, fresh].map(({ broker }) =>
      broker
        .backlog()
        .map((message) => historyOf(broker).seal(message).place)
        .slice(maker === 'bridge' ? 0 : 2),
    );
    expect([here, a.errors]).toEqual([there, []]);
  });
});

test('a stream that is deleted is made anew, and its messages come after the old one’s', async () => {
  const { machine, operator } = await natsWorld();
  const [a, b, admin] = [await machine(), await machine(), await operator()];
  await admin.store('app.chat', [1, 2]);
  await until(() => expect([a.heard, b.heard]).toEqual(range(2).map(() => [1, 2])));
  await admin.streams.delete('APP');
  a.broker.publish('chat', 3);
  await until(() => expect(b.heard).toEqual([1, 2, 3]));
  await admin.store('app.chat', [4]);
  await until(() => expect([a.kept(), b.kept()]).toEqual(range(2).map(() => [1, 2, 3, 4])));
  expect(b.reported()).toEqual([['gap', undefined]]);
});
