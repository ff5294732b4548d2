import fc from 'fast-check';
import { range } from '../../support/helpers.js';

export const TOPICS = ['list/a', 'list/b', 'theme'];
const DAY = 86_400_000;

/** For each shape, the brokers on each of its channels. */
export const SHAPES = {
  chain: (size: number) => range(size - 1).map((n) => [n, n + 1]),
  ring: (size: number) => range(size).map((n) => [n, (n + 1) % size]),
  mesh: (size: number) => range(size).flatMap((a) => range(a).map((b) => [a, b])),
  tabs: (size: number) => [range(size)],
  'tabs and a worker': (size: number) => [range(size - 1), [0, size - 1]],
};

const step = <const Type extends string, Fields extends object>(
  weight: number,
  type: Type,
  fields: { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> },
) => ({
  weight,
  arbitrary: fc.record<Fields>(fields).map((values) => ({ type, ...values })),
});

const [tab, channel] = [fc.nat(4), fc.nat(9)];

/** With `released`, only what the first release can be asked to do. */
export const scenarios = (released = false) =>
  fc.record({
    seed: fc.nat(),
    size: fc.integer({ min: 2, max: 5 }),
    shape: fc.constantFrom(...(Object.keys(SHAPES) as (keyof typeof SHAPES)[])),
    storage: fc.constantFrom('none', 'sync', 'async'),
    backlog: fc.integer({ min: 1, max: 4 }),
    skews: fc.array(fc.constantFrom(0, 0, 0, 30, -30, 300_000, -300_000, 400 * DAY, -400 * DAY), {
      minLength: 5,
      maxLength: 5,
    }),
    delays: fc.array(fc.constantFrom(0, 1, 5, 40, 400, 1500), { minLength: 1, maxLength: 7 }),
    steps: fc.array(
      fc.oneof(
        step(10, 'publish', { tab, topic: fc.constantFrom(...TOPICS) }),
        step(5, 'wait', { ms: fc.constantFrom(0, 3, 50, 150, 2000) }),
        step(released ? 0 : 1, 'clear', { tab, pattern: fc.constantFrom('/', 'list', ...TOPICS) }),
        step(released ? 0 : 1, 'outage', { channel }),
        step(1, 'unbridge', { channel }),
        step(2, 'mend', { channel }),
        step(1, 'close', { tab }),
        step(2, 'open', { tab }),
      ),
      { maxLength: 40, size: 'max' },
    ),
  });

export type Scenario = ReturnType<typeof scenarios> extends fc.Arbitrary<infer Each> ? Each : never;
