// Payloads as text, with Dates, Maps, Sets and BigInts intact. The text is devalue's, which is JSON.
import { stringify, unflatten } from 'devalue';
import { copyPayload, inspectPayload, PAYLOAD_LIMITS, type PayloadLimits } from './payload.js';

/** The characters of a text. */
export const MAX_TEXT = 32_000_000;
/** The values of a text, weighed by the memory that they take. So many open in a 256 MB heap. */
export const MAX_VALUES = 4_000_000;
const OBJECT_WEIGHT = 7;
const WEIGHTS: Partial<Record<string, number>> = {
  ',': 1,
  ':': 2,
  '[': OBJECT_WEIGHT,
  '{': OBJECT_WEIGHT,
};

/** A long string that is used many times is short as text, so the decoded size has a limit too. */
const LIMITS: PayloadLimits = { ...PAYLOAD_LIMITS, size: MAX_TEXT };

/** Throws if parsing this JSON could take much memory. It allocates nothing itself. */
export function checkText(text: string): string {
  if (text.length > MAX_TEXT) throw new RangeError(`it has over ${MAX_TEXT} characters`);
  if (text.length <= MAX_VALUES / OBJECT_WEIGHT) return text;
  for (let n = 0, values = 0, inString = false; n < text.length; n++) {
    const character = text[n];
    if (character === '"') inString = !inString;
    else if (inString) n += +(character === '\\');
    else if ((values += WEIGHTS[character!] ?? 0) > MAX_VALUES) {
      throw new RangeError(`it has over ${MAX_VALUES} values`);
    }
  }
  return text;
}

/** `JSON.parse` for text from outside, which may hold flattened payloads. */
export const parseJson = (text: string): unknown => JSON.parse(checkText(text));

/** A payload as JSON text. Throws if devalue cannot take it, or if `decode` would refuse it. */
export function encode(payload: unknown, limits: PayloadLimits = LIMITS): string {
  const { fault, reactive } = inspectPayload(payload, limits);
  if (fault) throw fault;
  return checkText(stringify(reactive ? copyPayload(payload) : payload));
}

/**
 * The payload in what `parseJson` made of its text. Throws if it is damaged or over a limit.
 * devalue gives a sparse list no room for its holes, and endless nesting ends in a `RangeError`.
 */
export function decodeParsed(parsed: unknown, limits: PayloadLimits = LIMITS): unknown {
  const payload: unknown = unflatten(parsed as number | unknown[]);
  const { fault } = inspectPayload(payload, limits);
  if (fault) throw fault;
  return payload;
}

/** The payload in a text from `encode`. Throws if it is damaged or over a limit. */
export const decode = (text: string, limits?: PayloadLimits): unknown =>
  decodeParsed(parseJson(text), limits);
