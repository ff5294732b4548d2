import type { Topic } from '../../broker/index.js';
import { BrokerError } from '../../support/errors.js';
import { layerError } from '../errors.js';

/** What `postMessage`, devalue and JSON throw at a value that they cannot take. */
const SERIALIZER_ERRORS = ['DataCloneError', 'DevalueError', 'TypeError', 'RangeError'];

/** The topics that one trouble is reported for. */
const MAX_TOPICS = 1000;

export const unserializable = (cause: unknown, topic?: Topic): BrokerError =>
  layerError('unserializable', 'A payload could not cross the bridge', { topic, cause });

/** The error for what a transport threw. */
export function transportError(cause: unknown, topic?: Topic): BrokerError {
  if (cause instanceof BrokerError) return cause;
  return SERIALIZER_ERRORS.includes((Object(cause) as Error).name)
    ? unserializable(cause, topic)
    : layerError('transport', 'The transport failed', { topic, cause });
}

/** Notes a topic among those that a trouble was reported for. Says whether to report it now. */
export const isFirst = (reported: Set<Topic>, topic: Topic): boolean =>
  !reported.has(topic) && reported.size < MAX_TOPICS && !!reported.add(topic);
