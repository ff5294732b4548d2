import type { NatsConnection } from '@nats-io/nats-core';
import type { Transport } from '../bridge/transport.js';
import { invalid } from '../../support/errors.js';
import type { Stamp } from '../../history/envelope.js';
import { check, checkMethods, object } from '../../support/options.js';
import { deadline } from '../../support/timers.js';
import { json, type Codec } from './codec.js';
import { openPlain } from './plain.js';
import { Watch } from './watch.js';
import { openStream } from './stream.js';
import { Wire, type Parcel } from './wire.js';

/** The options of `nats`. */
export interface NatsOptions {
  /** The subject that topics go under: with `app`, the topic `chat/room` is `app.chat.room`. */
  prefix: string;
  /** The JetStream stream that keeps the messages. It is created if it is missing. */
  stream?: string | undefined;
  /** Turns payloads into bytes and back. Default: JSON. */
  codec?: Codec | undefined;
}

/** One way of using NATS: with a stream, or without. */
export interface Carrier {
  readonly ready: Promise<void>;
  send(parcel: Parcel): void;
  /** The bridge is closing. Resolves when all that was sent is confirmed or reported. */
  flush(): Promise<void>;
  /** Whether the message was read from here, by this broker or one bridged to it. */
  isFromHere?(stamp: Stamp): boolean;
}

/** How long closing waits for the server to confirm what was sent. */
const CLOSE_PATIENCE = 5000;

/** Reaches other machines through NATS. Closing the bridge leaves the connection open. */
export function nats(connection: NatsConnection, options: NatsOptions): Transport {
  if (typeof connection?.subscribe !== 'function') {
    invalid('connection', connection, 'the result of await connect() or await wsconnect()');
  }
  check('options', options, object);
  const { prefix, stream, codec = json } = options;
  if (typeof prefix !== 'string' || !/^[^\s.*>]+(\.[^\s.*>]+)*$/.test(prefix)) {
    invalid('prefix', prefix, 'a subject with no wildcard, like "app" or "app.prod"');
  }
  if (stream !== undefined && (typeof stream !== 'string' || !/^[^\s.*>/\\]+$/.test(stream))) {
    invalid('stream', stream, 'a name with no space, dot, slash or wildcard, like "APP"');
  }
  checkMethods('codec', codec, ['encode', 'decode']);

  return {
    open(link) {
      if (connection.isClosed() || connection.isDraining()) {
        invalid('connection', connection, 'one that is open: this one is closed or draining');
      }
      const wire = new Wire(prefix, codec, link);
      const watch = new Watch(connection, wire);
      const carrier = stream
        ? openStream(connection, wire, watch, stream)
        : openPlain(connection, wire, watch);
      return {
        ready: carrier.ready,
        send(frame) {
          // History is the stream's to give, so bridges exchange none over NATS.
          if (frame.type === 'message' && !carrier.isFromHere?.(frame.message)) {
            carrier.send(wire.write(frame.message));
          }
        },
        async close() {
          const cancel = deadline(watch.connected ? CLOSE_PATIENCE : 0, undefined, () =>
            watch.end(),
          );
          await carrier.flush();
          cancel();
          watch.end();
        },
      };
    },
  };
}
