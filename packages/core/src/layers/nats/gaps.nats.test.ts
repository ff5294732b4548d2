import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { persist } from '@belfry/core/persist';
import type { StreamAPI } from '@nats-io/jetstream';
import { describe, expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { peer } from '../../../../../test/support/layers.js';
import {
  linkTabs,
  memoryStorage,
  natsWorld,
  shiftClock,
  until,
} from '../../../../../test/support/nats.js';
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
    await admin.create({ max_msgs: 2500 });
    let open!: () => void;
    const gate = new Promise<void>((resolve) => (open = resolve));
    const a = await machine({ schemas: slowSchemas(() => gate), topics: ['chat/*'] });
    // The stream drops nothing until the reader has all that it asked for, and so is behind.
    await admin.store('app.chat.room', range(2500));
    await until(async () =>
      expect(await admin.consumers.list('APP').next()).toMatchObject([{ num_waiting: 0 }]),
    );
    await admin.store('app.chat.room', range(6000).slice(2500));
    open();
    await until(() => expect(a.heard.at(-1)).toBe(5999));
    expect(a.heard.length).toBeLessThan(6000);
    expect(a.reported()).toContainEqual(['gap', undefined]);
  });

  test('is reported when a schema outlasts the open pull, and the stream moves on', async () => {
    const { machine, operator } = await natsWorld();
    const admin = await operator();
    await admin.create({ max_msgs: 3 });
    let open!: () => void;
    const gate = new Promise<void>((resolve) => (open = resolve));
    const a = await machine({ schemas: slowSchemas(() => gate), topics: ['chat/*'] });
    await admin.store('app.chat.room', ['slow']);
    await until(async () =>
      expect(await admin.consumers.list('APP').next()).toMatchObject([{ num_waiting: 0 }]),
    );
    await admin.store('app.chat.room', range(10));
    await a.connection.flush();
    shiftClock(performance, 600);
    open();
    await until(() => expect(a.heard).toEqual(['slow', 7, 8, 9]));
    expect(a.reported()).toEqual([['gap', undefined]]);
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

describe('a stream that uses its numbers again', () => {
  const broker = { backlog: 1 };
  async function remake({ streams }: { streams: StreamAPI }) {
    const { config } = await streams.info('APP');
    await streams.delete('APP');
    await streams.add(config);
  }

  test.each([2, 8])(
    'is read whole when it is made from its configuration, with %i new',
    async (count) => {
      const { line, machine, operator } = await natsWorld();
      const { connection, cut, mend } = await line();
      const [a, admin] = [await machine({ connection, broker }), await operator()];
      const old = range(5).map((n) => `old ${n}`);
      await admin.store('app.chat', old);
      await until(() => expect(a.heard).toEqual(old));
      cut();
      await remake(admin);
      await admin.store('app.chat', range(count));
      mend();
      await until(() => expect(a.heard).toEqual([...old, ...range(count)]));
      expect([a.kept(), a.reported()]).toEqual([[count - 1], [['gap', undefined]]]);
    },
  );

  test('wins over a stored backlog, and gets nothing back from a tab', async () => {
    const { line, machine, operator } = await natsWorld();
    const [admin, storage] = [await operator(), memoryStorage()];
    const { connection, stall, mend } = await line();
    async function load() {
      const local = peer(broker);
      const stored = persist(local.broker, { ...local.options, storage, key: 'app' });
      await stored.ready;
      return { ...(await machine({ local })), stored };
    }
    const a = await load();
    await admin.store('app.chat', range(5));
    await until(() => expect(a.kept()).toEqual([4]));
    await Promise.all([a.stored.close(), a.link.close()]);
    await remake(admin);
    await admin.store('app.chat', ['new']);
    const [reloaded, tab] = [await load(), await machine({ connection, broker })];
    expect(reloaded.kept()).toEqual(['new']);

    await linkTabs(reloaded, tab);
    stall();
    await admin.store('app.chat', ['live']);
    await until(() => expect(tab.kept()).toEqual(['live']));
    mend();
    await until(() => expect(tab.status().unsent).toBe(0));
    expect((await admin.state()).messages).toBe(2);
  });

  test('is followed when it is put back from a backup', async () => {
    const { server, line, machine, operator } = await natsWorld();
    const { connection, cut, mend } = await line();
    const [a, admin] = [await machine({ connection, broker }), await operator()];
    const [store, backup] = [join(server.folder, 'jetstream'), join(server.folder, 'backup')];
    async function whileDown(job: () => void) {
      await server.kill('SIGINT');
      job();
      await server.start();
      await until(() => admin.connection.rtt());
    }
    await admin.store('app.chat', [0]);
    await whileDown(() => cpSync(store, backup, { recursive: true }));
    await admin.store('app.chat', [1, 2, 3, 4]);
    await until(() => expect(a.heard).toEqual(range(5)));
    cut();
    await whileDown(() => (rmSync(store, { recursive: true }), renameSync(backup, store)));
    await admin.store('app.chat', ['missed']);
    mend();
    await until(() => expect(a.kept()).toEqual(['missed']));
    await admin.store('app.chat', ['live']);
    await until(() => expect(a.heard).toEqual([...range(5), 'live']));
    expect([a.kept(), a.reported()]).toEqual([['live'], [['gap', undefined]]]);
  });
});
