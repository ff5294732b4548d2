import { callSafely } from '../support/calls.js';
import type { BrokerError } from '../support/errors.js';
import { callback, check } from '../support/options.js';
import { attached, findSeam } from './find-seam.js';
import type { Seam } from './seam-types.js';
import { listPatterns, overlaps, type PatternList } from './topics/path.js';
import type { Pattern, Patterns } from './topics/types.js';
import type { Broker } from './types.js';

/** From the best to the worst. */
const STATES = ['local', 'connected', 'connecting', 'reconnecting', 'failed'] as const;

/** `'local'`: nothing carries it. `'connected'`: its history is in. `'failed'`: it has given up. */
export type ConnectionState = (typeof STATES)[number];

/** How the bridges, sources and connections that carry some patterns are doing. */
export interface ConnectionStatus {
  /** The worst of their states. */
  readonly state: ConnectionState;
  /** Messages that they have yet to get confirmed. */
  readonly unsent: number;
  /** Why the state is what it is, if that is known. */
  readonly error: BrokerError | undefined;
}

/** A layer's way to say how one of its connections is doing. */
export interface ConnectionReport {
  update(change: Partial<ConnectionStatus>): void;
  /** It carries nothing any more. */
  close(): void;
}

interface Registry {
  readonly connections: Set<ConnectionStatus & { patterns: PatternList }>;
  readonly watchers: Set<() => void>;
}

export const LOCAL: ConnectionStatus = { state: 'local', unsent: 0, error: undefined };

const registryOf = (seam: Seam | undefined): Registry | undefined =>
  seam && attached(seam, 'connections', () => ({ connections: new Set(), watchers: new Set() }));

/** Adds a connection that carries these patterns, as `'connecting'` unless `first` says else. */
export function trackConnection(
  seam: Seam,
  patterns: PatternList,
  first?: Partial<ConnectionStatus>,
): ConnectionReport {
  const { connections, watchers } = registryOf(seam)!;
  const connection = { ...LOCAL, state: 'connecting' as const, patterns };
  const update = (change?: Partial<ConnectionStatus>): void => {
    Object.assign(connection, change);
    watchers.forEach((watcher) => watcher());
  };
  connections.add(connection);
  update(first);
  return { update, close: () => void (connections.delete(connection) && update()) };
}

/** The present status: `previous` itself, if that still holds. */
export function readConnection(
  broker: Broker,
  patterns: PatternList,
  previous?: ConnectionStatus,
): ConnectionStatus {
  let { state, unsent, error } = LOCAL;
  for (const each of registryOf(findSeam(broker))?.connections ?? []) {
    if (!overlaps(patterns, each.patterns)) continue;
    unsent += each.unsent;
    if (each.state === state) error ??= each.error;
    else if (STATES.indexOf(each.state) > STATES.indexOf(state)) ({ state, error } = each);
  }
  const same = previous?.state === state && previous.unsent === unsent && previous.error === error;
  return same ? previous : { state, unsent, error };
}

/** Calls back whenever any of a broker's connections changes, until the result is called. */
export function onConnectionChange(broker: Broker, watcher: () => void): () => void {
  const watchers = registryOf(findSeam(broker))?.watchers.add(watcher);
  return () => void watchers?.delete(watcher);
}

/**
 * Calls the listener with the status of all that carries any of the patterns: at once, and on each
 * change. Returns a function that stops it.
 */
export function watchConnection<Topics, Wanted extends Pattern<Topics>>(
  broker: Broker<Topics>,
  patterns: Patterns<NoInfer<Topics>, Wanted>,
  listener: (status: ConnectionStatus) => void,
): () => void;
export function watchConnection(
  broker: Broker,
  given: PatternList,
  listener: (status: ConnectionStatus) => void,
): () => void {
  check('broker.subscribe', (broker as Broker | undefined)?.subscribe, callback);
  const patterns = listPatterns(given);
  check('listener', listener, callback);
  let last: ConnectionStatus | undefined;
  const watcher = (): void => {
    const status = readConnection(broker, patterns, last);
    if (status !== last) callSafely(listener, (last = status));
  };
  const stop = onConnectionChange(broker, watcher);
  watcher();
  return stop;
}
