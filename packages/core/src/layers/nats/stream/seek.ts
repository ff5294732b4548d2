import type { Consumer } from './consumer.js';
import { consumeOnLeader, isOnLeader } from './leader.js';
import type { Session } from './session.js';

/** The messages of a filter, which are read from the end backwards. */
export interface Range {
  readonly filter: string;
  /** All from this sequence number on have been read. */
  before: number;
  /** How many have been read, and how many have not. */
  read: number;
  unread: number;
}

/**
 * Makes a consumer that starts about `count` unread messages from the end of a range. JetStream has
 * no such policy, but it tells each new consumer how many messages it has.
 */
export async function seek(
  session: Session,
  range: Range,
  firstSequence: number,
  count: number,
  slack: number,
): Promise<{ consumer: Consumer; start: number }> {
  const most = 2 * count + slack;
  let [low, lowCount] = [firstSequence, range.unread];
  let [high, highCount] = [range.before, 0];
  for (let step = 0; lowCount > most && high - low > 1; step++) {
    // The first guesses take the messages to be evenly spread. Halving bounds the rest.
    const part = step < 2 ? (1.5 * count - highCount) / (lowCount - highCount) : 0.5;
    const start = Math.min(Math.max(Math.floor(high - part * (high - low)), low + 1), high - 1);
    const consumer = await session.consume(range.filter, start);
    const found = consumer.pending - range.read;
    const fits = found >= count && found <= most;
    if (fits && isOnLeader(session, consumer)) return { consumer, start };
    await session.delete(consumer.name);
    // Any replica will do for a guess: one that lags counts too few, and so more is read.
    if (fits) return { consumer: await consumeOnLeader(session, range.filter, start), start };
    if (found > most) [low, lowCount] = [start, found];
    else [high, highCount] = [start, found];
  }
  return { consumer: await consumeOnLeader(session, range.filter, low), start: low };
}
