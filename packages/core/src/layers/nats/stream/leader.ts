// History is read on the stream's leader. A replica that is catching up gives older messages as the
// last ones, in the right number too, and nothing in its answers says so.
import type { Consumer } from './consumer.js';
import type { Session } from './session.js';

/** So many miss a leader that is there less than once in 3,000 times. */
const TRIES_PER_REPLICA = 8;

/** Whether a consumer's server had all of the stream when the session began. */
export function isOnLeader({ reading: { api } }: Session, { server }: Consumer): boolean {
  return api.replicas < 2 || server === api.last?.cluster?.leader;
}

/** No request can choose a consumer's server, so this asks until chance does. */
export async function consumeOnLeader(
  session: Session,
  ...what: Parameters<Session['consume']>
): Promise<Consumer> {
  for (let tries = TRIES_PER_REPLICA * session.reading.api.replicas; tries > 0; tries--) {
    const consumer = await session.consume(...what);
    if (isOnLeader(session, consumer)) return consumer;
    await session.delete(consumer.name);
  }
  throw new Error("the stream's leader has made no consumer");
}
