import type { Cursor, Name, Position } from '../protocol.js';
import type { Item } from './frames.js';
import type { Losses, Moment } from './losses.js';
import { PatternMap } from './pattern-map.js';
import type { Places } from './places.js';

/** What a position is made from. */
interface Known {
  readonly places: Places;
  readonly dropped: Losses;
  read(patterns: readonly Name[], wants: (item: Item) => unknown): Item[];
}

/**
 * Where a client stands once it has all of these patterns. In a stream that is their own last
 * message, and not the stream's, whose time would tell of other topics.
 */
export function findPosition(
  journal: Known,
  patterns: readonly Name[],
  cursors: readonly Cursor[],
): Position {
  const { places, dropped } = journal;
  const position: Position = { [places.run]: places.now() };
  if (!places.streams.size) return position;
  const reach = ({ stream, time = 0 }: Omit<Moment, 'arrived'>): void => {
    if (stream && time > (position[stream] ?? 0)) position[stream] = time;
  };
  const wanted = PatternMap.of(patterns);
  // Picks none, so that nothing is sorted.
  journal.read(patterns, ({ head }) => reach(head));
  for (const loss of dropped.byTopic.values()) if (wanted.covers(loss.path)) reach(loss);
  // This process may be behind the one that the client comes from.
  for (const { name } of places.streams.values()) {
    for (const cursor of cursors) reach({ stream: name, time: cursor.position[name] ?? 0 });
  }
  return position;
}

/** Whether something came after a position. Without a stream, all of another run's messages did. */
export function isAfter(
  { arrived, stream, time }: Moment,
  position: Position,
  run: string,
): boolean {
  const own = position[run];
  if (own !== undefined) return arrived > own;
  return !stream || time! > (position[stream] ?? 0);
}
