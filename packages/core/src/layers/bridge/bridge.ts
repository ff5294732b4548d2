import type { AnyTopics, Broker } from '../../broker/index.js';
import { historyOf } from '../../history/history.js';
import { invalid } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { afterPublished } from '../after-published.js';
import { LIMITS_WITHOUT_SCHEMA, PAYLOAD_LIMITS } from '../payload.js';
import { Policy, type LayerOptions } from '../policy.js';
import { Session } from './session.js';
import type { Transport } from './transport.js';

/** The options of `bridge`. */
export type BridgeOptions<Topics = AnyTopics> = LayerOptions<Topics>;

/** A running bridge. It closes with its broker. */
export interface Bridge extends AsyncDisposable {
  /** Resolves when the others' backlog is in, or nobody answered. Never rejects. */
  readonly ready: Promise<void>;
  /** Stops the bridge, and leaves the broker open. Safe to repeat. */
  readonly close: () => Promise<void>;
}

/** Shares the listed topics with the brokers at the other end of a transport. */
export function bridge<Topics>(
  broker: Broker<Topics>,
  transport: Transport,
  options: BridgeOptions<NoInfer<Topics>>,
): Bridge;
export function bridge(broker: Broker, transport: Transport, options: BridgeOptions): Bridge {
  const history = historyOf(broker);
  const policy = new Policy(options);
  if (typeof transport?.open !== 'function') {
    invalid('transport', transport, 'broadcastChannel(name), messagePort(port) or one of your own');
  }
  misuse?.options(history.seam, 'bridge', options);
  misuse?.patterns(history.seam, policy.patterns);
  const hasSchemas = Object.keys(options.schemas ?? {}).length > 0;
  const limits = hasSchemas ? PAYLOAD_LIMITS : LIMITS_WITHOUT_SCHEMA;
  const session = new Session({ broker, history, policy, limits }, transport);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= afterPublished(history.seam, session.close));
  return { ready: session.ready, close, [Symbol.asyncDispose]: close };
}
