import { describe, expect, test } from 'vitest';
import { computed, reactive, readonly, ref, watchSyncEffect } from 'vue';
import { copyPayload, createInspector, inspectPayload, PAYLOAD_LIMITS } from './payload.js';

const nest = (depth: number, wrap: (inner: unknown) => unknown = (inner) => [inner]) => {
  let value: unknown = 0;
  while (depth--) value = wrap(value);
  return value;
};
const sparse = (length: number) => Object.assign([], { length });
const faultOf = (payload: unknown, limits = {}) =>
  inspectPayload(payload, { ...PAYLOAD_LIMITS, ...limits }).fault?.message;

describe('inspectPayload', () => {
  test.each<[string, (inner: unknown) => unknown]>([
    ['arrays', (inner) => [inner]],
    ['objects', (inner) => ({ inner })],
    ['Maps', (inner) => new Map([[inner, 1]])],
    ['Sets', (inner) => new Set([inner])],
    ['causes', (cause) => new Error('', { cause })],
  ])('takes %s 1,000 deep, and no deeper', (_, wrap) => {
    expect([1000, 1001, 20_000].map((depth) => faultOf(nest(depth, wrap)))).toEqual([
      undefined,
      'it is nested over 1000 deep',
      'it is nested over 1000 deep',
    ]);
  });

  test('counts the depth of a shared part where it lies deepest', () => {
    const shared = nest(3);
    expect([4, 5].map((depth) => faultOf([shared, [shared]], { depth }))).toEqual([
      'it is nested over 4 deep',
      undefined,
    ]);
  });

  test('counts the holes of all arrays together, and no undefined', () => {
    expect(faultOf(sparse(100_000))).toBeUndefined();
    expect(faultOf([undefined, undefined], { holes: 0 })).toBeUndefined();
    const shared = sparse(60_000);
    for (const payload of [sparse(2e8), [sparse(60_000), sparse(60_000)], [shared, shared]]) {
      expect(faultOf(payload)).toContain('empty array slots');
    }
  });

  test('refuses a few objects that stand for billions, and takes a cycle', () => {
    const doubled = nest(60, (inner) => [inner, inner]);
    expect(faultOf(doubled)).toContain('shared references');
    expect(faultOf(doubled, { repeats: Infinity })).toBeUndefined();
    const cycle: unknown[] = [];
    cycle.push(cycle, { cycle });
    expect(faultOf(cycle)).toBeUndefined();
  });

  test('counts values, characters and bytes at every use', () => {
    const shared = { key: 'abc' };
    expect(inspectPayload([shared, shared, new Uint8Array(10), 1]).size).toBe(1 + 8 + 8 + 11 + 1);
    expect(faultOf('x'.repeat(100), { size: 100 })).toContain('over 100 values');
  });

  test('shares its limits among a batch, in which a refused payload uses up none', () => {
    const inspect = createInspector({ ...PAYLOAD_LIMITS, holes: 10, repeats: 10 });
    const user = { name: 'ann' };
    const back: unknown[] = [];
    const bad = [user, back, sparse(11)];
    back.push(bad);
    const batch = [bad, bad, back, { user }, sparse(6), sparse(6), sparse(4)];
    expect(batch.map((payload) => !inspect(payload).fault)).toEqual(
      [0, 0, 0, 1, 1, 0, 1].map(Boolean),
    );
  });

  test('gives what a getter throws as the fault', () => {
    const payload = {
      get broken() {
        throw new Error('no');
      },
    };
    expect(faultOf(payload)).toBe('no');
  });

  test('names what a structured clone would strip, and nothing else', () => {
    class Money {}
    class Tags extends Set {}
    class HttpError extends Error {}
    const coded = Object.assign(new Error(''), { code: 1 });
    const strippedOf = (value: unknown) => inspectPayload({ list: [value] }).stripped;
    expect([new Money(), new Tags(), new HttpError(), coded].map(strippedOf)).toEqual([
      'Money',
      'Tags',
      'HttpError',
      'Error',
    ]);
    const whole = [new Date(), /x/, new Map(), new TypeError(''), new Blob([]), Buffer.from('x')];
    const others = [Object.create(null), { constructor: 1 }, reactive({ n: ref(1) })];
    expect([...whole, ...others].filter(strippedOf)).toEqual([]);
  });
});

describe('copyPayload', () => {
  test('gives what a reactive object reads as, also in a spread', () => {
    const form = reactive({
      tags: ['a'],
      count: ref(1),
      twice: computed(() => 2),
      seen: new Map([['k', reactive({ at: new Date(0) })]]),
    });
    const plain = { tags: ['a'], count: 1, twice: 2, seen: new Map([['k', { at: new Date(0) }]]) };
    for (const payload of [form, { ...form }, readonly(form)]) {
      expect(inspectPayload(payload).reactive).toBe(true);
      expect(structuredClone(copyPayload(payload))).toEqual(plain);
    }
    expect(inspectPayload(plain).reactive).toBeUndefined();
  });

  test('makes no effect depend on what it reads', () => {
    const form = reactive({ tags: ['a'] });
    let runs = 0;
    const stop = watchSyncEffect(() => void (runs++, inspectPayload(form), copyPayload(form)));
    form.tags.push('b');
    stop();
    expect(runs).toBe(1);
  });

  test('keeps cycles, holes and odd keys, and is not reached by later changes', () => {
    const payload = JSON.parse('{"__proto__":{"a":1},"__v_raw":{"b":1},"text":"draft"}');
    Object.assign(payload, { self: payload, holes: sparse(3) });
    const copy = copyPayload(payload) as typeof payload;
    payload.text = '';
    expect(Object.keys(copy)).toEqual(['__proto__', '__v_raw', 'text', 'self', 'holes']);
    expect([copy.text, copy.self === copy, copy.a]).toEqual(['draft', true, undefined]);
    expect(copy.holes).toStrictEqual(sparse(3));
  });
});
