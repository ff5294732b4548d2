import type { Topic } from '../broker/index.js';
import { parsePattern, parseTopic } from '../broker/seam.js';
import { isRecord } from '../support/records.js';

/** What tells a message from every other, on whichever broker it is. */
export interface Identity {
  /** The broker that it was first published on. */
  readonly origin: string;
  /** Its number there. */
  readonly sequence: number;
}

/** A message's identity, and its order among those that no stream or server has placed. */
export interface Stamp extends Identity {
  /** Microseconds since 1970, moved on to follow all that its origin had seen. */
  readonly time: number;
}

/** Where a stream or a server has put a message. That order wins over the stamps'. */
export interface Place {
  /** Names the run of numbers. A stream that is made anew, or a restarted server, starts another. */
  readonly stream: string;
  readonly sequence: number;
  /** Microseconds since 1970 on the clock of whoever placed it. Orders one stream after another. */
  readonly time: number;
}

/** A message on its way between brokers, or in storage. */
export interface Envelope extends Stamp {
  readonly topic: string | number;
  readonly payload: unknown;
  readonly sender?: string;
  /** When it was published, in ms since 1970, for `maxAge`. `time` may have run ahead of that. */
  readonly at?: number;
  readonly place?: Place;
  /** When `restore` brought it in, as a stamp's time. Its own `time` is older than everything. */
  readonly restored?: number;
  /** What a schema made `payload` of, if it would refuse `payload` itself. */
  readonly input?: unknown;
}

/** A message to take back. */
export interface Withdrawal extends Identity {
  readonly topic: string | number;
}

/** A `clearBacklog` with `everywhere`. It takes what was published before it under one pattern. */
export interface Clear {
  readonly pattern: string | number;
  /** The broker that cleared. */
  readonly origin: string;
  /** Takes the messages with no place whose stamps are no later. */
  readonly time: number;
  /** Takes the placed messages that were published before this, in ms on this machine's clock. */
  readonly at?: number;
  /** Takes the placed messages whose place's `time` is no later. */
  readonly placed?: number;
}

/** Storage keeps an envelope of this identity that is no message. The first release passes it on. */
export const MARKER: Identity = { origin: 'belfry', sequence: 0 };

/** The characters of an origin, and of a stream's name. */
export const MAX_NAME = 512;

export const keyOf = ({ origin, sequence }: Identity): string => `${sequence} ${origin}`;

/** When a sealed message was published, in ms since 1970. It has an `at` only where its stamp cannot tell. */
export const wallTimeOf = ({ at, restored, time }: Envelope): number =>
  at ?? Math.floor((restored ?? time) / 1000);

const isName = (value: unknown): boolean =>
  typeof value === 'string' && !!value && value.length <= MAX_NAME;

const isAbsentOr = (test: (value: unknown) => boolean, value: unknown): boolean =>
  value === undefined || test(value);

function parses(parse: (name: Topic) => unknown, name: unknown): boolean {
  try {
    return typeof name !== 'symbol' && !!parse(name as Topic);
  } catch {
    return false;
  }
}

/** Whether a value from outside is a topic that can travel. */
export const isTopic = (value: unknown): boolean => parses(parseTopic, value);

export const isPlace = (value: unknown): value is Place =>
  isRecord(value) &&
  isName(value['stream']) &&
  Number.isSafeInteger(value['sequence']) &&
  Number.isSafeInteger(value['time']);

export const isWithdrawal = (value: unknown): value is Withdrawal =>
  isRecord(value) &&
  isName(value['origin']) &&
  Number.isSafeInteger(value['sequence']) &&
  isTopic(value['topic']);

/** Checks all but the payload. */
export function isEnvelope(value: unknown): value is Envelope {
  const { time, sender, at, place, restored } = Object(value) as Record<string, unknown>;
  return (
    isWithdrawal(value) &&
    Number.isSafeInteger(time) &&
    isAbsentOr((text) => typeof text === 'string' && !!text, sender) &&
    isAbsentOr(Number.isFinite, at) &&
    isAbsentOr(Number.isSafeInteger, restored) &&
    isAbsentOr(isPlace, place)
  );
}

export function isClear(value: unknown): value is Clear {
  const { pattern, origin, time, at, placed } = Object(value) as Record<string, unknown>;
  return (
    parses(parsePattern, pattern) &&
    isName(origin) &&
    Number.isSafeInteger(time) &&
    isAbsentOr(Number.isFinite, at) &&
    isAbsentOr(Number.isSafeInteger, placed)
  );
}
