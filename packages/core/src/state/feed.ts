import type { Broker, Message } from '../broker/index.js';
import {
  findSeam,
  matchesAny,
  parsePattern,
  type PatternList,
  type Removal,
  type Seam,
} from '../broker/seam.js';

/** What the hooks' state reads of a broker. */
export type Feed = Pick<Seam, 'firstId' | 'revision' | 'removals'> &
  Partial<Pick<Seam, 'options' | 'expiry' | 'isPending' | 'publisher' | 'report'>> & {
    readonly backlog: Pick<Seam['backlog'], 'compare' | 'lastId' | 'read'>;
  };

/** Whether a removal takes a message. */
export const removes = ({ covers, patterns }: Removal, message: Message): boolean =>
  covers(message) && matchesAny(patterns.map(parsePattern), message.topic);

/** A broker's seam or, for a fake, as much as its public methods give. */
export const feedOf = (broker: Broker, patterns?: PatternList): Feed =>
  findSeam(broker) ?? createFakeFeed(broker, patterns);

/** A fake is asked only for the hook's own patterns, and a disabled hook has none. */
function createFakeFeed(broker: Broker, patterns: PatternList | undefined): Feed {
  const list = (): Message[] => (patterns === undefined ? [] : broker.backlog(patterns));
  return {
    get firstId() {
      return Math.min(list()[0]?.id ?? 1, 1);
    },
    revision: 0,
    removals: [],
    backlog: {
      compare: (a, b) => a.id - b.id,
      get lastId() {
        return list().at(-1)?.id ?? 0;
      },
      read: (_, __, last, wants) => list().filter(wants!).slice(-last!),
    },
  };
}
