import type { BrokerError } from '../../support/errors.js';
import type { Topic } from '../../broker/index.js';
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
