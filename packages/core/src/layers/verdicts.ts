// Where a stream's bridge tells `serve` what became of a message, so that neither imports the other.
import { attached, type Seam } from '../broker/seam.js';
import type { Identity } from '../history/envelope.js';

/**
 * What a stream has said of a pending message.
 * - `'stored'`: it has the message, which may yet be read back and get its place.
 * - `'outdated'`: it had the message already, further back than this broker's history goes.
 * - `'failed'`: it has refused the message, or the outbox has given up.
 */
export type Verdict = 'stored' | 'outdated' | 'failed';

export type VerdictListener = (identity: Identity, verdict: Verdict) => void;

/** Each hears a verdict while the message is still pending, unless it has its place by then. */
export const verdictListenersOf = (seam: Seam): Set<VerdictListener> =>
  attached(seam, 'verdicts', () => new Set<VerdictListener>());
