import { overlaps } from '../../../broker/seam.js';
import type { Topic } from '../../../broker/index.js';
import type { Parts } from '../carrier.js';
import { filtersFor, intersect } from '../filters.js';
import { toClearedPattern, toTopic } from '../subject.js';
import { unless } from '../watch.js';
import { isMessage, type Content } from '../wire.js';
import type { Intake } from './intake.js';
import type { Session } from './session.js';
import { Tail, type Need, type TailEvents } from './tail.js';

/** History is handed over in parts of this size, so that a long one is never in memory whole. */
const PART_MESSAGES = 10_000;
const PART_BYTES = 2 ** 23;

/** The patterns under which the broker keeps anything. */
function keptPatterns({ host, link }: Parts): Topic[] {
  const { backlog = 0 } = host.history.seam.options;
  const limits = typeof backlog === 'number' ? { '/': backlog } : backlog;
  const kept = Object.entries(limits).flatMap(([pattern, limit]) => (limit ? pattern : []));
  // Keys are strings, so the key `1` covers the number too.
  return link.topics.filter((listed) => kept.some((pattern) => overlaps(pattern, String(listed))));
}

/** How many of a subject's messages are of use. Of a pattern's clears, the last one is. */
function limitOf({ host, wire, clears }: Parts, subject: string): number {
  const { backlog, options } = host.history.seam;
  try {
    if (toClearedPattern(wire.prefix, subject) !== undefined) return 1;
    const topic = toTopic(wire.prefix, subject);
    if (!wire.lists(topic)) return 0;
    const limit = Math.min(backlog.limitOf(topic), options.maxBacklog ?? Infinity);
    clears.note(topic);
    return limit;
  } catch {
    // It is no topic, and reading one of its messages reports that.
    return 1;
  }
}

/** Hands over what the backlog has room for, of the messages up to sequence number `end`. */
export async function readHistory(
  session: Session,
  filters: readonly string[],
  end: number,
  intake: Intake,
  onProgress: () => void,
): Promise<void> {
  const { parts } = session.reading;
  let part: { content: Content; sequence: number; need: Need }[] = [];
  let bytes = 0;

  async function handOver(): Promise<void> {
    const taken = part.sort((a, b) => a.sequence - b.sequence);
    [part, bytes] = [[], 0];
    await unless(session.signal, intake.takeHistory(taken.map(({ content }) => content)));
    // An older message takes the room of one that a schema has refused.
    for (const { content, need } of taken) {
      if (isMessage(content) && !parts.host.history.has(content)) need.wanted++;
    }
  }

  const events: TailEvents = {
    onMessage(stored, need) {
      const content = intake.read(stored);
      if (!content) return;
      need.wanted--;
      bytes += stored.incoming.data.length;
      part.push({ content, sequence: stored.sequence, need });
    },
    async onPulled() {
      onProgress();
      if (part.length >= PART_MESSAGES || bytes >= PART_BYTES) await handOver();
    },
  };

  const kept = filtersFor(parts.wire.prefix, keptPatterns(parts));
  const claimed = new Set<string>();
  const tails: Tail[] = [];
  for (const filter of filters.filter((each) => kept.some((other) => intersect(each, other)))) {
    const { state } = await session.info({ subjects_filter: filter });
    const whole = { filter, before: end + 1, read: 0, unread: 0 };
    const needs: Need[] = [];
    for (const [subject, unread] of Object.entries(state.subjects ?? {})) {
      const wanted = claimed.has(subject) ? 0 : Math.min(unread, limitOf(parts, subject));
      claimed.add(subject);
      whole.unread += unread;
      if (wanted) needs.push({ filter: subject, before: end + 1, read: 0, unread, wanted });
    }
    tails.push(new Tail(session, whole, needs, state, events));
    onProgress();
  }
  for (let more = true; more;) {
    more = false;
    for (const tail of tails) more = (await tail.read()) || more;
    await handOver();
  }
}
