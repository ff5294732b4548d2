import type { Cursor, Name, Position } from '../protocol.js';
import type { Journal } from './journal.js';
import type { Moment } from './losses.js';
import { PatternMap } from './pattern-map.js';

/**
 * Where a client stands once it has all of these patterns. In a stream that is their own last
 * message, and not the stream's, whose time would tell of other topics.
 */
export function findPosition(
  journal: Pick<Journal, 'places' | 'dropped' | 'read'>,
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
  for (const { head } of journal.read(patterns, (item) => item.head.stream, 1)) reach(head);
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
