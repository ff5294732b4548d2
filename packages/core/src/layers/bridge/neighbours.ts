import { attached } from '../../broker/seam.js';
import type { Envelope, Withdrawal } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import { forgetOldest } from '../../support/bounded.js';
import { MAX_CHANGES } from './frame.js';

/** The requests for history that are remembered, so that none goes round a ring twice. */
const MAX_REQUESTS = 1024;

/** A bridge, as the other bridges of its broker see it. */
export interface Neighbour {
  /** Whether its peers may lack this message. */
  lacks(envelope: Envelope): boolean;
  /** Sends its peers those of these messages that they may lack. */
  passOn(envelopes: readonly Envelope[]): void;
  /** Asks its peers for their history, for the sake of a broker on another bridge. */
  ask(request: string): void;
}

/** What the bridges of one broker share. Through it, history passes a broker with no room. */
export interface Neighbours {
  readonly all: Set<Neighbour>;
  /** The broker's limits, as text to compare. */
  readonly keeps: string;
  /** The latest, for a peer that was away when they were made. */
  readonly withdrawals: Withdrawal[];
  /** Says whether a request is new here, and takes note of it. */
  isNew(request: string): boolean;
}

export const neighboursOf = (history: History): Neighbours =>
  attached(history.seam, 'bridges', () => {
    const { backlog, maxBacklog, maxAge } = history.seam.options;
    const requests = new Set<string>();
    const withdrawals: Withdrawal[] = [];
    history.listen((event) => {
      if (event.type !== 'withdrawn') return;
      withdrawals.push(...event.withdrawals.slice(-MAX_CHANGES));
      withdrawals.splice(0, withdrawals.length - MAX_CHANGES);
    });
    return {
      all: new Set(),
      keeps: JSON.stringify([backlog, maxBacklog, maxAge]),
      withdrawals,
      isNew(request) {
        if (requests.has(request)) return false;
        forgetOldest(requests.add(request), MAX_REQUESTS);
        return true;
      },
    };
  });
