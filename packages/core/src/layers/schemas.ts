import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Envelope } from '../history/envelope.js';
import { isLiteral } from '../support/records.js';
import { wait, type Task } from '../support/tasks.js';

/** Plain data is looked into this deep, so that a cycle cannot hang it. */
const MAX_DEPTH = 16;
/** And this far, so that a value that refers to itself many times over cannot either. */
const MAX_VALUES = 100_000;

/** Whether two values are the same data. Where that is too much to tell, they are not. */
function isSameData(first: unknown, second: unknown): boolean {
  let left = MAX_VALUES;
  const same = (a: unknown, b: unknown, depth: number): boolean => {
    if (Object.is(a, b)) return true;
    if (a instanceof Date && b instanceof Date) return +a === +b;
    if (!isLiteral(a) || !isLiteral(b) || !depth || left-- < 0) return false;
    const keys = Object.keys(a);
    return (
      a.constructor === b.constructor &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => key in b && same(a[key], b[key], depth - 1))
    );
  };
  return same(first, second, MAX_DEPTH);
}

/** A value as JSON would carry it, if it has a Date and JSON can. */
function withDatesAsText(value: unknown): unknown {
  let dated = false;
  let left = MAX_VALUES;
  try {
    const text = JSON.stringify(
      value,
      function (this: Record<string, unknown>, key, item: unknown) {
        if (left-- < 0) throw new RangeError('too large');
        dated ||= this[key] instanceof Date;
        return item;
      },
    );
    return dated ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function* parse(schemas: readonly StandardSchemaV1[], value: unknown): Task<unknown> {
  for (const schema of schemas) {
    const result = yield* wait(schema['~standard'].validate(value));
    if (result.issues) {
      const { issues } = result;
      throw Object.assign(new Error(issues.map(({ message }) => message).join('; ')), { issues });
    }
    value = result.value;
  }
  return value;
}

function* tryToParse(
  schemas: readonly StandardSchemaV1[],
  value: unknown,
): Task<[output: unknown] | undefined> {
  try {
    return value === undefined ? undefined : [yield* parse(schemas, value)];
  } catch {
    return undefined;
  }
}

/** Whether a value is what they make of its own JSON: it has a Date where they read text. */
function* fitsAsText(schemas: readonly StandardSchemaV1[], value: unknown): Task<boolean> {
  const parsed = yield* tryToParse(schemas, withDatesAsText(value));
  return !!parsed && isSameData(parsed[0], value);
}

/**
 * The envelope with the payload that the schemas make of it. Throws if they refuse it. A message
 * may meet the same schemas on several layers, so one whose payload they would refuse keeps their
 * `input`. No other does: that may hold what they were meant to remove.
 */
export function* applySchemas(
  schemas: readonly StandardSchemaV1[],
  { input, ...envelope }: Envelope,
): Task<Envelope> {
  const given = envelope.payload;
  try {
    const payload = yield* parse(schemas, given);
    const passesAgain =
      isSameData(given, payload) ||
      (yield* tryToParse(schemas, payload)) ||
      (yield* fitsAsText(schemas, payload));
    return { ...envelope, payload, ...(!passesAgain && { input: given }) };
  } catch (refusal) {
    if (yield* fitsAsText(schemas, given)) return envelope;
    const parsed = yield* tryToParse(schemas, input);
    if (!parsed) throw refusal;
    return { ...envelope, payload: parsed[0], input };
  }
}
