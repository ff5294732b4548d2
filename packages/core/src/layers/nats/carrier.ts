import type { NatsConnection } from '@nats-io/nats-core';
import type { Envelope } from '../../history/envelope.js';
import type { Link } from '../bridge/transport.js';
import type { Clears } from './clears.js';
import type { Host } from './host.js';
import type { Entry, Unsent } from './unsent.js';
import type { Watch } from './watch.js';
import type { Wire } from './wire.js';

/** What both ways of using NATS are built from. */
export interface Parts {
  readonly connection: NatsConnection;
  readonly link: Link;
  readonly host: Host;
  readonly wire: Wire;
  readonly watch: Watch;
  readonly unsent: Unsent;
  readonly clears: Clears;
}

/** One way of using NATS: with a stream, or without. */
export interface Carrier {
  readonly ready: Promise<void>;
  /** Whether a message came from here, by way of another broker, and so must not go back. */
  hasCarried(message: Envelope): boolean;
  /** Sends what has just been added to `unsent`. */
  send(entry: Entry): void;
  /** Stops reading. Resolves when the server has let go of what that took. */
  stopReading(): Promise<void> | void;
}
