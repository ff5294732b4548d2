// What `serve` and `connect` say to each other: see docs/protocol.md.
import type { Envelope } from '../history/envelope.js';
import type { BrokerErrorCode } from '../support/errors.js';

export const VERSION = 1;

/** A topic or a pattern that can travel. */
export type Name = string | number;

/** For the server's run, and for each stream behind it, the time up to which a client has it all. */
export type Position = Record<string, number>;

/** Says that a client has these patterns up to a position. */
export interface Cursor {
  readonly patterns: readonly Name[];
  readonly position: Position;
  /** It came with a page. A server that cannot go on from it sends history, and no gap. */
  readonly page?: boolean;
}

export interface ListenRequest {
  readonly listen: readonly Name[];
  /** A topic belongs to the first that matches it. */
  readonly cursors: readonly Cursor[];
  /** No stream was dropped: the last was ended on purpose, or this is the first. */
  readonly handover: boolean;
}

/** A message on its way up. */
export interface Submission {
  /** The secret whose fingerprint is the message's origin. */
  readonly key: string;
  readonly sequence: number;
  /** The ms since it was published. */
  readonly age: number;
  readonly topic: Name;
  readonly payload: unknown;
}

export interface Fault {
  readonly code: BrokerErrorCode;
  readonly message: string;
}

/** What became of a submission: a place, an error, or neither if it was accepted long ago. */
export interface Result {
  readonly stream?: string;
  readonly time?: number;
  readonly error?: Fault;
}

/** The body of every answer that is not a stream. */
export interface Answer {
  readonly error?: Fault;
  /** For the first submissions, in order. The others are to be sent again. */
  readonly results?: readonly Result[];
  /** The ms to wait before that. */
  readonly retryAfter?: number;
}

/** The data of a stream's events, by their names. Times are on the server's clock. */
export interface Frames {
  open: {
    readonly belfry: number;
    readonly run: string;
    readonly now: number;
    readonly heartbeat: number;
    readonly gaps: readonly Name[];
  };
  /** Also the data of `history`. */
  message: {
    readonly arrived: number;
    readonly at: number;
    readonly topic: Name;
    /** Its payload: as it is, or else as devalue flattens it. */
    readonly json?: unknown;
    readonly payload?: unknown;
    readonly sender?: string;
    /** Its place. Default: the run, and `arrived`. */
    readonly stream?: string;
    readonly time?: number;
    /** What orders it, if not `time`: history that came after a clear may stand before it. */
    readonly rank?: number;
    /** Its identity. Default: its place. */
    readonly origin?: string;
    readonly sequence?: number;
  };
  clear: { readonly pattern: Name; readonly at: number; readonly placed: number };
  ready: {
    /** For each pattern of the request, the parts of it that the stream carries. */
    readonly granted: readonly (readonly Name[])[];
    readonly position: Position;
  };
  ping: { readonly now: number; readonly arrived: number };
  end: object;
}

/** The envelope that a message's frame stands for. */
export function toEnvelope(
  frame: Frames['message'],
  run: string,
  payload: unknown,
  at = frame.at,
): Envelope {
  const { topic, sender, stream = run, time = frame.arrived } = frame;
  const { rank = time, origin = stream, sequence = rank } = frame;
  const place = { stream, sequence: rank, time };
  const envelope = { origin, sequence, time, topic, payload, at, place };
  return sender === undefined ? envelope : { ...envelope, sender };
}
