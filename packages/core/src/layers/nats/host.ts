import { createBroker } from '../../broker/index.js';
import { historyOf } from '../../history/history.js';
import { hostOf, type Host as BridgeHost } from '../bridge/host.js';
import type { Link } from '../bridge/transport.js';

/** What this transport needs of its bridge. */
export type Host = Pick<BridgeHost, 'broker' | 'history' | 'from' | 'sending' | 'afterReceived'>;

/** A link that was made by hand shows no broker. It gets all history, and no backpressure. */
export function findHost(link: Link): Host {
  const host = hostOf(link);
  host?.sendLiveOnly();
  if (host) return host;
  const broker = createBroker({ backlog: Infinity, maxBacklog: Infinity });
  return {
    broker,
    history: historyOf(broker),
    from: link,
    sending: () => undefined,
    afterReceived: async (job) => job?.(),
  };
}
