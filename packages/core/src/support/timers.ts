/** Stops a wait. Safe to repeat. */
export type Cancel = () => void;

/** `setTimeout` fires at once beyond this, so longer waits go in stages. */
export const LONGEST_TIMER = 2 ** 31 - 1;

const listeners = new WeakMap<EventTarget, Set<() => void> & EventListenerObject>();

/** Out here, since a closure in `listen` would keep its first callback for good. */
function handleEvent(this: Set<() => void>): void {
  this.forEach((each) => each());
}

/**
 * Listens to the one kind of event that a target is used for. All callbacks share one listener:
 * adding thousands to a target takes quadratic time, and Node warns from the eleventh.
 */
export function listen(target: EventTarget, type: string, callback: () => void): Cancel {
  const shared = listeners.get(target) ?? Object.assign(new Set<() => void>(), { handleEvent });
  listeners.set(target, shared);
  if (!shared.size) target.addEventListener(type, shared);
  shared.add(callback);
  return () => {
    if (shared.delete(callback) && !shared.size) target.removeEventListener(type, shared);
  };
}

/**
 * Calls `expire` when the time is up or the signal aborts, whichever is first: before it returns,
 * if the signal has aborted already.
 */
export function deadline(
  timeout: number | undefined = Infinity,
  signal: AbortSignal | undefined,
  expire: (code: 'timeout' | 'aborted') => void,
): Cancel {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => {
    clearTimeout(timer);
    stopListening?.();
  };
  const end = (code: 'timeout' | 'aborted'): void => {
    cancel();
    expire(code);
  };
  const wait = (left: number): void => {
    timer = setTimeout(
      () => (left > LONGEST_TIMER ? wait(left - LONGEST_TIMER) : end('timeout')),
      Math.min(left, LONGEST_TIMER),
    );
  };
  const stopListening = signal && listen(signal, 'abort', () => end('aborted'));
  if (signal?.aborted) end('aborted');
  else if (timeout < Infinity) wait(timeout);
  return cancel;
}
