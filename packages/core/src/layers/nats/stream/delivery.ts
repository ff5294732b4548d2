// What a consumer sends: stored messages, and statuses between them.
import type { Msg } from '@nats-io/nats-core';

/** A message as a stream holds it. */
export interface Stored {
  readonly incoming: Msg;
  readonly sequence: number;
  /** When it was stored, in µs on the server's clock. */
  readonly time: number;
}

export interface Status {
  readonly code: number | undefined;
  readonly description: string;
  /** A heartbeat tells how many messages the consumer has delivered, and how far it has looked. */
  readonly delivered: number;
  readonly sequence: number;
}

export const parseStatus = ({ headers }: Msg): Status => ({
  code: headers?.code,
  description: headers?.description ?? '',
  delivered: Number(headers?.get('Nats-Last-Consumer')),
  sequence: Number(headers?.get('Nats-Last-Stream')),
});

/**
 * Reads `$JS.ACK.stream.consumer.tries.sequence.delivered.ns.pending`. Later servers may put a
 * domain and an account after `ACK`.
 */
export function parseReply(
  reply: string,
): Omit<Stored, 'incoming'> & { delivered: number; pending: number } {
  const tokens = reply.split('.');
  const [sequence, delivered, ns = '', pending] = tokens.slice(tokens.length > 9 ? 7 : 5);
  return {
    sequence: Number(sequence),
    // A number cannot hold all the digits.
    time: Number(ns.slice(0, -3)),
    delivered: Number(delivered),
    pending: Number(pending),
  };
}
