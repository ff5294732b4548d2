/** Turns payloads into the bodies of NATS messages, and back. */
export interface Codec {
  /** Throws if the payload cannot be carried. */
  encode(payload: unknown): Uint8Array | string;
  /** Throws if the body is no payload. */
  decode(body: Uint8Array): unknown;
}

/** Kinds of object that JSON writes whole. */
const WHOLE = ['Object', 'Array', 'Number', 'String', 'Boolean'];

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** What JSON would drop or mangle here without a word. `value` is `given` after its `toJSON`. */
function findLoss(given: unknown, value: unknown): string | false {
  if (typeof value === 'function' || typeof value === 'symbol') return typeof value;
  if (typeof value === 'number') return !Number.isFinite(value) && `${value}`;
  if (typeof given !== 'object' || !given) return false;
  const kind = kindOf(given);
  if (kind === 'Date') return value === null && 'invalid Date';
  if (ArrayBuffer.isView(given)) return kind;
  if (value !== given) return findLoss(value, value);
  // A built-in keeps its content out of reach. A class that only has a tag of its own does not.
  const hidden = /^(Error|Map|Set|Blob|File)$/.test(kind) || !Object.keys(given).length;
  return !WHOLE.includes(kind) && hidden && kind;
}

function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const loss = findLoss(this[key], value);
  if (!loss) return value;
  const where = key ? `in its "${key}"` : 'that it is';
  throw new TypeError(`JSON cannot carry the ${loss} ${where}; give nats() a codec that can`);
}

/** A body that can wait in the outbox: its bytes are copied, since their owner may reuse them. */
export function encode(codec: Codec, payload: unknown): Uint8Array | string {
  // `JSON.stringify` gives `undefined` for no payload, though its type does not say so.
  const body = codec.encode(payload) ?? '';
  if (typeof body === 'string') return body;
  if (kindOf(body) === 'Uint8Array') return new Uint8Array(body);
  throw new TypeError(`the codec must return a string or a Uint8Array, not this ${kindOf(body)}`);
}

let utf8: TextDecoder | undefined;
const toText = (body: Uint8Array): string =>
  (utf8 ??= new TextDecoder('utf-8', { fatal: true })).decode(body);

/** Plain JSON. An empty body stands for no payload. */
export const json: Codec = {
  encode: (payload) => JSON.stringify(payload, refuseLoss) ?? '',
  decode: (body): unknown => (body.length ? JSON.parse(toText(body)) : undefined),
};
