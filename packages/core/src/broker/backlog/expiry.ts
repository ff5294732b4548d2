import { duration } from '../../support/options.js';
import { LONGEST_TIMER } from '../../support/timers.js';
import type { Message } from '../topics/types.js';
import { findLimit, parseLimits } from './limits.js';

/** A sweep asks about every message. Resting 1 ms for each 100 keeps sweeps to a few percent. */
const MESSAGES_PER_MS = 100;

/** The ages of a broker's messages, under `maxAge`. */
export interface Expiry {
  /** When each message that has a `maxAge` was published, and when it expires, in ms since 1970. */
  readonly times: WeakMap<Message, [published: number, expires: number]>;
  /** Starts a message's age: now, or at the time of its publish elsewhere. */
  readonly start: (message: Message, published?: number) => void;
  /** Whether a message is past its age. If not, a sweep is due when it will be. */
  readonly expired: (message: Message) => boolean;
  /** No more sweeps are made. */
  readonly stop: () => void;
}

/** One timer calls `sweep`, which must ask about each message that anybody still holds. */
export function createExpiry(option: number | object, sweep: () => void): Expiry {
  const limits = parseLimits('maxAge', option, duration);
  const times: Expiry['times'] = new WeakMap();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let due = Infinity;
  let asked = 0;
  let restUntil = 0;

  function schedule(time: number): void {
    clearTimeout(timer);
    due = time;
    timer = setTimeout(run, Math.min(Math.max(due, restUntil) - Date.now(), LONGEST_TIMER));
    (timer as { unref?: () => void }).unref?.();
  }

  function run(): void {
    due = Infinity;
    asked = 0;
    sweep();
    restUntil = Date.now() + Math.floor(asked / MESSAGES_PER_MS);
    if (Number.isFinite(due)) schedule(due);
  }

  return {
    times,
    start(message, published = Date.now()) {
      const limit = findLimit(limits, message.topic);
      if (limit) times.set(message, [published, published + limit.max]);
    },
    expired(message) {
      const expires = times.get(message)?.[1] ?? Infinity;
      asked++;
      if (expires <= Date.now()) return true;
      if (expires < due) schedule(expires);
      return false;
    },
    stop() {
      clearTimeout(timer);
      due = -Infinity;
    },
  };
}
