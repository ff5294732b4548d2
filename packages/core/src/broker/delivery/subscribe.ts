import { invalid } from '../../support/errors.js';
import { callback, check, copyOptions, object } from '../../support/options.js';
import { listPatterns, type PatternList } from '../topics/path.js';
import type { Handler } from '../types.js';
import type { Context } from './context.js';
import { Reader } from './reader.js';
import { Subscriber, type SubscriberOptions } from './subscriber.js';

/** Checks a call of `subscribe` as a whole, and only then starts the subscriber. */
export function subscribe(
  context: Context,
  patterns: PatternList,
  second?: Handler | SubscriberOptions,
  third?: SubscriberOptions,
): Subscriber {
  const reading = third === undefined && (second === undefined || !object(second));
  const given = (reading ? second : third) as SubscriberOptions | undefined;
  const list = listPatterns(patterns);
  if (!reading) check('handler', second, callback);
  // A hook has checked its options, and made them for this call.
  const options = given?.refresh ? given : copyOptions(given);

  // Any number of hooks may share an id and a pattern.
  if (options.id && !options.refresh) {
    for (const namesake of context.named.get(options.id) ?? []) {
      if (namesake.patterns.some((pattern) => list.includes(pattern))) {
        invalid('id', options.id, 'another: it has this pattern already', 'duplicate-subscriber');
      }
    }
  }

  const subscriber = reading
    ? new Reader(context, list, options)
    : new Subscriber(context, list, options, second as Handler);
  if (context.state === 'open' && !options.signal?.aborted)
    context.turns.now(() => subscriber.start());
  return subscriber;
}
