import fc from 'fast-check';
import { expect, test } from 'vitest';
import { covers, enclose, filtersFor, fitTo, intersect } from './filters.js';

test.each([
  [['chat/*'], ['app.chat.>']],
  [
    ['chat', 'chat/a', 'chat/*'],
    ['app.chat', 'app.chat.>'],
  ],
  [['*/a'], ['app.*.a', 'app.*.a.>']],
  [['*', 'a'], ['app.>']],
  [['/'], ['app.>']],
])('%j is read through %j', (patterns, filters) => {
  expect(filtersFor('app', patterns)).toEqual(filters);
});

test('filters are intersected, fitted and enclosed as sets of subjects', () => {
  const grow = (all: string[]) => all.flatMap((each) => [`${each}.a`, `${each}.b`, `${each}.c`]);
  const subjects = [1, 2, 3, 4].flatMap(
    (depth) => Array(depth).fill(0).reduce(grow, ['app']) as string[],
  );
  const matched = (...filters: string[]) => {
    const sources = filters.map((each) => each.replaceAll('*', '\\w').replace('>', '.+'));
    return subjects.filter((subject) => RegExp(`^(${sources.join('|')})$`).test(subject));
  };
  const filter = fc
    .tuple(
      fc.array(fc.constantFrom('a', 'b', '*'), { maxLength: 2 }),
      fc.constantFrom('a', '*', '>'),
    )
    .map(([tokens, last]) => ['app', ...tokens, last].join('.'));
  fc.assert(
    fc.property(filter, filter, (a, b) => {
      const both = matched(a).filter((subject) => matched(b).includes(subject));
      expect(matched(intersect(a, b) ?? '')).toEqual(both);
      expect(covers(a, b)).toBe(both.length === matched(b).length);
      expect(matched(...fitTo([a], [b]))).toEqual(covers(b, a) ? matched(b) : both);
      expect(matched(enclose([a, b]))).toEqual(expect.arrayContaining(matched(a, b)));
    }),
    { seed: 1, numRuns: 150 },
  );
});
