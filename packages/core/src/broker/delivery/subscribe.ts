import { invalid } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { callback, check, copyOptions, object } from '../../support/options.js';
import { listPatterns, type PatternList } from '../topics/path.js';
import type { Handler, SubscribeOptions } from '../types.js';
import type { Context } from './context.js';
import { Reader } from './reader.js';
import { HOOK, type HookedOptions } from './recipient.js';
import { Subscriber } from './subscriber.js';

/** Checks a call of `subscribe` as a whole, and only then starts the subscriber. */
export function subscribe(
  context: Context,
  patterns: PatternList,
  second?: Handler | SubscribeOptions,
  third?: HookedOptions,
): Subscriber {
  const reading = third === undefined && (second === undefined || !object(second));
  const given = (reading ? second : third) as SubscribeOptions | undefined;
  const list = listPatterns(patterns);
  if (!reading) check('handler', second, callback);
  const hook = third?.[HOOK];
  const options = hook ? given! : copyOptions(given);
  misuse?.patterns(context, list);

  if (!hook) {
    misuse?.options(context, 'subscribe', given);
    for (const namesake of (options.id && context.named.get(options.id)) || []) {
      if (namesake.patterns.some((pattern) => list.includes(pattern))) {
        invalid('id', options.id, 'another: it has this pattern already', 'duplicate-subscriber');
      }
    }
  }

  const subscriber = reading
    ? new Reader(context, list, options)
    : new Subscriber(context, list, options, second as Handler, hook);
  if (context.state === 'open' && !options.signal?.aborted) {
    context.turns.now(() => subscriber.start());
  }
  return subscriber;
}
