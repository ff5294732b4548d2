import { invalid } from '../../support/errors.js';
import type { Topic } from './types.js';

/** The segments of a topic or a pattern. A number or a symbol is its own only segment. */
export type Path = Topic[];

/** One pattern or an array, as the untyped inside of the broker takes them. */
export type PatternList = Topic | readonly Topic[];

const SEGMENTS = /^\/?[^/]+(?:\/[^/]+){0,63}$|^\/$/;

const reject = (topic: unknown, fix: string): never =>
  invalid('topic', topic, fix, 'invalid-topic');

/** The one spelling of a pattern, without its leading slash. Throws `invalid-topic`. */
export function normalize(pattern: Topic): Topic {
  if (typeof pattern !== 'string') {
    return typeof pattern === 'symbol' || Number.isFinite(pattern)
      ? pattern
      : reject(pattern, 'a string, a finite number or a symbol');
  }
  if (pattern.length > 1024 || !SEGMENTS.test(pattern)) {
    reject(
      pattern,
      'no empty segment (see escapeSegment), and at most 64 segments and 1024 characters',
    );
  }
  return pattern[0] === '/' ? pattern.slice(1) || '/' : pattern;
}

/** Splits a pattern, or throws `invalid-topic`. */
export function parsePattern(pattern: Topic): Path {
  const name = normalize(pattern);
  if (typeof name !== 'string') return [name];
  // `split` leaves optimised code: it made subscribing between publishes 40% slower.
  const path: Path = [];
  for (let start = name === '/' ? 1 : 0, end; start < name.length; start = end + 1) {
    end = name.indexOf('/', start);
    if (end < 0) end = name.length;
    path.push(name.slice(start, end));
  }
  return path;
}

/** The pattern that a path was split from, in its one spelling. */
export const joinPath = (path: Path): Topic =>
  path.length === 1 ? path[0]! : path.join('/') || '/';

/** Splits a topic to publish on, or throws `invalid-topic`. */
export function parseTopic(topic: Topic): Path {
  const path = parsePattern(topic);
  if (!path.length || path.includes('*')) reject(topic, 'a topic, not a pattern, to publish');
  return path;
}

/** Checks the patterns, and returns each once, in its one spelling. */
export function listPatterns(patterns: PatternList): Topic[] {
  if (!Array.isArray(patterns)) return [normalize(patterns as Topic)];
  if (!patterns.length) invalid('patterns', patterns, 'at least one, not []', 'invalid-topic');
  return [...new Set(Array.from(patterns, normalize))];
}

/** Whether the pattern matches the topic or, unless `exact`, something above it. */
export const matches = (pattern: Path, topic: Path, exact?: boolean): boolean =>
  (exact ? pattern.length === topic.length : pattern.length <= topic.length) &&
  pattern.every((segment, depth) => segment === '*' || segment === topic[depth]);

/** Whether any of the patterns matches the topic. */
export function matchesAny(patterns: readonly Path[], topic: Topic, exact?: boolean): boolean {
  const path = parsePattern(topic);
  return patterns.some((pattern) => matches(pattern, path, exact));
}

/** Whether some topic matches one of these patterns, `exact` or not, and one of the others too. */
export const overlaps = (patterns: PatternList, others: PatternList, exact?: boolean): boolean =>
  listPatterns(patterns)
    .map(parsePattern)
    .some((path) =>
      listPatterns(others).some((other) =>
        parsePattern(other).every((segment, depth) =>
          depth < path.length ? [segment, '*'].includes(path[depth]!) || segment === '*' : !exact,
        ),
      ),
    );

/** Makes any text one literal segment. Different texts never give the same segment. */
export function escapeSegment(text: string): string {
  if (typeof text !== 'string') invalid('segment', text, 'a string', 'invalid-topic');
  return text.replace(/[%*/]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`) || '%';
}
