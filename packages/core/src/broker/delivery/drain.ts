import type { DrainResult, Failure, WaitOptions } from '../types.js';
import { deadline } from '../../support/timers.js';
import type { Context } from './context.js';
import type { Subscriber } from './subscriber.js';

/** Lets the subscribers finish, and at the deadline takes from them what they have not. */
export function drain(
  context: Context,
  listSubscribers: () => Subscriber[],
  { timeout, signal }: WaitOptions,
  done: (result: DrainResult) => void,
  refused: Failure[] = [],
): void {
  // Later, so that messages accepted earlier in this turn still find their subscribers.
  context.turns.later(() => {
    const working = new Set(listSubscribers().filter(({ list }) => list));
    const givenUp: Failure[] = [];
    const giveUp = (): void =>
      context.turns.later(() => working.forEach((each) => each.mailbox.letGo('closed', true)));
    const finish = (): void => {
      cancel();
      const unprocessed = [...givenUp, ...refused].sort((a, b) => a.message.id - b.message.id);
      done({ drained: !unprocessed.length, unprocessed });
    };
    const cancel = deadline(timeout, signal, giveUp);

    if (!working.size) finish();
    for (const subscriber of working) {
      subscriber.watch((failure) => {
        if (failure) givenUp.push(failure);
        else if (working.delete(subscriber) && !working.size) context.turns.later(finish);
      });
    }
    for (const subscriber of working) subscriber.stop();
    if (timeout === 0) giveUp();
  });
}
