import { bridge, type Transport } from '@belfry/core/bridge';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { peer, settle, wire } from '../support/layers.js';
import { createStorage, visit } from '../support/storage.js';

/** A payload comes in under one schema, and goes on to a tab and to storage under another. */
async function passOn(payload: unknown, first: z.ZodType, later?: z.ZodType) {
  const [far, other, inbound, tabs, storage] = [peer(), peer(), wire(), wire(), createStorage()];
  const schemas = later ? { chat: later } : {};
  const tab = visit(storage, { schemas });
  let sent = '';
  const tapped: Transport = {
    open(link) {
      const channel = tabs.transport.open(link);
      return {
        ...channel,
        send: (frame) => ((sent += JSON.stringify(frame)), channel.send(frame)),
      };
    },
  };
  bridge(tab.broker, inbound.transport, { ...tab.options, schemas: { chat: first } });
  bridge(tab.broker, tapped, { ...tab.options, schemas });
  bridge(other.broker, tabs.transport, { ...other.options, schemas });
  await inbound.join(far);
  far.broker.publish('chat', payload);
  await settle();
  await tab.close();
  const all = [tab, other, visit(storage, { schemas })];
  expect(all.flatMap(({ errors }) => errors)).toEqual([]);
  return { kept: all.flatMap(({ kept }) => kept()), text: sent + storage.text() };
}

test.each([
  [5, 5000, z.number().transform((seconds) => seconds * 1000), z.number()],
  ['<b>', '&lt;b>', z.string().transform((text) => text.replace('<', '&lt;')), z.string()],
])('a later schema gets %j as the first one made it: %j', async (given, made, first, later) => {
  expect((await passOn(given, first, later)).kept).toEqual([made, made, made]);
});

const named = z.object({ name: z.string() });
const dated = z.object({ at: z.string().transform((text) => new Date(text)) });
const counted = z.object({ name: z.string().transform((text) => text.length) });

test.each([
  ['that only strips', named, undefined, { name: 'Ann' }],
  ['that is on every layer', named, named, { name: 'Ann' }],
  ['that reads dates on every layer', dated, dated, { at: new Date(0) }],
  ['that changes a type', counted, undefined, { name: 3 }],
])('what a schema %s has removed is neither sent nor stored', async (_, first, later, made) => {
  const given = { name: 'Ann', at: new Date(0).toISOString(), token: 'secret' };
  const { kept, text } = await passOn(given, first, later);
  expect(kept).toEqual([made, made, made]);
  expect(text).toContain('chat');
  expect(text).not.toContain('secret');
});

test.each([
  [{ name: 'Ann' }, { name: 3 }, counted],
  ['2026-01-02', new Date('2026-01-02'), z.iso.date().transform((text) => new Date(text))],
])('%j passes a schema on every layer that would refuse %j', async (given, made, schema) => {
  expect((await passOn(given, schema, schema)).kept).toEqual([made, made, made]);
});
