// The one way into a broker for the hooks' state and the layers: see docs/architecture.md.
import type { HookSubscription } from './delivery/recipient.js';
import type { SubscribeOptions, Subscription } from './types.js';

export { armAutoClose } from './auto-close.js';
export {
  LOCAL,
  onConnectionChange,
  readConnection,
  trackConnection,
  type ConnectionReport,
} from './connections.js';
export { keepStart, keepStartIfAsked, startOf } from './start.js';
export { attached, findSeam, seamOf } from './find-seam.js';
export type { Drainable, Watcher } from './delivery/drain.js';
export {
  HOOK,
  type Hook,
  type HookedOptions,
  type HookSubscription,
  type Settle,
} from './delivery/recipient.js';
export { MAX_REMOVALS, type Admission, type Removal, type Seam } from './seam-types.js';
export {
  joinPath,
  listPatterns,
  matches,
  matchesAny,
  normalize,
  overlaps,
  parsePattern,
  parseTopic,
  type Path,
  type PatternList,
} from './topics/path.js';
export type { RegisteredTopics } from './topics/types.js';
export type { Filter } from './types.js';

/** The name of the component behind a subscription, where it is known. */
export const nameOf = (subscription: Subscription): string | undefined =>
  (subscription as HookSubscription).hook?.name?.();

/** The options that a subscription was made with. */
export const optionsOf = (subscription: Subscription): SubscribeOptions =>
  (subscription as HookSubscription).options;
