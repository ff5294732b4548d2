import type { Carrier, Parts } from '../carrier.js';
import { Api, type StreamOptions } from './api.js';
import { follow } from './follow.js';
import { Outbox } from './outbox.js';
import { Pending } from './pending.js';
import { ServerClock } from './server-clock.js';

/** JetStream: each message once, in the stream's order, and history for a newcomer. */
export function openStream(parts: Parts, options: StreamOptions): Carrier {
  const { history } = parts.host;
  const api = new Api(parts, options);
  const pending = new Pending(history);
  const outbox = new Outbox(parts, api, pending);
  const removeStream = history.streams.add(parts.link.topics);
  const reading = follow({ parts, api, clock: new ServerClock(), consumers: new Set() }, pending);
  return {
    ready: reading.ready,
    hasCarried: (message) => outbox.hasCarried(message),
    send({ envelope }) {
      if (envelope) pending.add(envelope);
      void outbox.run();
    },
    stopReading() {
      removeStream();
      // What the outbox still sends stays pending, since the stream may yet take it.
      void parts.unsent.emptied.then(() => pending.releaseAll());
      return reading.stopReading();
    },
  };
}
