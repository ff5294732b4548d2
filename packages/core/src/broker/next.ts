import type { Reader } from './delivery/reader.js';
import type { Context } from './delivery/context.js';
import { subscribe } from './delivery/subscribe.js';
import { BrokerError, show } from '../support/errors.js';
import { misuse } from '../support/misuse.js';
import { checkOptions } from '../support/options.js';
import type { PatternList } from './topics/path.js';
import type { Message } from './topics/types.js';
import type { NextOptions } from './types.js';
import { deadline } from '../support/timers.js';

/** Waits for one live message. */
export function next(
  context: Context,
  patterns: PatternList,
  options: NextOptions = {},
): Promise<Message> {
  checkOptions(options);
  misuse?.options(context, 'next', options);
  const { filter, timeout, signal } = options;
  const reader = subscribe(context, patterns, { filter, once: true }) as Reader;
  let ending: 'closed' | 'timeout' | 'aborted' = 'closed';
  const cancel = deadline(timeout, signal, (code) => {
    ending = code;
    reader.leave();
  });

  return reader.next().then(({ value }) => {
    cancel();
    void reader.return();
    if (value) return value;
    throw ending === 'aborted'
      ? signal!.reason
      : new BrokerError(ending, `No message on ${reader.patterns.map(show).join()}: ${ending}.`);
  });
}
