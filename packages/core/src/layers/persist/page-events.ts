import type { Cancel } from '../../support/timers.js';

/** What a page tells of its life, and of other tabs' use of `localStorage`. */
export interface PageListener {
  /** `pagehide`: no timer may fire again. */
  readonly leave: () => void;
  /** It is back from the back/forward cache. */
  readonly back: () => void;
  /** It was hidden or shown. A phone can end a hidden page with no further event. */
  readonly turn: () => void;
  /** Another tab has changed a key, or with `null`, removed them all. */
  readonly change: (key: string | null, removed: boolean) => void;
}

export function watchPage({ leave, back, turn, change }: PageListener): Cancel {
  const { window } = globalThis as Partial<typeof globalThis>;
  let hasLeft = false;
  const listeners = Object.entries({
    pagehide() {
      hasLeft = true;
      leave();
    },
    pageshow(event: Event) {
      if (hasLeft || (event as PageTransitionEvent).persisted) back();
      hasLeft = false;
    },
    visibilitychange: turn,
    storage(event: Event) {
      const { key, newValue } = event as StorageEvent;
      change(key, newValue === null);
    },
  });
  for (const [type, listener] of listeners) window?.addEventListener?.(type, listener);
  return () => {
    for (const [type, listener] of listeners) window?.removeEventListener?.(type, listener);
  };
}
