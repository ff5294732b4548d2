import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../../test/support/helpers.js';
import { Seen } from './seen.js';

const stamp = (sequence: number, origin = 'a') => ({ origin, sequence, time: 0 });

test('Seen holds just the numbers that were added, in any order', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 30 }), (numbers) => {
      const seen = new Seen();
      for (const n of numbers) seen.add(stamp(n));
      expect(range(22).filter((n) => seen.has(stamp(n)))).toEqual(
        range(22).filter((n) => numbers.includes(n)),
      );
      expect(seen.has(stamp(numbers[0] ?? 0, 'b'))).toBe(false);
    }),
    { seed: 1 },
  );
});

test('past its limit, Seen forgets the oldest runs and closes no gap', () => {
  const seen = new Seen();
  for (const n of range(140_000)) seen.add(stamp(2 * n));
  expect(range(70_000).every((n) => seen.has(stamp(140_000 + 2 * n)))).toBe(true);
  expect([0, 1, 279_997].map((n) => seen.has(stamp(n)))).toEqual([false, false, false]);
});
