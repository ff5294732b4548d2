import type { Broker } from '../broker/index.js';
import { attached, findSeam, startOf } from '../broker/seam.js';
import { misuse } from '../support/misuse.js';
import { same } from './attachment.js';
import { Store, type View } from './store.js';
import { page } from './throttle.js';

/** What a hook would show on another broker. */
export const viewOn = (
  broker: Broker,
  { patterns, options }: Pick<Store, 'patterns' | 'options'>,
): View => new Store(broker, patterns, options, {}).read(options);

/**
 * What the server rendered for a hook, if that is not what the hook would show now: its view of
 * what the broker started with. On the server itself there is no such thing.
 */
export function findServerView(store: Store, onServer = !page()): View | undefined {
  const { broker, patterns, options } = store;
  const now = store.read(options);
  if (onServer) {
    const seam = misuse && findSeam(broker);
    if (seam && attached(seam, 'shared-by-channel', () => ({ count: 0 })).count) {
      misuse!.sharedOnServer(seam);
    }
    // No commit follows, which would report a `select` that fails.
    store.adopt(options, now);
    return void store.show();
  }
  const start = now.state.status !== 'idle' && startOf(broker);
  if (!start) return undefined;
  const list = (each: Broker): unknown[] => each.backlog(patterns).map(({ payload }) => payload);
  const then = viewOn(start, store);
  // With no news, the same view spares a second render.
  return then.state.status === now.state.status && same(list(start), list(broker))
    ? undefined
    : then;
}
