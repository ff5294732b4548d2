// The one way into a broker for the hooks' state and the layers: see docs/architecture.md.
import type { Hook, HookSubscription } from './delivery/recipient.js';
import type { PatternList } from './topics/path.js';
import type { Handler, SubscribeOptions, Subscription } from './types.js';

export { armAutoClose } from './auto-close.js';
export {
  LOCAL,
  onConnectionChange,
  readConnection,
  trackConnection,
  type ConnectionReport,
} from './connections.js';
export { keepStart, startOf } from './start.js';
export { attached, findSeam, seamOf } from './find-seam.js';
export type { Drainable, Watcher } from './delivery/drain.js';
export type { Hook, HookSubscription, Settle } from './delivery/recipient.js';
export { MAX_REMOVALS, type Admission, type Removal, type Seam } from './seam-types.js';
export {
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

/** `subscribe` as a hook calls it. A fake broker ignores the hook, and returns a fake. */
export type SubscribeHook = (
  patterns: PatternList,
  handler: Handler,
  options: SubscribeOptions,
  hook: Hook,
) => Subscription & Partial<HookSubscription>;

/** The name of the component behind a subscription, where it is known. */
export const nameOf = (subscription: Subscription): string | undefined =>
  (subscription as HookSubscription).hook?.name?.();

/** The options that a subscription was made with. */
export const optionsOf = (subscription: Subscription): SubscribeOptions =>
  (subscription as HookSubscription).options;
