import { bridge, messagePort } from '@belfry/core/bridge';
import { expect, test } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';
import { z } from 'zod';
import { range } from '../../../../../test/support/helpers.js';
import { peer } from '../../../../../test/support/layers.js';
import { createStorage, stored, visit } from '../../../../../test/support/storage.js';

test.each([
  ['plain', { text: 'hello', tags: ['a'] }],
  ['reactive', reactive({ text: 'hello', tags: ['a'] })],
])('a %s payload is stored as it was published', async (_, draft) => {
  const storage = createStorage();
  const tab = visit(storage);
  tab.broker.publish('chat', draft);
  draft.text = '';
  draft.tags.pop();
  await tab.close();
  expect(await stored(storage)).toEqual([{ text: 'hello', tags: ['a'] }]);
});

test('an effect that publishes a reactive payload does not come to depend on it', async () => {
  const storage = createStorage();
  const tab = visit(storage);
  const form = reactive({ text: 'hello' });
  const stop = watchSyncEffect(() => void tab.broker.publish('chat', { form }));
  form.text = 'changed';
  stop();
  await tab.close();
  expect(await stored(storage)).toEqual([{ form: { text: 'hello' } }]);
});

test('a payload that is nested too deep is reported, and the others are stored', async () => {
  const storage = createStorage();
  const tab = visit(storage);
  const deep = range(20_000).reduce<unknown>((inner) => ({ inner }), 0);
  for (const payload of [1, deep, 2]) tab.broker.publish('chat/x', payload);
  await tab.close();
  expect([tab.reported(), await stored(storage)]).toEqual([[['unserializable', 'chat/x']], [1, 2]]);
});

test('a schema that transforms, on a bridge and on persist, gives the same after a reload', async () => {
  const schemas = { chat: z.string().transform((text) => new Date(text)) };
  const storage = createStorage();
  const [tab, sender] = [visit(storage, { schemas }), peer()];
  const { port1, port2 } = new MessageChannel();
  sender.broker.publish('chat', '2026-01-02');
  bridge(sender.broker, messagePort(port1), sender.options);
  await bridge(tab.broker, messagePort(port2), { ...tab.options, schemas }).ready;
  await tab.close();
  const next = visit(storage, { schemas });
  expect([next.kept(), next.errors]).toEqual([[new Date('2026-01-02')], []]);
});

test('text that looks like the stored form stays text', async () => {
  const storage = createStorage();
  const texts = ['"}],"belfry":2,', '\\', '\\"', ']}', '\ud800', '</script>\n\u2028'];
  const tab = visit(storage);
  for (const text of texts)
    tab.broker.publish(`chat/${text.replace('/', '')}`, text, { sender: text });
  await tab.close();
  const next = visit(storage);
  expect(next.broker.backlog()).toEqual(
    tab.broker.backlog().map((message) => ({ ...message, id: expect.any(Number) })),
  );
});
