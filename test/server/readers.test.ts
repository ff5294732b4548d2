// Seeded property tests: what either end reads may be damaged, and the helpers are held to models.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchesAny, parsePattern } from '../../packages/core/src/broker/seam.js';
import { fingerprint } from '../../packages/core/src/layers/fingerprint.js';
import { isPlainJson } from '../../packages/core/src/layers/plain-json.js';
import { PatternMap } from '../../packages/core/src/layers/server/pattern-map.js';
import { client, kept, postRequest, served, submission, until } from './support.js';

const HERE = 'http://127.0.0.1/live';
const runs = (numRuns: number) => ({ seed: 20_260, numRuns });
const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(
    undefined,
    -1,
    2 ** 53,
    1e308,
    '',
    '*',
    '/',
    [[-7, 2e8]],
    [[0]],
    'x'.repeat(2000),
  ),
);
/** A valid object with some of its members replaced. */
const damaged = (valid: object) =>
  fc
    .dictionary(fc.constantFrom(...Object.keys(valid)), odd, { minKeys: 1, maxKeys: 2 })
    .map((changes) => ({ ...valid, ...changes }));
const rich = fc.anything({
  maxDepth: 2,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withSparseArray: true,
  withNullPrototype: true,
  stringUnit: 'binary',
  key: fc.string().filter((key) => key !== '__proto__'),
});

describe("the server's reader", () => {
  it('answers any request without failing, and lets nothing out of or into the grant', async () => {
    const { broker, endpoint, errors } = served({ limits: { rate: Infinity } });
    broker.publish('staff', 'classified');
    const cursor = { patterns: ['*'], position: { a: 0 }, page: false };
    const listen = { belfry: 1, listen: ['*'], cursors: [cursor], handover: true };
    const body = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.json(),
      damaged(listen),
      damaged(cursor).map((each) => ({ ...listen, cursors: [each] })),
      fc
        .array(damaged({ ...submission('room/1/say', 1), age: 0 }))
        .map((messages) => ({ messages })),
      fc.nat(60).map((end) => JSON.stringify(listen).slice(0, end)),
    );
    const statuses = new Set<number>();
    await fc.assert(
      fc.asyncProperty(body, async (each) => {
        const response = await endpoint.fetch(postRequest(HERE, each));
        const reader = response.body!.getReader();
        const text = new TextDecoder().decode((await reader.read()).value);
        await reader.cancel();
        statuses.add(response.status);
        expect(text).not.toMatch(/staff|classified/);
      }),
      runs(600),
    );
    expect([...statuses].sort((a, b) => a - b)).toEqual([200, 400]);
    const topics = broker.backlog().map(({ topic }) => topic);
    expect(new Set(topics)).toEqual(new Set(['staff', 'room/1/say']));
    expect([errors, broker.subscribers()]).toEqual([[], []]);
  });
});

describe("the client's reader", () => {
  const event = (type: string, data: unknown) =>
    `event: ${type}\ndata: ${JSON.stringify(data)}\n\n`;
  const open = { belfry: 1, run: '~run', now: 1.8e12, heartbeat: 600_000, gaps: [] };
  const message = (n: number) => ({ arrived: 1.8e15 + n, at: 1.8e12, topic: 'room/good', json: n });
  const ready = { granted: [['room']], position: { '~run': 1.8e15 } };
  const begin = event('open', open) + event('ready', ready);

  /** A client whose server says this, in pieces of so many bytes, and then nothing. */
  function feed(text: string, piece = 65_536) {
    const bytes = new TextEncoder().encode(text);
    const start = (to: ReadableStreamDefaultController) => {
      for (let n = 0; n < bytes.length; n += piece) to.enqueue(bytes.subarray(n, n + piece));
    };
    const headers = { 'content-type': 'text/event-stream' };
    const fetch = async () => new Response(new ReadableStream({ start }), { headers });
    const ann = client(HERE, { fetch });
    ann.broker.subscribe('room/good', (payload) => ann.heard.push(payload));
    return ann;
  }

  it('loses no good message among damaged events, and takes nothing outside its topics', async () => {
    const { json: _, ...head } = { ...message(99), topic: 'room/other' };
    const full = {
      ...head,
      payload: [1],
      sender: 'a',
      stream: 's',
      time: 5,
      origin: 'o',
      sequence: 1,
    };
    const noise = fc.oneof(
      fc.tuple(fc.constantFrom('message', 'history'), damaged(full)),
      fc
        .tuple(fc.constant('clear'), damaged({ at: 1, placed: 1, pattern: 'staff' }))
        .filter(([, each]) => !['*', '/'].includes((each as { pattern: string }).pattern)),
      fc.tuple(fc.constant('ping'), damaged({ now: 1.8e12, arrived: 1 })),
      fc.tuple(fc.constant('ready'), damaged(ready)),
      fc.tuple(fc.constantFrom('message', 'history', 'clear', 'ready', 'open', 'future'), odd),
    );
    const text = fc.oneof(
      { weight: 5, arbitrary: noise.map(([type, data]) => event(type, data)) },
      fc.string({ unit: 'binary' }).map((junk) => `data: ${junk}\n\n`),
      fc.constant(event('message', { ...message(98), topic: 'staff' })),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(text, { minLength: 1 }),
        fc.integer({ min: 20, max: 500 }),
        async (all, piece) => {
          const ann = feed(
            begin + all.map((bad, n) => bad + event('message', message(n))).join(''),
            piece,
          );
          await until(() => expect(ann.heard).toEqual(all.map((__, n) => n)));
          expect(kept(ann.broker, 'room')).toEqual(kept(ann.broker));
          for (const { code } of ann.errors) expect(['invalid-frame', 'forbidden']).toContain(code);
          ann.broker.close();
        },
      ),
      runs(150),
    );
  });

  it('refuses a payload that is too deep or too sparse, alone', async () => {
    const head = JSON.stringify({ ...message(5), json: undefined }).slice(0, -1);
    const bad = [`"json":${'['.repeat(20_000)}${']'.repeat(20_000)}`, '"payload":[[-7,200000000]]'];
    const ann = feed(
      begin +
        bad.map((each) => `data: ${head},${each}}\n\n`).join('') +
        event('message', message(1)),
    );
    await until(() => expect(ann.heard).toEqual([1]));
    expect(ann.reported()).toEqual(Array(2).fill(['invalid-frame', undefined]));
  });

  it('drops a stream whose event has no end', async () => {
    const ann = feed(`${begin}data: ${'x'.repeat(33_000_000)}`, 2 ** 22);
    await ann.reaches('reconnecting');
    expect(ann.status().error!.message).toMatch(/buffer/);
  });

  it('fails on a newer protocol', async () => {
    const ann = feed(event('open', { belfry: 2 }));
    await ann.reaches('failed');
    expect(ann.reported()).toEqual([['newer-version', undefined]]);
  });
});

it('carries any payload up and down unchanged', async () => {
  const { endpoint } = served({}, { backlog: 0 });
  const options = {
    fetch: (url: string, init: RequestInit) => endpoint.fetch(new Request(url, init)),
  };
  const [ann, bob] = [client(HERE, options), client(HERE, options)];
  await bob.join();
  const shared = { a: 1 };
  const payloads = [...fc.sample(rich, runs(300)), -0, [shared, shared]];
  for (const payload of payloads) ann.broker.publish('room/1/say', payload);
  await until(() => expect(bob.heard).toHaveLength(payloads.length));
  expect(bob.heard).toStrictEqual(payloads);
  const [first, second] = bob.heard.at(-1) as object[];
  expect(first).toBe(second);
  expect(payloads.filter(isPlainJson).length).toBeGreaterThan(20);
});

it('gives a pattern just the topics that it and a grant both match', () => {
  const path = (...segments: string[]) =>
    fc
      .array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 })
      .map((all) => all.join('/'));
  const pattern = fc.oneof(path('a', 'b', '*'), fc.constantFrom('/', 1, '1', '*/a'));
  const topic = fc.oneof(path('a', 'b', 'c'), fc.constantFrom(1, '1', '1/a'));
  const matched = (patterns: (string | number)[], name: string | number) =>
    matchesAny(patterns.map(parsePattern), name);
  fc.assert(
    fc.property(fc.uniqueArray(pattern), pattern, topic, (all, wanted, name) => {
      const map = PatternMap.of(all);
      const granted = all.slice(1);
      if (all.length) map.delete(all[0]!);
      expect(map.covers(parsePattern(name))).toBe(matched(granted, name));
      expect(matched(map.intersect(wanted), name)).toBe(
        matched(granted, name) && matched([wanted], name),
      );
    }),
    runs(5000),
  );
});

it('makes a fingerprint of SHA-256', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 150, size: 'max' }), (text) => {
      const digest = createHash('sha256').update(text).digest('hex');
      expect(fingerprint(text)).toBe(`~${digest.slice(0, 32)}`);
    }),
    runs(300),
  );
});
