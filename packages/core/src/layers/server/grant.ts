import type { AnyTopics, Pattern, Topic } from '../../broker/index.js';
import { invalid } from '../../support/errors.js';
import { check, name, object } from '../../support/options.js';
import type { Name } from '../protocol.js';
import { Refusal } from './answers.js';
import { PatternMap } from './pattern-map.js';

/** What a request may do. Nothing is allowed that is not listed. */
export interface Grant<Topics = AnyTopics> {
  /** The patterns whose messages it may hear. */
  read?: Pattern<Topics> | readonly Pattern<Topics>[] | undefined;
  /** The patterns under which it may publish. */
  write?: Pattern<Topics> | readonly Pattern<Topics>[] | undefined;
  /** The `sender` of all that it publishes. */
  sender?: string | undefined;
  /** When these rights end, in ms since 1970. */
  expires?: number | undefined;
}

/** A grant, checked. */
export interface Rights {
  readonly read: PatternMap<true>;
  readonly write: PatternMap<true>;
  readonly sender: string | undefined;
  readonly expires: number;
}

const toMap = (patterns: Grant['read'] = []): PatternMap<true> =>
  PatternMap.of(([patterns].flat() as Topic[]).filter((each) => typeof each !== 'symbol'));

/** Throws a `Refusal` for no grant, and a `BrokerError` for one that is malformed. */
export function readGrant(grant: Grant | null | undefined): Rights {
  if (!grant) throw new Refusal(403, 'forbidden', 'authorize gave no grant');
  check('grant', grant, object);
  const { read, write, sender, expires = Infinity } = grant;
  if (sender !== undefined) check('sender', sender, name);
  if (typeof expires !== 'number' || Number.isNaN(expires)) {
    invalid('expires', expires, 'a number of ms since 1970');
  }
  return { read: toMap(read), write: toMap(write), sender, expires };
}

/** The parts of each pattern that may be read. */
export function findGranted({ read }: Rights, patterns: readonly Name[], max: number): Name[][] {
  let count = 0;
  return patterns.map((pattern) => {
    const parts = read.intersect(pattern);
    if ((count += parts.length) <= max) return parts;
    throw new Refusal(413, 'invalid-frame', `its granted parts are over ${max} patterns`);
  });
}

export function checkExpiry({ expires }: Rights): void {
  if (expires <= Date.now()) {
    throw new Refusal(403, 'forbidden', 'the grant has expired (expires is in ms since 1970)');
  }
}
