import { name } from '../support/options.js';
import { parseTopic } from '../broker/topics/path.js';

/** What tells a message from every other, on whichever broker it is. */
export interface Stamp {
  /** The broker that it was first published on. */
  readonly origin: string;
  /** Its number there. */
  readonly sequence: number;
  /** Microseconds since 1970, moved on to follow all that its origin had seen. Orders history. */
  readonly time: number;
}

/** A message on its way between brokers, or in storage. */
export interface Envelope extends Stamp {
  readonly topic: string | number;
  readonly payload: unknown;
  readonly sender?: string;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function isEnvelope(value: unknown): value is Envelope {
  if (!isRecord(value)) return false;
  const { origin, sequence, time, topic, sender } = value;
  try {
    parseTopic(topic as string);
  } catch {
    return false;
  }
  return (
    !name(origin) &&
    Number.isSafeInteger(sequence) &&
    Number.isSafeInteger(time) &&
    (sender === undefined || !name(sender))
  );
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
