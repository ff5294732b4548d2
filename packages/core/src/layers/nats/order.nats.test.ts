import { persist } from '@belfry/core/persist';
import { headers } from '@nats-io/nats-core';
import { describe, expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { peer, type Peer } from '../../../../../test/support/layers.js';
import {
  linkTabs,
  memoryStorage,
  natsWorld,
  shiftClock,
  until,
} from '../../../../../test/support/nats.js';
import { historyOf } from '../../history/history.js';

const places = ({ broker }: Peer) =>
  broker.backlog().map((message) => historyOf(broker).seal(message).place);

/** The headers of a message from a broker whose clock is off by so many ms. */
function skewed(ms: number, sequence = 1) {
  const fields = headers();
  fields.set('Belfry-Version', '1');
  fields.set('Belfry-Time', `${(Date.now() + ms) * 1000}`);
  fields.set('Nats-Msg-Id', `skewed ${sequence}`);
  return { headers: fields };
}

test('a tab that gets a missed message from another tab still hears it, in its place', async () => {
  const { line, machine, operator } = await natsWorld();
  const { connection, cut, mend } = await line();
  const [a, admin] = [await machine({ connection }), await operator()];
  await admin.store('app.chat', [1, 2, 3]);
  await until(() => expect(a.heard).toEqual([1, 2, 3]));
  cut();
  await admin.store('app.chat', [4]);
  await linkTabs(a, await machine());
  expect([a.heard, a.kept()]).toEqual([
    [1, 2, 3],
    [1, 2, 3, 4],
  ]);
  mend();
  await until(() => expect(a.heard).toContain(4));
  await admin.store('app.chat', [5]);
  await until(() => expect(a.heard).toEqual([1, 2, 3, 4, 5]));
  expect([a.kept(), a.errors]).toEqual([[1, 2, 3, 4, 5], []]);
});

test('machines that publish at once end with the stream’s last, and with the same places', async () => {
  const { machine, operator } = await natsWorld();
  const broker = { backlog: { chat: 100, 'chat/theme': 1 } };
  const [a, b] = [await machine({ broker }), await machine({ broker })];
  for (const n of range(20)) {
    for (const [name, each] of Object.entries({ a, b })) {
      each.broker.publish(n % 2 ? 'chat/theme' : 'chat', `${name}${n}`);
    }
  }
  const ids = a.broker.backlog('chat').filter(({ topic }) => topic === 'chat');
  await until(() => expect([a.heard.length, b.heard.length]).toEqual([40, 40]));
  const late = await machine({ broker });
  for (const each of [a, b]) {
    await until(() => expect([each.kept(), places(each)]).toEqual([late.kept(), places(late)]));
  }
  const last = await (
    await operator()
  ).streams.getMessage('APP', { last_by_subj: 'app.chat.theme' });
  expect(a.broker.backlog('chat/theme')).toMatchObject([{ payload: last!.json() }]);
  expect(a.broker.backlog()).toEqual(expect.arrayContaining(ids));
});

test('one’s own message stands last until the stream has placed it', async () => {
  const { line, machine, operator } = await natsWorld();
  const { connection, cut, mend } = await line();
  const [a, b] = [await machine({ connection }), await machine()];
  cut();
  a.broker.publish('chat', 'own');
  await (await operator()).store('app.chat', ['other']);
  mend();
  for (const each of [a, b]) await until(() => expect(each.kept()).toEqual(['other', 'own']));
  expect(a.heard).toEqual(['own', 'other']);
});

test('a fast clock pins no value, live or through storage', async () => {
  const { machine, operator } = await natsWorld();
  const [admin, storage] = [await operator(), memoryStorage()];
  async function load() {
    const local = peer({ backlog: 1 });
    const stored = persist(local.broker, { ...local.options, storage, key: 'app' });
    return { ...(await machine({ local })), stored };
  }
  const first = await load();
  await admin.connection.request('app.chat', '"fast"', { ...skewed(300_000), timeout: 30_000 });
  await until(() => expect(first.kept()).toEqual(['fast']));
  await first.stored.close();
  await admin.store('app.chat', ['newer']);
  await until(() => expect(first.kept()).toEqual(['newer']));
  expect((await load()).kept()).toEqual(['newer']);
});

test('several filters are heard in the stream’s order, among topics that are not listed', async () => {
  const { line, machine, operator } = await natsWorld();
  const { connection, cut, mend } = await line();
  const a = await machine({ connection, topics: ['a', 'b/*', '*/x'] });
  const admin = await operator();
  const subjects = ['app.a', 'app.other', 'app.b.x', 'app.a.1', 'app.other', 'app.c.x', 'app.b.1'];
  const subjectOf = (n: number) => subjects[(n * n + (n >> 4)) % 7]!;
  const listed = range(3000).filter((n) => subjectOf(n) !== 'app.other');
  await admin.store(subjectOf, range(3000));
  await until(() => expect(a.heard).toHaveLength(listed.length));
  cut();
  await admin.store(subjectOf, range(3000));
  mend();
  await until(() => expect(a.heard).toHaveLength(2 * listed.length));
  expect([a.heard, a.errors]).toEqual([[...listed, ...listed], []]);
});

test('without a stream, the order is that of arrival, whatever the clocks say', async () => {
  const { client, machine } = await natsWorld();
  const [a, other] = [await machine({ stream: undefined }), await client()];
  other.publish('app.chat', '1', skewed(300_000, 1));
  other.publish('app.chat', '2', skewed(-300_000, 2));
  other.publish('app.chat', '3');
  await until(() => expect(a.heard).toHaveLength(3));
  a.broker.publish('chat', 4);
  other.publish('app.chat', '5', skewed(-300_000, 3));
  await until(() => expect(a.kept()).toEqual([1, 2, 3, 4, 5]));
});

describe('maxAge', () => {
  const broker = { backlog: 10, maxAge: 600_000 };

  test.each([-3_600_000, 3_600_000])('ignores a clock that is off by %i ms', async (skew) => {
    const { machine, operator } = await natsWorld();
    const admin = await operator();
    await admin.create();
    await admin.store('app.chat', ['history']);
    shiftClock(Date, skew);
    const a = await machine({ broker });
    await admin.store('app.chat', ['live']);
    await until(() => expect(a.kept()).toEqual(['history', 'live']));
    for (const message of a.broker.backlog()) {
      const age = Date.now() - historyOf(a.broker).seal(message).at!;
      expect([age >= -1, age < 600_000]).toEqual([true, true]);
    }
  });

  test('counts the time in the stream, though the reader’s clock is slow', async () => {
    const { machine, operator } = await natsWorld();
    const admin = await operator();
    await admin.create();
    await admin.store('app.chat', ['old']);
    await new Promise((resolve) => setTimeout(resolve, 600));
    shiftClock(Date, -3_600_000);
    expect((await machine({ broker: { backlog: 10, maxAge: 500 } })).kept()).toEqual([]);
  });

  test('counts the time in the publisher’s outbox', async () => {
    const { line, machine } = await natsWorld();
    const { connection, cut, mend } = await line();
    const a = await machine({ connection });
    cut();
    a.broker.publish('chat', 'waited');
    shiftClock(performance, 50_000);
    mend();
    await until(() => expect(a.status()).toMatchObject({ state: 'connected', unsent: 0 }));
    expect((await machine({ broker: { backlog: 10, maxAge: 45_000 } })).kept()).toEqual([]);
    expect((await machine({ broker })).kept()).toEqual(['waited']);
  });
});
