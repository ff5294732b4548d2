import { bridge, messagePort } from '@belfry/core/bridge';
import { expect, test } from 'vitest';
import { reactive, ref } from 'vue';
import { z } from 'zod';
import { range } from '../../../../../test/support/helpers.js';
import { peer, settle, wire } from '../../../../../test/support/layers.js';

const nest = (depth: number) => range(depth).reduce<unknown>((inner) => [inner], 0);

test('a reactive object arrives as plain data, live and as history', async () => {
  const [a, b, channel] = [peer(), peer(), wire()];
  const form = reactive({ tags: ['a'], count: ref(1) });
  a.broker.publish('chat', form);
  await channel.join(a, b);
  a.broker.publish('chat', { ...form });
  await settle();
  const plain = { tags: ['a'], count: 1 };
  expect([b.kept(), a.errors]).toEqual([[plain, plain], []]);
});

test('what a structured clone strips arrives so, and is reported once a topic', async () => {
  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }
  class HttpError extends Error {
    status = 404;
  }
  const [a, b, { port1, port2 }] = [peer(), peer(), new MessageChannel()];
  bridge(a.broker, messagePort(port1), a.options);
  bridge(b.broker, messagePort(port2), b.options);
  a.broker.publish('chat/price', { total: new Money() });
  a.broker.publish('chat/price', new Money());
  a.broker.publish('chat/error', new HttpError('gone'));
  a.broker.publish('chat/whole', new TypeError('plain'));
  await expect.poll(() => b.heard.length, { timeout: 30_000 }).toBe(4);
  expect(b.heard.slice(0, 2)).toEqual([{ total: {} }, {}]);
  expect(a.reported()).toEqual([
    ['unserializable', 'chat/price'],
    ['unserializable', 'chat/error'],
  ]);
  expect(a.errors[1]!.message).toContain('HttpError');
});

test('a payload that is nested too deep is reported, and a newcomer gets the rest', async () => {
  const [a, b] = [peer(), peer()];
  for (const payload of [1, nest(20_000), nest(1000), 2]) a.broker.publish('chat', payload);
  await wire().join(b, a);
  expect(JSON.stringify(b.kept())).toBe(JSON.stringify([1, nest(1000), 2]));
  expect(a.errors[0]).toMatchObject({ code: 'unserializable', topic: 'chat' });
  expect(a.errors[0]!.message).toContain('nested over 1000 deep');
});

test('a graph with many ways through it crosses a bridge that has no schema', async () => {
  const [a, b] = [peer(), peer()];
  const nodes = range(60).map(() => ({ friends: [] as unknown[] }));
  for (const node of nodes) node.friends = nodes;
  await wire().join(a, b);
  a.broker.publish(
    'chat',
    range(60).reduce<unknown>((inner) => [inner, inner], nodes),
  );
  await settle();
  expect([b.heard.length, a.errors, b.errors]).toEqual([1, [], []]);
});

test('an array by id crosses a bridge that has no schema, and one with a schema reports it', async () => {
  const [a, b, c, channel] = [peer(), peer(), peer(), wire()];
  bridge(c.broker, channel.transport, { ...c.options, schemas: { chat: z.array(z.string()) } });
  await channel.join(a, b);
  a.broker.publish('chat', Object.assign([], { 250_000: 'Ann' }));
  await settle();
  expect(b.heard.map((each) => Object.entries(each as object))).toEqual([[['250000', 'Ann']]]);
  expect([c.heard, c.reported()]).toEqual([[], [['invalid-payload', 'chat']]]);
});

test('a backlog that shares much between its payloads passes a schema whole', async () => {
  const [a, b, channel] = [peer(), peer(), wire()];
  const shared = range(50_000);
  for (const n of range(30)) a.broker.publish('chat', { n, shared });
  bridge(b.broker, channel.transport, {
    ...b.options,
    schemas: { chat: z.object({ n: z.number() }) },
  });
  await channel.join(a);
  expect([b.kept(), b.errors]).toEqual([range(30).map((n) => ({ n })), []]);
});

test('a schema that would refuse its own output passes further down a chain', async () => {
  const [a, b, c, first, second] = [peer(), peer(), peer(), wire(), wire()];
  const schemas = { chat: z.string().transform((text) => text.length) };
  bridge(b.broker, first.transport, { ...b.options, schemas });
  for (const { broker, options } of [b, c])
    bridge(broker, second.transport, { ...options, schemas });
  await first.join(a);
  a.broker.publish('chat', 'four');
  await settle();
  expect([b.heard, c.heard, c.errors]).toEqual([[4], [4], []]);
});

test('binary data that waits for a connection arrives as it was published', async () => {
  const [a, b, channel] = [peer(), peer(), wire()];
  const forms = ({ buffer }: Uint8Array<ArrayBuffer>) => [
    buffer,
    new Uint16Array(buffer, 2, 1),
    Buffer.from(buffer, 1, 2),
    new DataView(buffer, 1, 1),
  ];
  await channel.join(a, b);
  await channel.setOnline(false);
  const bytes = new Uint8Array(4);
  for (const n of [1, 2]) a.broker.publish('chat', forms(bytes.fill(n)));
  bytes.fill(0);
  await channel.setOnline(true);
  const read = ([buffer, words, node, view]: [ArrayBuffer, Uint16Array, Buffer, DataView]) => [
    [...new Uint8Array(buffer)],
    [...words],
    [...node],
    view.getUint8(0),
  ];
  expect(b.heard.map((each) => read(each as never))).toEqual([
    [[1, 1, 1, 1], [0x101], [1, 1], 1],
    [[2, 2, 2, 2], [0x202], [2, 2], 2],
  ]);
});
