import type { Topic } from '../../broker/index.js';
import { matches, parsePattern } from '../../broker/seam.js';

type Segment<Wanted, Given> = Wanted extends '*' ? Given : Wanted extends Given ? Wanted : never;

/** As much of a topic of the map as the pattern is long, or `never` if the pattern misses it. */
type Start<Wanted, Key> = Wanted extends `${infer Head}/${infer Rest}`
  ? Key extends `${infer First}/${infer Below}`
    ? `${Segment<Head, First> & string}/${Start<Rest, Below> & string}`
    : never
  : Segment<Wanted, Key extends `${infer First}/${string}` ? First : Key>;

type AnyFilling<Wanted> = Wanted extends `${infer Head}*${infer Rest}`
  ? `${Head}${string}${AnyFilling<Rest> & string}`
  : Wanted;

/** The topics that fill a pattern: `room/${string}` for `room/*`. */
export type SourceTopic<Topics, Wanted> = string extends keyof Topics
  ? AnyFilling<Wanted>
  : [Start<Wanted, keyof Topics>] extends [never]
    ? AnyFilling<Wanted>
    : Start<Wanted, keyof Topics>;

/**
 * The topic that a subscriber of `wanted` starts: none if that is wider than the source's pattern.
 * It keeps the pattern's leading slash, since a typed broker publishes only as its map spells.
 */
export function fill(pattern: Topic, wanted: Topic): Topic[] {
  const path = parsePattern(pattern);
  const start = parsePattern(wanted).slice(0, path.length);
  // A wildcard stands for what an upstream can name, and a symbol is local.
  if (typeof wanted === 'symbol' && wanted !== pattern) return [];
  if (!matches(path, start) || start.includes('*')) return [];
  if (typeof start[0] !== 'string') return start;
  return [(String(pattern)[0] === '/' ? '/' : '') + start.join('/')];
}
