// Sets of subjects, written with NATS's wildcards: `*` for one token, and `>` for one or more.
import { parsePattern } from '../../broker/seam.js';
import type { Topic } from '../../broker/index.js';
import { subjectsFor, toSubject } from './subject.js';

/** The filter for just the subjects that both match, if there are any. */
export function intersect(first: string, second: string): string | undefined {
  const [a, b] = [first.split('.'), second.split('.')];
  const tokens: string[] = [];
  for (const [depth, x] of a.entries()) {
    const y = b[depth];
    if (y === undefined) return undefined;
    if (x === '>' || y === '>') return [...tokens, ...(x === '>' ? b : a).slice(depth)].join('.');
    if (x !== y && x !== '*' && y !== '*') return undefined;
    tokens.push(x === '*' ? y : x);
  }
  return a.length === b.length ? tokens.join('.') : undefined;
}

/** Whether a filter matches a subject, or all that another filter does. */
export const covers = (wide: string, narrow: string): boolean => intersect(wide, narrow) === narrow;

const widest = (filters: string[]): string[] =>
  [...new Set(filters)].filter(
    (filter, _, all) => !all.some((other) => other !== filter && covers(other, filter)),
  );

/** The fewest filters that match just these patterns' topics. */
export const filtersFor = (prefix: string, patterns: readonly Topic[]): string[] =>
  widest(
    patterns.flatMap((pattern) => {
      const path = parsePattern(pattern);
      return path.at(-1) === '*'
        ? `${toSubject(prefix, path.slice(0, -1))}.>`
        : subjectsFor(prefix, pattern);
    }),
  );

/** Server 2.9 refuses a filter unless it covers one of the stream's subjects, or lies within one. */
export const fitTo = (subjects: readonly string[], filters: readonly string[]): string[] =>
  widest(
    filters.flatMap((filter) =>
      subjects.some((subject) => covers(filter, subject))
        ? filter
        : subjects.flatMap((subject) => intersect(subject, filter) ?? []),
    ),
  );

/** One filter that covers all of these: the tokens that they begin with, and then anything. */
export function enclose(filters: readonly string[]): string {
  const all = filters.map((filter) => filter.split('.').slice(0, -1));
  const first = all[0]!;
  const end = first.findIndex((token, depth) => all.some((other) => other[depth] !== token));
  return [...(end < 0 ? first : first.slice(0, end)), '>'].join('.');
}
