import { deadline } from '../../support/timers.js';
import type { DrainResult, Failure, WaitOptions } from '../types.js';
import type { Turns } from './turns.js';

/** Hears of each message that is given up, and last, with no failure, of the end. */
export type Watcher = (failure?: Failure) => void;

/** What a drain waits for: a subscriber, or a layer's outbox. */
export interface Drainable {
  /** Tells the watcher of its end: at once, if that is past. */
  watch(watcher: Watcher): void;
  /** Takes nothing new, and ends when what it has is done. */
  stop(): void;
  /** Gives up what it has, and so ends. */
  giveUp(): void;
}

/** Lets each finish, and at the deadline takes from them what they have not. */
export function drain(
  turns: Turns,
  list: () => Drainable[],
  { timeout, signal }: WaitOptions,
  done: (result: DrainResult) => void,
  refused: Failure[] = [],
): void {
  // Later, so that messages accepted earlier in this turn still find their subscribers.
  turns.later(() => {
    const working = new Set(list());
    const givenUp: Failure[] = [];
    const giveUp = (): void => turns.later(() => working.forEach((each) => each.giveUp()));
    const finish = (): void => {
      cancel();
      const unprocessed = [...givenUp, ...refused].sort((a, b) => a.message.id - b.message.id);
      done({ drained: !unprocessed.length, unprocessed });
    };
    const cancel = deadline(timeout, signal, giveUp);

    if (!working.size) finish();
    for (const each of working) {
      each.watch((failure) => {
        if (failure) givenUp.push(failure);
        else if (working.delete(each) && !working.size) turns.later(finish);
      });
    }
    for (const each of working) each.stop();
    if (timeout === 0) giveUp();
  });
}
