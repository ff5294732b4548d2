import { expect, test } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';
import { range } from '../../../../test/support/helpers.js';
import { decode, encode, MAX_TEXT, MAX_VALUES } from './encoding.js';
import { PAYLOAD_LIMITS } from './payload.js';

const nested = (depth: number) => range(depth).reduce<unknown>((inner) => [inner], 0);

test('payloads come back intact', () => {
  const cycle: Record<string, unknown> = {};
  cycle['self'] = cycle;
  const holey = Object.assign([], { 900: 'last' });
  const rich = [new Date(0), new Map([[1, new Set([2n])]]), new Uint8Array([1]), cycle, holey];
  for (const payload of [...rich, undefined, null, NaN, -0, 'a\n"b"</script>', nested(1000)]) {
    expect(decode(encode(payload))).toEqual(payload);
  }
});

test('a reactive payload is encoded as its data, and no effect comes to depend on it', () => {
  const form = reactive({ name: 'Ann', tags: new Set(['a']) });
  const texts: string[] = [];
  watchSyncEffect(() => void texts.push(encode({ form })));
  form.name = 'Bo';
  expect(texts.map((text) => decode(text))).toEqual([
    { form: { name: 'Ann', tags: new Set(['a']) } },
  ]);
});

test.each([
  ['sparse', () => '[[-7,200000000]]', 'empty array slots'],
  ['deep', () => JSON.stringify([...range(1001).map((n) => [n + 1]), 0]), 'nested over 1000'],
  ['very deep', () => JSON.stringify([...range(50_000).map((n) => [n + 1]), 0]), RangeError],
  ['doubling', () => JSON.stringify([...range(60).map((n) => [n + 1, n + 1]), 0]), 'repeats'],
  ['repetitive', () => JSON.stringify([range(1000).fill(1), 'x'.repeat(100_000)]), 'characters'],
  ['crowded', () => `[${'{},'.repeat(MAX_VALUES)}0]`, `over ${MAX_VALUES} values`],
  ['long', () => `["${'x'.repeat(MAX_TEXT)}"]`, `over ${MAX_TEXT} characters`],
  ['damaged', () => '[{"a":7}]', 'Invalid input'],
])('%s text is refused', (_, text, cause) => {
  expect(() => decode(text())).toThrow(cause as string);
});

test('commas, brackets and quotes in a string are no values', () => {
  const payload = '\\",[{'.repeat(MAX_VALUES / 2);
  expect(decode(encode(payload)) === payload).toBe(true);
});

test('what could not be decoded is not encoded', () => {
  expect(() => encode(nested(20_000))).toThrow('nested over 1000');
  expect(() => encode(Object.assign([], { length: 2e8 }))).toThrow('empty array slots');
  expect(() => encode(() => {})).toThrow('function');
  expect(() => encode('long', { ...PAYLOAD_LIMITS, size: 3 })).toThrow('over 3');
});
