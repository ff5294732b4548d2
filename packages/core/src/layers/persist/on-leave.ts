import type { Cancel } from '../../support/timers.js';

/**
 * Calls back when the page may be about to go, and when it is back. `gone` holds from `pagehide`
 * to `pageshow`. Visibility counts too, since a phone can end a hidden page with no further event.
 */
export function onLeave(callback: (gone: boolean) => void): Cancel {
  const { window } = globalThis as Partial<typeof globalThis>;
  const types = ['pagehide', 'pageshow', 'visibilitychange'];
  let gone = false;
  const listener = ({ type }: Event): void => {
    if (type !== 'visibilitychange') gone = type === 'pagehide';
    callback(gone);
  };
  for (const type of types) window?.addEventListener?.(type, listener);
  return () => types.forEach((type) => window?.removeEventListener?.(type, listener));
}
