import type { Topic } from '../broker/index.js';
import { BrokerError, show, type BrokerErrorCode } from '../support/errors.js';

/** An error about a message or a connection, with its cause in its text too. */
export function layerError(
  code: BrokerErrorCode,
  what: string,
  details: { topic?: Topic | undefined; cause?: unknown } = {},
): BrokerError {
  const { topic, cause } = details;
  const where = topic === undefined ? '' : ` on ${show(topic)}`;
  const { message } = Object(cause) as Partial<Error>;
  return new BrokerError(
    code,
    `${what}${where}${typeof message === 'string' ? `: ${message}` : '.'}`,
    details,
  );
}
