// Feeds a bridge damaged, sparse, deep and huge frames. `bad-frames.test.ts` runs it in a small heap.
import assert from 'node:assert/strict';
import { createBroker, type BrokerError } from '@belfry/core';
import { bridge, type Link } from '@belfry/core/bridge';
import { parse } from 'devalue';
import fc from 'fast-check';
import { z } from 'zod';

const range = (length: number) => Array.from({ length }, (_, n) => n);
const nest = (depth: number, wrap: (inner: unknown) => unknown) =>
  range(depth).reduce<unknown>(wrap, 0);
const sparse = (length: number): unknown => parse(`[[-7,${length}]]`);
const huge = 'x'.repeat(20e6);

/** No payload may be one of these. */
const MONSTERS: Record<string, unknown> = {
  sparse: sparse(200e6),
  'sparse inside': [[], sparse(2 ** 32 - 1)],
  'many sparse': range(2000).map(() => sparse(90_000)),
  deep: nest(20_000, (inner) => [inner]),
  'deep maps': nest(20_000, (inner) => new Map([[1, inner]])),
  doubling: nest(60, (inner) => [inner, inner]),
};
const ODDITIES: Record<string, unknown> = {
  ...MONSTERS,
  huge,
  'long list': range(1001).map(() => ({})),
  'last time': Number.MAX_SAFE_INTEGER,
  'first time': Number.MIN_SAFE_INTEGER,
  pattern: 'chat/*',
  symbol: Symbol('odd'),
  bare: Object.create(null),
};

/** It walks all that it is given, so it would hang or fill the heap on a monster. */
const tree: z.ZodType = z.lazy(() => z.union([z.number(), z.array(tree)]));

async function open() {
  const broker = createBroker({ backlog: 1000 });
  const errors: BrokerError[] = [];
  const heard: unknown[] = [];
  const channel = { send() {}, close() {}, ready: Promise.resolve() };
  let link!: Link;
  broker.subscribe('chat/good', (payload) => void heard.push(payload));
  await bridge(
    broker,
    { open: (given) => ((link = given), channel) },
    { topics: 'chat', schemas: { chat: tree }, onError: (error) => void errors.push(error) },
  ).ready;
  const kept = () => broker.backlog('chat/good').map(({ payload }) => payload);
  return { broker, errors, heard, kept, feed: link.receive };
}

const good = (n: number) => ({
  origin: 'good',
  sequence: n,
  time: 1e15 + n,
  topic: 'chat/good',
  payload: n,
});
const bad = (n: number, payload: unknown = 0) => ({
  origin: 'bad',
  sequence: n,
  time: n,
  topic: 'chat/bad',
  payload,
});
const live = (message: object) => ({ belfry: 1, type: 'message', message });
const history = (messages: unknown) => ({ belfry: 1, type: 'history', messages });
const place = () => ({ stream: 's', sequence: 1, time: 1 });

/** A frame of each type, with every field. */
const samples = (n: number) => [
  { ...live({ ...bad(n), sender: 's', at: 1, restored: 1, input: [0], place: place() }), after: 0 },
  {
    ...history([{ ...bad(n), place: place() }]),
    live: true,
    clears: [{ pattern: 'chat/bad', origin: 'bad', time: 1, at: 1, placed: 1 }],
    withdrawals: [bad(n - 1)],
    places: [{ ...bad(n - 2), place: place() }],
    dropped: [bad(n)],
  },
  { belfry: 1, type: 'hello', from: 'bad', request: 'r', keeps: 'k' },
  { belfry: 1, type: 'welcome', to: 'bad' },
];

/** Every object and key in a frame. */
const slotsOf = (value: object): [object, string][] =>
  Object.entries(value).flatMap(([key, part]): [object, string][] => [
    [value, key],
    ...(typeof part === 'object' ? slotsOf(part as object) : []),
  ]);

const damages = fc.record({
  sample: fc.nat(3),
  slots: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
  oddity: fc.option(fc.constantFrom(...Object.keys(ODDITIES)), { freq: 2 }),
  value: fc.anything({
    withBigInt: true,
    withMap: true,
    withDate: true,
    withSparseArray: true,
    maxDepth: 2,
  }),
});

export const properties = {
  async 'a damaged frame costs no good message'() {
    await fc.assert(
      fc.asyncProperty(fc.array(damages, { minLength: 1, maxLength: 8 }), async (all) => {
        const { broker, errors, heard, kept, feed } = await open();
        for (const [n, { sample, slots, oddity, value }] of all.entries()) {
          const frame = samples(n + 1)[sample]!;
          const found = slotsOf(frame);
          for (const [owner, key] of slots.map((slot) => found[slot % found.length]!)) {
            // A sound clear of a wider pattern is no damage, and would take good messages by right.
            const isSound = key === 'pattern' && oddity === 'pattern';
            if (!isSound && !Array.isArray(owner))
              Object.assign(owner, { [key]: oddity ? ODDITIES[oddity] : value });
            else if (!isSound) owner.splice(0, 1, oddity ? ODDITIES[oddity] : value);
          }
          feed(frame);
          feed(live(good(n)));
        }
        assert.deepEqual([heard, kept()], [range(all.length), range(all.length)]);
        for (const { code, message } of errors) {
          assert.match(code, /^(invalid-frame|invalid-payload|newer-version)$/, message);
          assert.ok(message.length < 1000);
        }
        broker.close();
      }),
      { seed: 1, numRuns: 300 },
    );
  },

  async 'a bad entry is reported, and costs none beside it'() {
    const entries = fc.array(fc.constantFrom('good', 'origin', 'input', ...Object.keys(MONSTERS)));
    await fc.assert(
      fc.asyncProperty(entries, async (kinds) => {
        const { broker, errors, kept, feed } = await open();
        const make = (kind: string, n: number) =>
          kind === 'good'
            ? good(n)
            : kind === 'origin'
              ? { ...bad(n), origin: huge }
              : kind === 'input'
                ? { ...bad(n), input: MONSTERS['sparse'] }
                : bad(n, MONSTERS[kind]);
        feed(history(kinds.map(make)));
        const expected = kinds.flatMap((kind, n) => (kind === 'good' ? [n] : []));
        assert.deepEqual([kept(), broker.backlog().length], [expected, expected.length]);
        assert.equal(errors.length > 0, expected.length < kinds.length);
        broker.close();
      }),
      { seed: 1, numRuns: 60 },
    );
  },

  async 'a frame cannot multiply what its payloads may claim'() {
    const shared = range(200_000);
    for (const payloadOf of [() => sparse(200e6), () => shared]) {
      const { broker, errors, kept, feed } = await open();
      feed(history([...range(5000).map((n) => bad(n, payloadOf())), good(1)]));
      assert.deepEqual([kept(), errors.map(({ code }) => code)], [[1], ['invalid-payload']]);
      broker.close();
    }
  },

  async 'a sparse list of 200 million messages is refused'() {
    const { broker, errors, feed } = await open();
    for (const length of [200e6, 1e6]) {
      feed(parse(`[{"belfry":1,"type":2,"messages":3},1,"history",[-7,${length}]]`));
    }
    assert.deepEqual(
      errors.map(({ code }) => code),
      ['invalid-frame', 'invalid-frame'],
    );
    broker.close();
  },
};
