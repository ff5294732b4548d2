// What a stream begins with: the clears, the history, and what the client has missed.
import { parsePattern, type Path } from '../../broker/seam.js';
import type { BrokerError } from '../../support/errors.js';
import { VERSION, type Cursor, type ListenRequest, type Name } from '../protocol.js';
import { writeEvent, writeItem, type Item } from './frames.js';
import type { Journal } from './journal.js';
import { PatternMap } from './pattern-map.js';
import { findPosition, isAfter } from './position.js';

const MAX_NAMED_GAPS = 20;

export interface Reading extends ListenRequest {
  /** The granted parts of each pattern in `listen`, and all of those together. */
  readonly parts: readonly Name[][];
  readonly patterns: readonly Name[];
  readonly heartbeat: number;
}

type CursorOf = (path: Path) => Cursor | undefined;

/** Finds the cursor of a topic or a pattern, if the client may read it. */
function indexCursors(cursors: readonly Cursor[], granted: PatternMap<true>): CursorOf {
  const ranks = new PatternMap<number>();
  cursors.forEach(({ patterns }, n) => patterns.forEach((each) => ranks.ensure(each, () => n)));
  return (path) => (granted.covers(path) ? cursors[Math.min(...ranks.match(path))] : undefined);
}

/** The topics, or else the patterns, in which the client has missed what cannot be had. */
function findGaps(
  journal: Journal,
  { cursors, handover }: Reading,
  granted: PatternMap<true>,
  cursorOf: CursorOf,
): Name[] {
  const { history, places } = journal;
  const { run, started } = places;
  const losses = handover ? journal.gone : journal.dropped;
  const gaps = new Set<Name>();
  if (!cursors.length) return [];
  for (const [topic, loss] of losses.byTopic) {
    if (!cursors.some(({ position }) => isAfter(loss, position, run))) continue;
    const cursor = cursorOf(loss.path);
    if (cursor && isAfter(loss, cursor.position, run)) gaps.add(topic);
  }
  for (const { patterns, position } of cursors) {
    const isUnknown = [...losses.forgotten.values()].some((loss) => isAfter(loss, position, run));
    if (run in position && !isUnknown) continue;
    const isBeforeStart = Math.max(...Object.values(position)) < started;
    const keepsNothing = (pattern: Name): boolean =>
      !history.seam.backlog.limitOf(pattern === '/' ? '_' : `${pattern}`.replaceAll('*', '_'));
    for (const pattern of patterns.flatMap((each) => granted.intersect(each))) {
      // Only a stream can vouch for what happened in another run.
      if (isUnknown || !history.streams.has(pattern) || (isBeforeStart && keepsNothing(pattern))) {
        gaps.add(pattern);
      }
      if (gaps.size >= MAX_NAMED_GAPS) break;
    }
  }
  return [...gaps].slice(0, MAX_NAMED_GAPS);
}

/** Picks what to send now, and encodes it only as the client reads. */
export function open(
  journal: Journal,
  given: Reading,
  report: (error: BrokerError) => void,
): Iterator<string> {
  const { history, places, recent } = journal;
  const { run } = places;
  const { parts, patterns, heartbeat, handover } = given;
  const granted = PatternMap.of(patterns);
  // A page may have been rendered at build time. Its visitor has missed nothing by that.
  const cursors = given.cursors.filter(
    (each) =>
      !each.page || run in each.position || each.patterns.every((one) => history.streams.has(one)),
  );
  const cursorOf = indexCursors(cursors, granted);

  function classify({ head, path, live }: Item): 'history' | 'message' | undefined {
    const position = cursorOf(path)?.position;
    if (!position) return 'history';
    if (!isAfter(head, position, run)) return undefined;
    // What this process read as a stream's history may have been news in another.
    return live || (head.stream && !(run in position)) ? 'message' : 'history';
  }

  recent.trim(places.now());
  const unkept = (handover && cursors.length ? recent.list() : []).filter(
    (item) =>
      !history.holds(item.message) &&
      classify(item) === 'message' &&
      !history.seam.expiry?.expired(item.message),
  );
  const items = [...journal.read(patterns, classify), ...unkept];
  const old = items.filter((item) => classify(item) === 'history');
  const missed = items
    .filter((item) => classify(item) !== 'history')
    .sort((a, b) => a.head.arrived - b.head.arrived);

  const gaps = findGaps(journal, { ...given, cursors }, granted, cursorOf);
  const now = Date.now();
  const first = [writeEvent('open', { belfry: VERSION, run, now, heartbeat, gaps })];
  for (const { frame, arrived } of journal.clears.values()) {
    for (const pattern of granted.intersect(frame.pattern)) {
      const cursor = cursorOf(parsePattern(pattern));
      // A page's cursor says nothing of what the browser has stored.
      if (cursor && !cursor.page && !isAfter({ arrived }, cursor.position, run)) continue;
      first.push(writeEvent('clear', { ...frame, pattern }));
    }
  }
  const last = writeEvent('ready', {
    granted: parts,
    position: findPosition(journal, patterns, cursors),
  });

  return (function* () {
    yield* first;
    for (const item of old) yield writeItem(item, 'history', report);
    for (const item of missed) yield writeItem(item, 'message', report);
    yield last;
  })();
}
