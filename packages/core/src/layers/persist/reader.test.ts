import { expect, test } from 'vitest';
import { runNode } from '../../../../../test/support/run-node.js';
import { createStorage, store, visit } from '../../../../../test/support/storage.js';

/** What the programs below share. Each runs in a 256 MB heap, and prints how many cases held. */
const SETUP = String.raw`
  import assert from 'node:assert/strict';
  import { createBroker } from '@belfry/core';
  import { persist } from '@belfry/core/persist';
  import fc from 'fast-check';
  import { z } from 'zod';

  const range = (length) => Array.from({ length }, (_, n) => n);
  const envelope = (n, payload, origin = 'a') =>
    '{"origin":"' + origin + '","sequence":' + n + ',"time":' + (1e15 + n) + ',"topic":"chat","payload":' + payload + '}';
  const good = (n) => envelope(n, '[[1],' + n + ']');
  const backlog = (messages) => '{"belfry":1,"messages":[' + messages.join() + ']}';
  let cases = 0;

  /** Opens these keys twice. The second time must find the same, with nothing more to report. */
  async function open(entries, schemas) {
    const items = new Map(Object.entries(entries));
    const storage = { getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text), removeItem: (key) => items.delete(key) };
    const visits = [];
    for (const _ of range(2)) {
      const broker = createBroker({ backlog: 100_000 });
      const codes = new Set();
      await persist(broker, { storage, key: 'app', topics: '*', schemas, onError: ({ code }) => codes.add(code) }).ready;
      visits.push({ codes: [...codes], kept: broker.backlog().map(({ payload }) => payload) });
      broker.close();
    }
    assert.deepEqual(visits[1], { codes: [], kept: visits[0].kept });
    assert(!visits[0].codes.includes('storage'));
    assert.equal(items.has('app.aside.1'), visits[0].codes.length > 0);
    cases++;
    return visits[0];
  }
`;

const run = async (program: string) =>
  Number(await runNode(`${SETUP}${program}; console.log(cases)`, ['--max-old-space-size=256']));

test('a sparse, deep, huge or damaged message is refused, and costs no good one', async () => {
  const cases = await run(String.raw`
    const between = (min, max) => fc.integer({ min, max });
    const payloads = {
      sparse: between(100_001, 2 ** 32 - 1).map((n) => () => '[[-7,' + n + ']]'),
      deep: between(10_002, 50_000).map((n) => () => JSON.stringify([...range(n).map((i) => [i + 1]), 0])),
      deepJson: between(2000, 3e6).map((n) => () => '['.repeat(n) + ']'.repeat(n)),
      doubling: between(25, 900).map((n) => () => JSON.stringify([...range(n).map((i) => [i + 1, i + 1]), 0])),
      crowded: between(1e6, 6e6).map((n) => () => '[' + '{},'.repeat(n) + '0]'),
      long: between(32e6, 33e6).map((n) => () => '["' + 'x'.repeat(n) + '"]'),
      damaged: fc.constantFrom('[]', '{}', '7', 'nul', '[{"a":9}]', '[["Nope"]]', '[{"__proto__":1},2]').map((text) => () => text),
    };
    const bad = Object.values(payloads).map((each) => each.map((make) => () => envelope(99, make())));
    bad.push(between(513, 2e7).map((n) => () => envelope(99, '[[]]', 'o'.repeat(n))));
    bad.push(between(1, 5e6).map((n) => () => '{},'.repeat(n) + '0'));
    for (const kind of bad) {
      const property = fc.asyncProperty(kind, fc.nat(5), async (make, position) => {
        const messages = range(5).map(good);
        messages.splice(position, 0, make());
        const { kept, codes } = await open({ app: backlog(messages) }, { chat: z.array(z.unknown()) });
        assert.deepEqual(kept, range(5).map((n) => [n]));
        assert.equal(codes.length, 1);
      });
      await fc.assert(property, { seed: 12, numRuns: 3, endOnFailure: true });
    }`);
  expect(cases).toBe(27);
}, 120_000);

test.each([
  ['objects', `'[[' + range(440_000).map((n) => n + 1) + '],' + '{},'.repeat(440_000) + '0]'`],
  ['slots', `'[[' + '1,'.repeat(3_990_000) + '1],0.5]'`],
  ['keys', `'[{' + range(1_330_000).map((n) => '"k' + n + '":1') + '},0]'`],
])('a message with as many %s as it may have opens in this heap', async (_, payload) => {
  const kept = await run(`
    const text = backlog([envelope(1, ${payload})]);
    const broker = createBroker({ backlog: 10 });
    const storage = { getItem: (key) => (key === 'app' ? text : null), setItem() {}, removeItem() {} };
    await persist(broker, { storage, key: 'app', topics: '*' }).ready;
    cases = broker.backlog().length`);
  expect(kept).toBe(1);
});

test('with no schema, a list of 200 million empty slots is refused too', async () => {
  const cases = await run(String.raw`
    const opened = await open({ app: backlog([envelope(9, '[[-7,200000000]]'), good(1)]) });
    assert.deepEqual(opened, { codes: ['invalid-payload'], kept: [[1]] })`);
  expect(cases).toBe(1);
});

test('thousands of messages that each stay within the limits cannot add up', async () => {
  const cases = await run(String.raw`
    const doubling = JSON.stringify([...range(18).map((i) => [i + 1, i + 1]), 0]);
    const tree = z.lazy(() => z.union([z.number(), z.undefined(), z.array(tree)]));
    for (const payload of ['[[-7,99999]]', doubling]) {
      const swollen = range(3000).map((n) => envelope(n, payload));
      const broker = createBroker({ backlog: 10_000 });
      const storage = { getItem: (key) => key === 'app' ? backlog([...swollen, good(3000)]) : null, setItem() {}, removeItem() {} };
      await persist(broker, { storage, key: 'app', topics: '*', schemas: { chat: tree }, onError() {} }).ready;
      assert.deepEqual(broker.backlog().at(-1).payload, [3000]);
      assert(broker.backlog().length < 25);
      cases++;
    }`);
  expect(cases).toBe(2);
}, 120_000);

test('whatever happens to the text of a key, the messages before the damage come back', async () => {
  const cases = await run(String.raw`
    const messages = range(8).map(good);
    const text = backlog(messages);
    const junk = fc.oneof(fc.string({ unit: fc.constantFrom(...'"\\[]{},:0-e') }), fc.json(), fc.string({ unit: 'binary' }));
    const damage = [fc.integer({ min: 24, max: text.length }), fc.oneof(fc.nat(9), fc.nat(999)), junk];
    await fc.assert(
      fc.asyncProperty(...damage, async (start, length, inserted) => {
        const { kept } = await open({ app: text.slice(0, start) + inserted + text.slice(start + length) });
        const whole = messages.filter((each) => text.indexOf(each) + each.length < start);
        for (const n of range(whole.length)) assert(kept.some((each) => each?.[0] === n));
      }),
      { seed: 12, numRuns: 300 },
    );
    const lists = fc.record({ belfry: fc.constant(1), parts: fc.jsonValue(), clears: fc.jsonValue(), withdrawals: fc.jsonValue() });
    await fc.assert(
      fc.asyncProperty(fc.oneof(junk, lists.map((each) => JSON.stringify(each))), async (index) => {
        assert.equal((await open({ app: text, 'app.belfry-index': index })).kept.length, 8);
      }),
      { seed: 12, numRuns: 100 },
    )`);
  expect(cases).toBe(400);
}, 120_000);

test.each([
  ['a byte-order mark and a last line end', (text: string) => `\ufeff${text}\r\n`],
  ['indentation', (text: string) => JSON.stringify(JSON.parse(text), null, 2)],
  ['its fields in another order', (text: string) => `{${text.slice(12, -1)},"belfry":1}`],
  ['a Buffer for its text', (text: string) => Buffer.from(text) as never],
])('a backlog from a file opens with %s', async (_, change) => {
  const storage = createStorage();
  await store(storage, ['Grüße', { a: [1] }]);
  storage.items.set('app', change(storage.items.get('app')!));
  const tab = visit(storage);
  expect([tab.kept(), tab.errors]).toEqual([['Grüße', { a: [1] }], []]);
});
