import type { Cancel } from '../../support/timers.js';

/** Hears a page go into the back/forward cache, or come out of it. Elsewhere it does nothing. */
export function onPage(type: 'pagehide' | 'pageshow', callback: () => void): Cancel {
  const page = globalThis as Partial<EventTarget>;
  const listener = (event: Event): void => {
    if ((event as PageTransitionEvent).persisted) callback();
  };
  page.addEventListener?.(type, listener);
  return () => page.removeEventListener?.(type, listener);
}
