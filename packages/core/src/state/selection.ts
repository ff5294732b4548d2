import type { Message } from '../broker/index.js';
import { isLiteral } from '../support/records.js';
import { same } from './attachment.js';
import type { Thrown } from './fold.js';
import type { HookOptions } from './types.js';

/** What a hook picks from its fold. */
export interface Selection {
  readonly data: unknown;
  /** The message that last changed `data`. */
  readonly message: Message | undefined;
  /** What it was made from, which an equal or a failed selection keeps out of the above. */
  readonly latest: Message | undefined;
  readonly select: HookOptions['select'];
  readonly equals: HookOptions['equals'];
  /** What `select` or `equals` threw on `latest`. */
  readonly thrown?: Thrown;
}

/** Compares plain data by its contents, down to a depth that a cycle cannot hang on. */
const alike = (a: unknown, b: unknown, depth = 6): boolean =>
  Object.is(a, b) ||
  (depth > 0 &&
    isLiteral(a) &&
    isLiteral(b) &&
    a.constructor === b.constructor &&
    same(Object.keys(a), Object.keys(b)) &&
    Object.keys(a).every((key) => alike(a[key], b[key], depth - 1)));

/** Whether what is shown goes by a function that the next render may bring anew. */
export const isSelective = ({ select, equals }: Pick<HookOptions, 'select' | 'equals'>): boolean =>
  !!(select ?? equals);

/**
 * Selects from the latest message, or takes what a `reduce` has `folded`. It keeps the `old` data
 * where the new is equal, or cannot be had. An inline `select` is new at every render, so from the
 * same message a selection with the same contents counts as equal.
 */
export function makeSelection(
  old: Selection | undefined,
  latest: Message | undefined,
  { select, reduce, equals, initial }: HookOptions,
  folded?: unknown,
): Selection {
  const { message, data: oldData = message ? undefined : initial } = old ?? {};
  try {
    // An inline `initial` is new at every render, so the first one stays.
    let data = reduce ? folded : message ? initial : oldData;
    if (latest && !reduce) data = select ? select(latest.payload, latest) : latest.payload;
    const isEqual = equals ?? (select && old?.latest === latest ? alike : Object.is);
    return latest && message && (reduce ?? select ?? equals) && isEqual(oldData, data)
      ? { data: oldData, message, latest, select, equals }
      : { data, message: latest, latest, select, equals };
  } catch (cause) {
    return { data: oldData, message, latest, select, equals, thrown: [cause] };
  }
}
