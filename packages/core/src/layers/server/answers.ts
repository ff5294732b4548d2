import type { BrokerErrorCode } from '../../support/errors.js';
import { VERSION, type Answer } from '../protocol.js';

/** Thrown to end a request with this status. Its text goes to the client. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: BrokerErrorCode;

  constructor(status: number, code: BrokerErrorCode, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function answer(status: number, body: Answer, headers: Record<string, string>): Response {
  return new Response(JSON.stringify({ belfry: VERSION, ...body }), {
    status,
    headers: {
      ...headers,
      'content-type': 'application/json',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...(status === 405 && { allow: 'GET, POST, OPTIONS' }),
      ...(status === 429 && { 'retry-after': '1' }),
    },
  });
}

export const STREAM_HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Compression holds events back, and so does nginx unless it is told not to.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
  'x-content-type-options': 'nosniff',
};
