/** Turns payloads into the bodies of NATS messages, and back. */
export interface Codec {
  /** Throws if the payload cannot be carried. */
  encode(payload: unknown): Uint8Array | string;
  /** Throws if the body is no payload. */
  decode(body: Uint8Array): unknown;
}

/** JSON would drop these, or turn them into `{}` or `null`, without a word. */
function refuseLoss(key: string, value: unknown): unknown {
  const lossy =
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    (typeof value === 'number' && !Number.isFinite(value)) ||
    value instanceof Map ||
    value instanceof Set;
  if (!lossy) return value;
  throw new TypeError(
    `JSON cannot carry ${key ? `its "${key}"` : 'it'}; give nats() a codec that can`,
  );
}

/** Plain JSON. An empty body stands for no payload. */
export const json: Codec = {
  encode: (payload) => JSON.stringify(payload, refuseLoss) ?? '',
  decode: (body): unknown =>
    body.length ? JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body)) : undefined,
};
