import { persist } from '@belfry/core/persist';
import { headers } from '@nats-io/nats-core';
import { describe, expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { peer, type Peer } from '../../../../../test/support/layers.js';
import { linkTabs, memoryStorage, natsWorld, until } from '../../../../../test/support/nats.js';
import { historyOf } from '../../history/history.js';

const everywhere = { everywhere: true };
const allKeep = (peers: Peer[], kept: unknown[]) =>
  until(() => expect(peers.map((each) => each.kept())).toEqual(peers.map(() => kept)));

function clearFrom(origin: string, time: number) {
  const fields = headers();
  fields.set('Belfry-Version', '2');
  fields.set('Belfry-Clear', `${origin} ${time}`);
  return { headers: fields };
}

describe.each([undefined, 'APP'])('with stream %s, a clear', (stream) => {
  test('reaches wider and narrower brokers once, and takes nothing else', async () => {
    const { client, machine } = await natsWorld();
    const [a, wide] = [await machine({ stream }), await machine({ stream, topics: ['/'] })];
    const narrow = await machine({ stream, topics: ['chat/a/x'] });
    const [ordinary, bodies] = [await client(), [] as unknown[]];
    ordinary.subscribe('app.chat.a.x', { callback: (_, got) => void bodies.push(got.json()) });
    await ordinary.flush();
    const cleared: unknown[] = [];
    wide.broker.observe((event) => event.type === 'clear' && cleared.push(event.patterns));

    a.broker.publish('chat/a/x', 'old');
    a.broker.publish('chat/b', 'stays');
    await allKeep([narrow], ['old']);
    a.broker.clearBacklog('chat/b/*');
    a.broker.clearBacklog('chat/a/*', everywhere);
    a.broker.publish('chat/a/x', 'new');
    await allKeep([a, wide], ['stays', 'new']);
    await allKeep([narrow], ['new']);
    await until(() => expect(bodies).toEqual(['old', 'new']));
    expect([cleared, wide.heard]).toEqual([[['chat/a/*']], ['old', 'stays', 'new']]);
    expect([a.errors, wide.errors, narrow.errors]).toEqual([[], [], []]);
  });

  test('keeps within the listed topics of both brokers', async () => {
    const { machine } = await natsWorld();
    const a = await machine({ stream, topics: ['chat', 'own'] });
    const b = await machine({ stream, topics: ['chat/a', 'other'] });
    for (const topic of ['chat/a', 'chat/local', 'other']) b.broker.publish(topic, topic);
    await allKeep([a], ['chat/a']);
    a.broker.clearBacklog('/', everywhere);
    await allKeep([b], ['chat/local', 'other']);
    expect(a.kept()).toEqual([]);
  });

  test.each([-300_000, 300_000])('works from a clock that is off by %i ms', async (skew) => {
    const { client, machine } = await natsWorld();
    const [a, other] = [await machine({ stream }), await client()];
    other.publish('app.chat', '"old"');
    other.publish('app.chat.%clear', '{}', clearFrom('other', (Date.now() + skew) * 1000));
    other.publish('app.chat', '"new"');
    await allKeep([a], ['new']);
    a.broker.publish('chat', 'own');
    expect(a.kept()).toEqual(['new', 'own']);
  });

  test('from a tab with no connection goes through the others, and does not circle', async () => {
    const { machine } = await natsWorld();
    const [tab, a, b] = [peer(), await machine({ stream }), await machine({ stream })];
    const far = await machine({ stream });
    await Promise.all([linkTabs(tab, a), linkTabs(a, b)]);
    for (const n of range(3)) {
      far.broker.publish('chat', 'old');
      await until(() =>
        expect([tab, a, b].map((each) => each.kept().at(-1))).toEqual(range(3).map(() => 'old')),
      );
      tab.broker.clearBacklog('chat', everywhere);
      tab.broker.publish('chat', n);
      await allKeep([tab, a, b, far], [n]);
    }
    await until(() => expect([a.status().unsent, b.status().unsent]).toEqual([0, 0]));
    far.broker.publish('chat', 'last');
    await allKeep([tab, a, b, far], [2, 'last']);
    expect([a.errors, b.errors, far.errors]).toEqual([[], [], []]);
  });
});

test('a stream brings a clear to a process that starts later, or was offline', async () => {
  const { line, machine } = await natsWorld();
  const { connection, cut, mend } = await line();
  const [a, away] = [await machine(), await machine({ connection })];
  for (const topic of ['chat', 'chat/a', 'chat/b']) a.broker.publish(topic, 'old');
  await allKeep([away], ['old', 'old', 'old']);
  cut();
  away.broker.publish('chat/a', 'was on its way');
  a.broker.clearBacklog('chat', everywhere);
  a.broker.publish('chat/a', 'new');
  await until(() => expect(a.status().unsent).toBe(0));
  for (const topics of [['chat'], ['chat/*'], ['chat/a'], ['/']]) {
    const late = await machine({ topics });
    expect([late.kept(), late.heard, late.errors]).toEqual([['new'], [], []]);
  }
  mend();
  await allKeep([a, away], ['new', 'was on its way']);
});

test('a clear takes only what its subject says, and a malformed one is reported', async () => {
  const { client, machine } = await natsWorld();
  const [a, other] = [await machine(), await client()];
  for (const room of ['a', 'b']) other.publish(`app.chat.${room}`, `"${room}"`);
  other.publish('app.chat.b', '{}', clearFrom('other', 1));
  other.publish('app.chat.b.%clear', '{}', clearFrom('other', NaN));
  other.publish('app.chat.a.%clear', '{"pattern":"chat"}', clearFrom('other', 1));
  await until(() => expect([a.heard, a.kept()]).toEqual([['a', 'b'], ['b']]));
  expect(a.errors.map(({ code }) => code)).toEqual(['invalid-frame', 'invalid-frame']);
});

test('a message that the stream puts after a clear stays everywhere, though it is older', async () => {
  const { line, machine, operator } = await natsWorld();
  const { connection, cut, mend } = await line();
  const [a, b, admin] = [await machine(), await machine({ connection }), await operator()];
  cut();
  await until(() => expect(b.status().state).toBe('reconnecting'));
  b.broker.publish('chat', 'late');
  // Long enough for the message to carry its delay.
  await new Promise((resolve) => setTimeout(resolve, 300));
  a.broker.clearBacklog('chat', everywhere);
  await until(async () => expect((await admin.state()).messages).toBe(1));
  mend();
  await until(() => expect(a.heard).toEqual(['late']));
  await allKeep([a, b, await machine()], ['late']);
});

test('so it does where a storage has it with no place, from before a restart', async () => {
  const { machine, operator } = await natsWorld();
  const [a, admin, storage] = [await machine(), await operator(), memoryStorage()];
  const [before, local] = [peer(), peer()];
  const saved = persist(before.broker, { ...before.options, storage, key: 'app' });
  before.broker.publish('chat', 'late');
  await saved.close();
  const { origin, sequence, time } = historyOf(before.broker).seal(before.broker.backlog()[0]!);
  await admin.connection.request('app.chat.%clear', '{}', {
    ...clearFrom('other', time + 1),
    timeout: 30_000,
  });
  const fields = headers();
  fields.set('Belfry-Version', '1');
  fields.set('Belfry-Time', `${time}`);
  fields.set('Nats-Msg-Id', `${origin} ${sequence}`);
  await admin.connection.request('app.chat', '"late"', { headers: fields, timeout: 30_000 });
  persist(local.broker, { ...local.options, storage, key: 'app' });
  await machine({ local });
  expect(local.kept()).toEqual(['late']);
  await allKeep([a], ['late']);
});
