import type { Message } from '../../broker/index.js';
import { parsePattern } from '../../broker/seam.js';
import type { History } from '../../history/history.js';
import type { Name } from '../protocol.js';
import type { Item } from './frames.js';
import { PatternMap } from './pattern-map.js';
import type { Places } from './places.js';

/** Where a message of this run stands, if not where it arrived. */
export type Spot = Pick<Item['head'], 'time' | 'rank'>;

interface Known {
  readonly history: History;
  readonly places: Places;
  readonly clears: ReadonlyMap<Name, unknown>;
}

/**
 * Puts history that no stream has placed before all that clients have. What was stamped since
 * `begun` and is the newest of its topic gets no spot, and so stands last.
 */
export function findSpots(
  { history, places, clears }: Known,
  messages: readonly Message[],
  begun: number,
): Map<Message, Spot> {
  const older = new Set(messages.filter((each) => !history.seal(each).place));
  const spots = new Map<Message, Spot>();
  if (!older.size) return spots;
  for (const topic of new Set([...older].map((each) => each.topic))) {
    if (history.streams.has(topic)) continue;
    for (const message of [...history.seam.backlog.read(topic, true)].reverse()) {
      if (history.seal(message).time < begun || !older.delete(message)) break;
    }
  }
  const cleared = PatternMap.of([...clears.keys()]);
  for (const message of [...older].reverse()) {
    const rank = places.before();
    // A clear takes by the time, and must spare what came after it.
    spots.set(message, cleared.covers(parsePattern(message.topic)) ? { rank } : { time: rank });
  }
  return spots;
}
