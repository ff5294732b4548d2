import { check, object, type Rule } from '../../support/options.js';
import { matches, parsePattern, parseTopic, type Path } from '../topics/path.js';
import type { Topic } from '../topics/types.js';

/** What each topic under a pattern may keep: so many messages, or for so many ms. */
export interface Limit {
  readonly pattern: Path;
  readonly max: number;
}

const firstWildcard = ({ pattern }: Limit): number => [...pattern, '*'].indexOf('*');

/** Reads the `backlog` or the `maxAge` option into limits, the most specific first. */
export function parseLimits(name: string, option: number | object, rule: Rule): Limit[] {
  const table = (object(option) || Array.isArray(option) ? { '/': option } : option) as Record<
    Topic,
    number
  >;
  return Reflect.ownKeys(table)
    .map((key): Limit => {
      check(name, table[key], rule);
      return { pattern: parsePattern(key), max: table[key]! };
    })
    .sort((a, b) => b.pattern.length - a.pattern.length || firstWildcard(b) - firstWildcard(a));
}

/** The limit that governs a topic. Keys are strings, so the key `1` covers the number too. */
export function findLimit<Found extends Limit>(limits: Found[], topic: Topic): Found | undefined {
  const path = parseTopic(typeof topic === 'number' ? `${topic}` : topic);
  return limits.find(({ pattern }) => matches(pattern, path));
}
