import { connect } from '@belfry/core/client';
import { serve } from '@belfry/core/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { historyOf } from '../../packages/core/src/history/history.js';
import { deferred } from '../support/helpers.js';
import { peer, settle, wire } from '../support/layers.js';

const PATIENT = { timeout: 30_000 };

/** A server, a tab that is connected to it and whose POSTs wait, and a tab bridged to that one. */
async function start(backlog: number) {
  const [server, tab, other] = [peer({ backlog }), peer({ backlog }), peer({ backlog })];
  const { promise: mayPost, resolve: post } = deferred();
  const endpoint = serve(server.broker, {
    authorize: () => ({ read: ['chat'], write: ['chat'], sender: 'ann' }),
    schemas: { chat: z.string() },
    onError() {},
  });
  await wire().join(tab, other);
  await connect(tab.broker, 'http://127.0.0.1/feed', {
    ...tab.options,
    send: ['chat'],
    async fetch(url, init) {
      if (init.method === 'POST') await mayPost;
      return endpoint.fetch(new Request(url, init));
    },
  }).ready;
  return { server, tab, other, post, kept: () => [server, tab, other].map(({ kept }) => kept()) };
}

test("one's own message stands last and keeps its id, and then every tab has the server's order", async () => {
  const { server, tab, other, post, kept } = await start(9);
  tab.broker.publish('chat', 'own');
  const { id } = tab.broker.backlog()[0]!;
  server.broker.publish('chat', 'theirs');
  await expect.poll(tab.kept, PATIENT).toEqual(['theirs', 'own']);
  post();
  await expect.poll(kept, PATIENT).toEqual(Array(3).fill(['theirs', 'own']));
  expect([tab.broker.backlog()[1]!.id, other.heard]).toEqual([id, ['own', 'theirs']]);
});

test('with a backlog of 1, every tab ends on what the server placed last', async () => {
  const { server, tab, other, post, kept } = await start(1);
  tab.broker.publish('chat', 'own');
  server.broker.publish('chat', 'theirs');
  await expect.poll(() => other.heard, PATIENT).toEqual(['own', 'theirs']);
  post();
  await expect.poll(kept, PATIENT).toEqual(Array(3).fill(['own']));
});

test('a message that the server refuses leaves every tab, and gives its room back', async () => {
  const { server, tab, other, post, kept } = await start(1);
  server.broker.publish('chat', 'good');
  await expect.poll(other.kept, PATIENT).toEqual(['good']);
  tab.broker.publish('chat', 404);
  await settle();
  expect(other.kept()).toEqual([404]);
  post();
  await expect.poll(kept, PATIENT).toEqual(Array(3).fill(['good']));
});

test('what a plain clear took does not come back to fill that room', async () => {
  const { server, tab, other, post, kept } = await start(1);
  server.broker.publish('chat', 'good');
  await expect.poll(other.kept, PATIENT).toEqual(['good']);
  other.broker.clearBacklog();
  tab.broker.publish('chat', 404);
  await settle();
  post();
  await expect.poll(kept, PATIENT).toEqual([['good'], ['good'], []]);
});

test('a clear that was known before a message got its place takes it when it comes again', () => {
  const { broker, kept } = peer();
  const history = historyOf(broker);
  const placed = (sequence: number) => ({ stream: 's', sequence, time: sequence });
  const clear = { pattern: 'chat', origin: 'other', time: 1, placed: 2 };
  for (const text of ['before', 'after']) broker.publish('chat', text);
  const [before, after] = broker.backlog().map((message) => history.seal(message));
  history.removals.clear([clear], {});
  history.streams.confirm(
    [
      { ...before!, place: placed(1) },
      { ...after!, place: placed(3) },
    ],
    {},
  );
  history.removals.clear([clear], {});
  expect(kept()).toEqual(['after']);
});
