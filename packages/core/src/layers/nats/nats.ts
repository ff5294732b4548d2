import type { NatsConnection } from '@nats-io/nats-core';
import type { Envelope } from '../../history/envelope.js';
import { invalid, type BrokerError } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { check, checkMethods, object, type Rule } from '../../support/options.js';
import { deadline, type Cancel } from '../../support/timers.js';
import type { Channel, Link, Transport } from '../bridge/transport.js';
import type { Parts } from './carrier.js';
import { Clears } from './clears.js';
import { json, type Codec } from './codec.js';
import { findHost } from './host.js';
import { openPlain } from './plain.js';
import { openStream } from './stream/stream.js';
import { Unsent } from './unsent.js';
import { Watch } from './watch.js';
import { Wire, type Outgoing } from './wire.js';

/** The options of `nats`. */
export interface NatsOptions {
  /** The subject that topics go under: with `app`, the topic `chat/room` is `app.chat.room`. */
  prefix: string;
  /** The JetStream stream that keeps the messages. */
  stream?: string | undefined;
  /** Whether a stream that is missing is created. Default: `true`. */
  create?: boolean | undefined;
  /** The JetStream domain that the stream is in, as seen from a leaf node. */
  domain?: string | undefined;
  /** Turns payloads into bytes and back. Default: JSON. */
  codec?: Codec | undefined;
}

/** How long closing waits for the server to confirm anything more. */
const CLOSE_PATIENCE = 5000;

const token: Rule = (value) =>
  !(typeof value === 'string' && /^[^\s.*>/\\]+$/.test(value)) &&
  'a name with no space, dot, slash or wildcard, like "APP"';

/** Reaches other machines through NATS. Closing the bridge leaves the connection open. */
export function nats(connection: NatsConnection, options: NatsOptions): Transport {
  if (typeof connection?.subscribe !== 'function') {
    invalid('connection', connection, 'the result of await connect() or await wsconnect()');
  }
  check('options', options, object);
  misuse?.options(connection, 'nats', options);
  const { prefix, stream, create = true, domain, codec = json } = options;
  if (typeof prefix !== 'string' || !/^[^\s.*>]+(\.[^\s.*>]+)*$/.test(prefix)) {
    invalid('prefix', prefix, 'a subject with no wildcard, like "app" or "app.prod"');
  }
  if (stream !== undefined || domain !== undefined) check('stream', stream, token);
  if (domain !== undefined) check('domain', domain, token);
  if (typeof create !== 'boolean') invalid('create', create, 'true or false');
  checkMethods('codec', codec, ['encode', 'decode']);

  function open(link: Link): Channel {
    if (connection.isClosed() || connection.isDraining()) {
      invalid('connection', connection, 'one that is open: this one is closed or draining');
    }
    const host = findHost(link);
    link.setStatus?.({ state: 'connecting' });
    const wire = new Wire(prefix, codec, link);
    const watch = new Watch(connection, link);
    const unsent = new Unsent(link, host);
    const clears = new Clears(link, host);
    const parts: Parts = { connection, link, host, wire, watch, unsent, clears };
    const carrier = stream ? openStream(parts, { name: stream, create, domain }) : openPlain(parts);

    function send(outgoing: Outgoing, origin: string, envelope?: Envelope): void {
      const entry = unsent.add(outgoing, origin, envelope);
      if (entry) carrier.send(entry);
    }

    const stopClears = clears.listen((clear) => {
      try {
        send(wire.writeClear(clear), clear.origin);
      } catch (error) {
        link.report(error as BrokerError);
      }
    });

    return {
      ready: carrier.ready,
      send(frame) {
        // History is the stream's to give, so bridges exchange none over NATS.
        if (frame.type !== 'message' || carrier.hasCarried(frame.message)) return;
        clears.note(frame.message.topic);
        send(wire.write(frame.message), frame.message.origin, frame.message);
      },
      async close() {
        stopClears();
        let cancel: Cancel | undefined;
        const waitForServer = (): void => {
          cancel?.();
          cancel = deadline(watch.connected ? CLOSE_PATIENCE : 0, undefined, () => watch.end());
        };
        waitForServer();
        unsent.onRemove = waitForServer;
        await Promise.all([carrier.stopReading(), unsent.emptied]);
        unsent.onRemove = undefined;
        cancel?.();
        watch.end();
        unsent.close();
      },
    };
  }

  return { open };
}
