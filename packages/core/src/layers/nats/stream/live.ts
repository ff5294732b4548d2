import { createDeferred } from '../../../support/deferred.js';
import { unless } from '../watch.js';
import { Cursor } from './cursor.js';
import type { Stored } from './delivery.js';
import type { Session } from './session.js';

/** What all cursors together ask for at once, and the least that one does. */
const PULL_BYTES = 2 ** 21;
const MIN_PULL_BYTES = 2 ** 16;

/** How far the stream has been handed over. It outlasts a session. */
export interface Position {
  sequence: number;
  /**
   * Where each filter goes on. A consumer on a replica that lags may have said that it had nothing,
   * so only what it has named itself counts here.
   */
  readonly byFilter: Map<string, number>;
}

export interface LiveEvents {
  /** Takes messages in the stream's order. No more are read until it resolves. */
  readonly onMessages: (batch: Stored[]) => Promise<void>;
  /** The position has moved on, and is at least at `target`. */
  readonly onCaughtUp: () => void;
  /** The stream may have dropped messages after this one. */
  readonly onSkip: (sequence: number) => Promise<void>;
}

/** Takes the messages before which no cursor can still find one. */
function takeReady(cursors: readonly Cursor[], position: number): Stored[] {
  const batch: Stored[] = [];
  for (;;) {
    const head = Math.min(...cursors.map(({ queue }) => queue[0]?.sequence ?? Infinity));
    if (head > position + 1 && cursors.some(({ through }) => through < head)) return batch;
    // Filters may overlap, and then several have the message.
    const [stored] = cursors.flatMap(({ queue }) =>
      queue[0]?.sequence === head ? queue.shift()! : [],
    );
    if (!stored) return batch;
    batch.push(stored);
    position = Math.max(position, head);
  }
}

/** Reads on from a position through one consumer for each filter, until the session ends. */
export async function followLive(
  session: Session,
  filters: readonly string[],
  position: Position,
  target: number,
  events: LiveEvents,
): Promise<never> {
  const bytes = Math.max(Math.floor(PULL_BYTES / filters.length), MIN_PULL_BYTES);
  let [changed, onChange] = createDeferred();
  let failure: { cause: unknown } | undefined;
  let skipped = Infinity;

  async function openCursor(filter: string): Promise<Cursor> {
    const last = position.byFilter.get(filter) ?? position.sequence;
    position.byFilter.set(filter, last);
    const cursor = new Cursor(filter, await session.consume(filter, last + 1), last, bytes, {
      onChange: () => onChange(),
      onSkip: (sequence) => (skipped = Math.min(skipped, Math.max(sequence, position.sequence))),
      onError(cause) {
        failure ??= { cause };
        onChange();
      },
    });
    cursor.fill();
    return cursor;
  }

  // All at once, so that the waits for a server that is down do not add up.
  const cursors = await Promise.all(filters.map(openCursor));

  for (;;) {
    [changed, onChange] = createDeferred();
    if (failure) throw failure.cause;
    if (skipped < Infinity) {
      const sequence = skipped;
      skipped = Infinity;
      await events.onSkip(sequence);
      continue;
    }
    const batch = takeReady(cursors, position.sequence);
    const handedOver = batch.length ? events.onMessages(batch) : undefined;
    const through = Math.min(...cursors.map((cursor) => cursor.through));
    const waiting = Math.max(...cursors.map(({ queue }) => queue.at(-1)?.sequence ?? 0));
    for (const cursor of cursors) {
      position.byFilter.set(cursor.filter, (cursor.queue[0]?.sequence ?? cursor.last + 1) - 1);
      cursor.fill();
      cursor.probe(Math.max(waiting, target));
    }
    const reached = Math.max(cursors.length ? through : target, batch.at(-1)?.sequence ?? 0);
    position.sequence = Math.max(position.sequence, reached);
    if (handedOver) await unless(session.signal, handedOver);
    if (through >= target) events.onCaughtUp();
    await unless(session.signal, changed);
  }
}
