import { expect, test } from 'vitest';
import { editStreamInfo } from '../../../../../../test/support/nats-requests.js';
import { natsWorld, shiftClock, until } from '../../../../../../test/support/nats.js';

/** Server 2.9 has no such limit, so it is written into the stream's info. */
async function limitedTo(inactive_threshold: number) {
  const { client, machine, operator } = await natsWorld();
  const [admin, connection] = [await operator(), await client()];
  await admin.create();
  editStreamInfo(connection, ({ config }) => (config.consumer_limits = { inactive_threshold }));
  const a = await machine({ connection, topics: ['chat/*'] });
  return { a, admin, consumers: () => admin.consumers.list('APP').next() };
}

test.each([
  [30e9, 30e9],
  [90e9, 60e9],
  [0, 60e9],
])('where a stream keeps unused consumers for %d ns, one asks for %d', async (limit, asked) => {
  const { consumers } = await limitedTo(limit);
  await until(async () =>
    expect(await consumers()).toMatchObject([{ config: { inactive_threshold: asked } }]),
  );
});

test('a consumer is replaced after a freeze that is nearly as long as the stream’s limit', async () => {
  const { a, admin } = await limitedTo(30e9);
  await admin.store('app.chat.a', ['before']);
  await until(() => expect([a.status().state, a.heard]).toEqual(['connected', ['before']]));
  shiftClock(Date, 28_000);
  await admin.store('app.chat.a', ['after']);
  await until(() => expect(a.heard).toEqual(['before', 'after']));
  expect(a.states()).toContain('reconnecting');
});
