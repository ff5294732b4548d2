import type { Path } from '../../broker/seam.js';
import type { Name } from '../protocol.js';
import type { Item } from './frames.js';

/** The topics whose losses are remembered one by one. */
const MAX_TOPICS = 50_000;

/** When a message arrived, and where a stream has put it. */
export type Moment = Pick<Item['head'], 'arrived' | 'stream' | 'time'>;

/** For each topic, the last message that can no longer be had. That is what tells a gap. */
export class Losses {
  readonly byTopic = new Map<Name, { readonly path: Path } & Moment>();
  /** The last of those that are no longer known by topic: one for each stream, one for the rest. */
  readonly forgotten = new Map<string | undefined, Moment>();

  add(topic: Name, path: Path, moment: Moment): void {
    const { byTopic, forgotten } = this;
    const old = byTopic.get(topic);
    byTopic.set(topic, { path, ...later(moment, old) });
    if (byTopic.size <= MAX_TOPICS) return;
    const oldestFirst = [...byTopic].sort(([, a], [, b]) => a.arrived - b.arrived);
    for (const [name, loss] of oldestFirst.slice(0, MAX_TOPICS / 5)) {
      forgotten.set(loss.stream, later(loss, forgotten.get(loss.stream)));
      byTopic.delete(name);
    }
  }
}

function later(next: Moment, old: Moment = next): Moment {
  const keepsOld = !next.stream || (next.stream === old.stream && old.time! > next.time!);
  const { stream, time } = keepsOld ? old : next;
  return { arrived: Math.max(next.arrived, old.arrived), ...(stream && { stream, time: time! }) };
}
