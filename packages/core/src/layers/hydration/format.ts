import {
  isEnvelope,
  isTopic,
  type Envelope,
  type Place,
  type Stamp,
} from '../../history/envelope.js';
import { BrokerError, invalid } from '../../support/errors.js';
import { isRecord } from '../../support/records.js';

/** Part of a backlog as plain data, for a page to hand to `hydrate`. Only its version is public. */
export interface DehydratedState {
  /** The version of this format. */
  readonly version: 1;
  /** The broker that it was taken from. */
  readonly origin: string;
  /** When it was taken, in microseconds since 1970. It tells which of two states is newer. */
  readonly time: number;
  /** Oldest first. */
  readonly messages: readonly {
    readonly topic: string | number;
    readonly payload: unknown;
    readonly sender?: string;
    /** How many ms old it was. An age holds on any clock. */
    readonly age: number;
    /** What a server or a stream knows it by, if one has placed it. */
    readonly stamp?: Stamp & { readonly place: Place };
  }[];
  /** Topics that were asked for by name and had no message. They are in the state too. */
  readonly empty?: readonly (string | number)[];
  /** Where a connection to the broker goes on from. */
  readonly cursor?: unknown;
}

/** Taken from a state's time, it gives one that is before 1970, and so older than any publish. */
const LONG_AGO = 4e15;
const ORIGIN = /^state (\d+) /;

/** The time of the state that brought an envelope with no place. It outlasts storage and bridges. */
export const stateTimeOf = ({ origin }: Envelope): number | undefined =>
  Number(ORIGIN.exec(origin)?.[1]) || undefined;

function reject(part: string, value: unknown): never {
  return invalid(`dehydrated ${part}`, value, 'what dehydrate() returns', 'invalid-snapshot');
}

/** Checks a whole state before any of it is used, and returns its messages as envelopes. */
export function readState(state: DehydratedState): Envelope[] {
  if (!isRecord(state)) reject('state', state);
  const { version, origin, time, messages, empty = [] } = state;
  if (Number.isInteger(version) && version > 1) {
    const text = `A dehydrated state has version ${version}, and this Belfry reads version 1.`;
    throw new BrokerError('newer-version', text);
  }
  if (version !== 1) reject('state version', version);
  if (typeof origin !== 'string' || !origin || origin.length > 64) reject('state origin', origin);
  if (!Number.isSafeInteger(time) || time <= 0) reject('state time', time);
  if (!Array.isArray(messages)) reject('state messages', messages);
  if (!Array.isArray(empty)) reject('state empty', empty);
  for (const topic of empty) if (!isTopic(topic)) reject('topic', topic);

  const now = Date.now();
  const envelopes: Envelope[] = [];
  for (const message of messages as DehydratedState['messages']) {
    if (!isRecord(message)) reject('message', message);
    const { topic, payload, sender, age, stamp } = message;
    if (!isTopic(topic)) reject('topic', topic);
    if (!(Number.isFinite(age) && age >= 0)) reject('age', age);
    const { length } = envelopes;
    const envelope: Envelope = {
      origin: stamp ? stamp.origin : `state ${time} ${origin}`,
      sequence: stamp ? stamp.sequence : length + 1,
      time: stamp ? stamp.time : Math.min(time, LONG_AGO) - LONG_AGO + length - messages.length,
      topic,
      payload,
      at: now - age,
      ...(sender !== undefined && { sender }),
      ...(stamp && { place: stamp.place ?? null }),
    };
    if (!isEnvelope(envelope)) reject('sender or stamp on', topic);
    envelopes.push(envelope);
  }
  return envelopes;
}
