import type { Broker, Message } from '../../broker/index.js';
import type { History } from '../../history/history.js';
import type { Link } from './transport.js';

/** What a bridge shows to Belfry's own transports, beyond its link. No entry exports it. */
export interface Host {
  readonly broker: Broker;
  readonly history: History;
  /** Stands for this bridge in calls to `history`, so that it gets no echo of them. */
  readonly from: object;
  /** The message in delivery, while `Channel.send` has its frame. */
  readonly sending: () => Message | undefined;
  /** Runs a job after all that was received before it, which an async schema may hold up. */
  readonly afterReceived: (job?: () => void) => Promise<void>;
  /**
   * Says, in `open`, that no bridge is at the other end, and that the transport has an outbox of
   * its own. It then gets `message` frames only, each at once, whatever its state.
   */
  readonly sendLiveOnly: () => void;
  /** Says, in `open`, that frames go as structured clones, so what those strip is reported. */
  readonly reportStripped: () => void;
  /** Says, in `open`, that there is one peer, which may come late. It gets what was sent before. */
  readonly awaitPeer: () => void;
  /** The other end is gone for good. The bridge takes in what has arrived, and closes. */
  readonly end: () => void;
}

/** An enumerable key, so that `{ ...link }` keeps it. */
export const HOST: unique symbol = Symbol.for('belfry.bridge.host.1');

/** A link that was made by hand has no host. */
export const hostOf = (link: Link): Host | undefined => (link as { [HOST]?: Host })[HOST];
