import type { Broker } from '../../broker/index.js';
import type { History } from '../../history/history.js';
import type { Policy } from '../policy.js';
import type { Identities } from './identities.js';
import type { Line } from './line.js';

/** What the parts of one connection share. To the history it is the layer that brings a message. */
export interface Link {
  readonly broker: Broker;
  readonly history: History;
  readonly policy: Policy;
  readonly hasSchemas: boolean;
  readonly line: Line;
  readonly identities: Identities;
  /** Resolves when the stream carries what is wanted now, or has failed to open. */
  listening?: Promise<void> | undefined;
  /** The stamp's time of the oldest message that the server has yet to confirm. */
  oldestUnsent?: () => number | undefined;
}
