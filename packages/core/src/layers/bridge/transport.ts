import type { BrokerError } from '../../support/errors.js';
import type { ConnectionState, Topic } from '../../broker/index.js';
import type { Frame } from './frame.js';

/** A way to other bridges. It must keep each sender's frames in order. */
export interface Transport {
  /** Called once by each bridge that uses the transport. */
  open(link: Link): Channel;
}

/** The bridge, as its transport sees it. */
export interface Link {
  /** The patterns that the bridge lets through. It does the filtering itself. */
  readonly topics: readonly Topic[];
  /** Hands over whatever arrived. The bridge checks it. */
  readonly receive: (frame: unknown) => void;
  /** Tells the bridge's `onError`. */
  readonly report: (error: BrokerError) => void;
  /**
   * Says how the transport is doing, for `watchConnection`. What is left out stays as it was. While
   * it is `'connecting'` or `'reconnecting'` the bridge holds its messages, and once it is
   * `'connected'` the bridge sends them and asks the others for what it missed. A bridge always
   * gives this; a link made by hand need not.
   */
  readonly setStatus?: (status: {
    readonly state?: Exclude<ConnectionState, 'local'>;
    /** Messages that the transport has taken, and has yet to get confirmed. */
    readonly unsent?: number;
    /** Why the state is what it is. A new state with no error clears it. */
    readonly error?: BrokerError | undefined;
  }) => void;
}

/** An open transport. */
export interface Channel {
  /** Sends a frame to the other bridges. What it throws is reported. */
  send(frame: Frame): void;
  /** Stops listening, and releases what `open` took. */
  close(): void | Promise<void>;
  /**
   * Resolves when the others' history has been handed over. Without it, the bridge gives them
   * 300 ms to answer, since nobody knows how many there are.
   */
  readonly ready?: Promise<void>;
}
