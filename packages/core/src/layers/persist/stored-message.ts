import { unflatten } from 'devalue';
import { isEnvelope, keyOf, type Envelope } from '../../history/envelope.js';
import { checkText, decodeParsed, encode, MAX_TEXT, parseJson } from '../encoding.js';
import {
  inspectPayload,
  LIMITS_WITHOUT_SCHEMA,
  PAYLOAD_LIMITS,
  type PayloadLimits,
} from '../payload.js';
import { isPlainJson } from '../plain-json.js';
import type { Policy } from '../policy.js';

/** A message as it is stored. Its text is made once, so a write only joins texts. */
export interface StoredMessage {
  readonly key: string;
  /** Its envelope, with no payload. */
  readonly header: Envelope;
  /** The JSON of its envelope, with `payload` and `input` each flattened by devalue. */
  readonly text: string;
}

/** Messages to store, by key, and `undefined` for those to remove. */
export type Edits = Map<string, StoredMessage | undefined>;

/** The holes and repeats that one load gives to schemas, beyond one for each character of a message. */
const SPARE_VALUES = 2_000_000;
/** The first release stored as deep as its call stack let it. */
const MAX_DEPTH = 10_000;
const LOOSE: PayloadLimits = { ...LIMITS_WITHOUT_SCHEMA, depth: MAX_DEPTH };
const STRICT: PayloadLimits = { ...PAYLOAD_LIMITS, depth: MAX_DEPTH, size: MAX_TEXT };
/** Plain JSON of up to so many characters breaks no limit, so its encoding can wait. */
const MAX_PUT_OFF = 10_000;

function headerOf(envelope: Envelope): Envelope {
  const { origin, sequence, time, topic, sender, at, place, restored } = envelope;
  return { origin, sequence, time, topic, sender, at, place, restored } as Envelope;
}

/** Throws if the payload cannot be stored. */
export function pack(envelope: Envelope, policy: Policy): StoredMessage {
  const { topic, payload, input } = policy.outgoing(envelope);
  const header = headerOf(envelope);
  const json = input === undefined && isPlainJson(payload) && JSON.stringify(payload);
  if (json && json.length <= MAX_PUT_OFF) return new PlainMessage(header, json);
  const limits = policy.hasSchema(topic) ? STRICT : LOOSE;
  return { key: keyOf(header), header, text: writeText(header, limits, payload, input) };
}

function writeText(
  header: Envelope,
  limits: PayloadLimits,
  payload: unknown,
  input?: unknown,
): string {
  const body = `"payload":${encode(payload, limits)}${input === undefined ? '' : packInput(input)}`;
  return checkText(`${JSON.stringify(header).slice(0, -1)},${body}}`);
}

/** Copied as JSON at the publish, and encoded with its batch: one at a time, devalue runs cold. */
class PlainMessage implements StoredMessage {
  readonly key: string;
  readonly header: Envelope;
  #json: string;
  #text: string | undefined;

  constructor(header: Envelope, json: string) {
    this.key = keyOf(header);
    this.header = header;
    this.#json = json;
  }

  get text(): string {
    this.#text ??= writeText(this.header, STRICT, JSON.parse(this.#json));
    this.#json = '';
    return this.#text;
  }
}

/** The payload is worth storing without it. */
function packInput(input: unknown): string {
  try {
    return `,"input":${encode(input, STRICT)}`;
  } catch {
    return '';
  }
}

/** A stored message with the place and the age that it has got since. */
export function withPlace({ text }: StoredMessage, { at, place }: Envelope): StoredMessage {
  return parseMessage(JSON.stringify({ ...(JSON.parse(text) as object), at, place }));
}

/** Throws if the text is no envelope. The payload is not looked into. */
export function parseMessage(text: string): StoredMessage {
  const envelope = parseJson(text);
  if (!isEnvelope(envelope)) throw new Error('it has a damaged message');
  return { key: keyOf(envelope), header: headerOf(envelope), text };
}

/** Whether `next` tells more than `old`, which is the same message. */
export function supersedes(
  { header: next }: StoredMessage,
  { header: old }: StoredMessage,
): boolean {
  if (!next.place || !old.place) return !!next.place;
  return next.place.stream !== old.place.stream && next.place.time > old.place.time;
}

/** Oldest first. */
export const compareStored = (
  { header: a }: StoredMessage,
  { header: b }: StoredMessage,
): number =>
  a.place && a.place.stream === b.place?.stream
    ? a.place.sequence - b.place.sequence
    : (a.place ?? a).time - (b.place ?? b).time || +(a.origin > b.origin) - +(a.origin < b.origin);

export const sizeOf = (messages: Iterable<StoredMessage>): number =>
  [...messages].reduce((size, { text }) => size + text.length + 1, 0);

/**
 * Makes the function that unpacks the messages of one load, and throws for a damaged payload. They
 * share an allowance under schemas, or thousands of tiny ones could each swell to the limits.
 */
export function createUnpacker(policy: Policy): (message: StoredMessage) => Envelope {
  let spare = SPARE_VALUES;

  function decodeForSchema(flat: unknown, own: number): unknown {
    const payload: unknown = unflatten(flat as number | unknown[]);
    const { fault, holes, repeats } = inspectPayload(payload, {
      ...STRICT,
      holes: Math.min(PAYLOAD_LIMITS.holes, own + spare),
      repeats: Math.min(PAYLOAD_LIMITS.repeats, own + spare),
    });
    spare -= Math.min(Math.max(holes + repeats - own, 0), spare);
    if (fault) throw fault;
    return payload;
  }

  return ({ header, text }) => {
    const { payload, input } = JSON.parse(text) as Envelope;
    if (!policy.hasSchema(header.topic))
      return { ...header, payload: decodeParsed(payload, LOOSE) };
    return {
      ...header,
      payload: decodeForSchema(payload, text.length),
      ...(input !== undefined && { input: decodeForSchema(input, text.length) }),
    };
  };
}
