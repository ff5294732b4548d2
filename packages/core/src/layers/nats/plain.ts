import type { NatsConnection } from '@nats-io/nats-core';
import { randomId } from '../../support/random-id.js';
import type { Carrier } from './nats.js';
import type { Watch } from './watch.js';
import { subjectsFor } from './subject.js';
import type { Parcel, Wire } from './wire.js';

/** Core NATS: at most once, and no history. */
export function openPlain(connection: NatsConnection, wire: Wire, watch: Watch): Carrier {
  const origin = randomId();
  let sequence = 0;
  const unconfirmed: Parcel[] = [];
  let confirming = Promise.resolve();

  const subscriptions = wire.link.topics.flatMap((pattern, index) =>
    subjectsFor(wire.prefix, pattern).map((subject) =>
      connection.subscribe(subject, {
        callback(error, incoming) {
          if (error) return wire.reportFailure(error);
          const stamp = { origin, sequence: sequence + 1, time: Date.now() * 1000 };
          // Where patterns overlap, only the first one's subscription takes the message.
          const message = wire.read(incoming, stamp, wire.paths[index]);
          if (message?.origin === origin) sequence++;
          if (message) wire.link.receive({ belfry: 1, type: 'message', message });
        },
      }),
    ),
  );

  /** The client drops its buffer in silence when it reconnects. A round trip shows what got out. */
  async function confirm(): Promise<void> {
    try {
      while (unconfirmed.length) {
        const { length } = unconfirmed;
        await watch.unlessDropped(connection.flush());
        unconfirmed.splice(0, length);
      }
    } catch (cause) {
      for (const parcel of unconfirmed.splice(0)) wire.reportUnsent(parcel, cause);
    }
  }

  return {
    ready: watch.unlessDropped(connection.flush()),
    send(parcel) {
      try {
        if (!watch.connected) throw new Error('the connection is down');
        connection.publish(parcel.subject, parcel.body, { headers: parcel.headers });
        if (unconfirmed.push(parcel) === 1) confirming = confirm();
      } catch (cause) {
        wire.reportUnsent(parcel, cause);
      }
    },
    flush() {
      for (const subscription of subscriptions) subscription.unsubscribe();
      return confirming;
    },
  };
}
