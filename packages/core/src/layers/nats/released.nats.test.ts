import { persist } from '@belfry/core/persist';
import type { NatsConnection } from '@nats-io/nats-core';
import { expect, onTestFinished, test } from 'vitest';
import { payloads } from '../../../../../test/support/helpers.js';
import { peer } from '../../../../../test/support/layers.js';
import { memoryStorage, natsWorld, until } from '../../../../../test/support/nats.js';
import { loadReleased } from '../../../../../test/support/released.js';

async function released(connection: NatsConnection, stream: string | undefined) {
  const broker = (await loadReleased('core')).createBroker({ backlog: 100 });
  const [{ bridge }, { nats }] = [await loadReleased('bridge'), await loadReleased('nats')];
  const [heard, codes] = [[] as unknown[], [] as string[]];
  onTestFinished(() => void broker.close());
  broker.subscribe('*', (payload) => heard.push(payload));
  const transport = nats(connection, { prefix: 'app', stream });
  await bridge(broker, transport, { topics: 'chat', onError: ({ code }) => codes.push(code) })
    .ready;
  return { broker, heard, codes };
}

test.each([
  ['no stream', undefined, true],
  ['its stream', 'APP', true],
  ['today’s stream', 'APP', false],
])('a process of the release shares %s with a new one', async (_, stream, oldFirst) => {
  const { client, machine } = await natsWorld();
  const early = oldFirst ? undefined : await machine({ stream });
  const old = await released(await client(), stream);
  const a = early ?? (await machine({ stream }));
  old.broker.publish('/chat/a.b', { n: 1 }, { sender: 'Zoë' });
  await until(() => expect(a.heard).toHaveLength(1));
  a.broker.publish('chat/日本', undefined, { sender: '100%' });
  await until(() => expect(old.heard).toHaveLength(2));
  expect(a.broker.backlog()).toEqual(old.broker.backlog());

  a.broker.clearBacklog('chat/a.b', { everywhere: true });
  a.broker.publish('chat', 3);
  await until(() => expect(old.heard).toEqual([{ n: 1 }, undefined, 3]));
  expect([payloads(old.broker.backlog()), old.codes, a.errors]).toEqual([
    old.heard,
    ['newer-version'],
    [],
  ]);
});

test('what the release put in a stream and in storage is read whole, and once', async () => {
  const { client, machine, operator } = await natsWorld();
  const [old, storage] = [await released(await client(), 'APP'), memoryStorage()];
  const options = { topics: 'chat', storage, key: 'app' };
  const stored = (await loadReleased('persist')).persist(old.broker, options);
  await (await operator()).store('app.chat', ['ordinary']);
  await until(() => expect(old.heard).toHaveLength(1));
  old.broker.publish('/chat/a', { n: 1 }, { sender: 'Zoë' });
  await stored.close();
  const admin = await operator();
  await until(async () => expect((await admin.state()).messages).toBe(2));

  const local = peer();
  persist(local.broker, options);
  for (const each of [await machine({ local }), await machine()]) {
    expect(each.broker.backlog()).toMatchObject([
      { topic: 'chat', payload: 'ordinary' },
      { topic: '/chat/a', payload: { n: 1 }, sender: 'Zoë' },
    ]);
  }
});
