import { parsePattern, type Path } from '../../broker/seam.js';
import type { Topic } from '../../broker/index.js';

/** What NATS reads in a subject, what cannot be seen, and the escape sign itself. */
const SPECIAL = /[.*>%\s\p{Cc}\p{Cs}]/gu;
/** Marks a token that is a number topic. No escaped text can start with it. */
const NUMBER = '%n';
/** Ends the subject of a clear, and stands for a wildcard in it. No escaped text is either. */
const CLEAR = '.%clear';
const ANY = '%any';

const hex = (sign: string, digits: number): string =>
  sign.charCodeAt(0).toString(16).toUpperCase().padStart(digits, '0');

/** Percent-encoding, with `%uXXXX` for half a surrogate pair, which has no UTF-8. */
export const escape = (text: string, special: RegExp = SPECIAL): string =>
  text.replace(special, (sign) => {
    if (/\p{Cs}/u.test(sign)) return `%u${hex(sign, 4)}`;
    return sign < '\x80' ? `%${hex(sign, 2)}` : encodeURIComponent(sign);
  });

/** A `%` that starts no escape stays text, so that other clients need not know of any. */
export const unescape = (token: string): string =>
  token.replace(/%u([\dA-F]{4})|(?:%[\dA-F]{2})+/gi, (bytes, unit: string | undefined) =>
    unit ? String.fromCharCode(parseInt(unit, 16)) : decodeURIComponent(bytes),
  );

/** The subject that a server's error names. It quotes one as Go does, and the client leaves that. */
export const unquote = (quoted: string): string =>
  quoted.replace(/\\(u[\da-f]{4}|U[\da-f]{8}|["\\])/g, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : code,
  );

/** The subject of a topic's or a pattern's path. */
export const toSubject = (prefix: string, path: Path): string =>
  [
    prefix,
    ...path.map((segment) => {
      if (typeof segment === 'number') return NUMBER + escape(`${segment}`);
      return segment === '*' ? segment : escape(segment as string);
    }),
  ].join('.');

/** The topic of a subject under the prefix. A `/` in a token stays text, as by `escapeSegment`. */
export function toTopic(prefix: string, subject: string): string | number {
  const rest = subject.slice(prefix.length + 1);
  const number = rest.startsWith(NUMBER) ? Number(unescape(rest.slice(NUMBER.length))) : NaN;
  if (Number.isFinite(number) && subject === toSubject(prefix, [number])) return number;
  return rest
    .split('.')
    .map((token) => unescape(token).replaceAll('/', '%2f'))
    .join('/');
}

/** The subjects to subscribe to for a pattern: itself, and all below it. */
export function subjectsFor(prefix: string, pattern: Topic): string[] {
  const path = parsePattern(pattern);
  const subject = toSubject(prefix, path);
  return path.length ? [subject, `${subject}.>`] : [`${subject}.>`];
}

/** The subject of a clear: below its pattern's own, so that the same rights and filters cover it. */
export const toClearSubject = (prefix: string, path: Path): string =>
  toSubject(prefix, path).replaceAll('*', ANY) + CLEAR;

/** The pattern that a subject under the prefix clears, if it is that of a clear. */
export function toClearedPattern(prefix: string, subject: string): string | number | undefined {
  if (!subject.endsWith(CLEAR)) return undefined;
  const tokens = subject.slice(0, -CLEAR.length).split('.');
  const cleared = tokens.map((token) => (token === ANY ? '*' : token)).join('.');
  return cleared === prefix ? '/' : toTopic(prefix, cleared);
}
