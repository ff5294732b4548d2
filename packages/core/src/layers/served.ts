// Where a page's state meets `serve` and `connect`, so that neither has to import the other.
import type { Message, Topic } from '../broker/index.js';
import { attached, type Seam } from '../broker/seam.js';
import type { Envelope } from '../history/envelope.js';
import type { Cursor } from './protocol.js';

/** A served broker, as its clients see it. */
export interface Served {
  /** A kept message with the identity and place that clients get, once it has them. */
  present(message: Message): Envelope | undefined;
  /** Where a client stands that has the present backlog of these patterns. Plain JSON. */
  cursor(patterns: readonly Topic[]): Cursor;
}

interface Meeting {
  served?: Served;
  /** The cursors of the latest pages, newest first, each with the time when it came. */
  offers: [cursor: Cursor, at: number][];
}

const MAX_OFFERS = 8;

export const meetingOf = (seam: Seam): Meeting => attached(seam, 'served', () => ({ offers: [] }));

/** Nothing, unless `serve` has been called with this broker. */
export const findServed = (seam: Seam): Served | undefined => meetingOf(seam).served;

/** Lets `connect` go on from where a page was rendered. */
export function offerCursor(seam: Seam, cursor: Cursor | undefined): void {
  const meeting = meetingOf(seam);
  if (!Array.isArray(cursor?.patterns)) return;
  meeting.offers = [[cursor, Date.now()], ...meeting.offers.slice(0, MAX_OFFERS - 1)];
}
