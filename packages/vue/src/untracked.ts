import { effectScope, ReactiveEffect } from 'vue';

/**
 * Wraps a function so that what it reads is no dependency of its caller. `vue` exports no
 * `pauseTracking`, so a throwaway effect takes the dependencies instead.
 */
export const untracked =
  <Args extends unknown[], Result>(callback: (...args: Args) => Result) =>
  (...args: Args): Result => {
    // In a scope of its own: the caller's would keep it, and the arguments, until its end.
    const effect = effectScope(true).run(() => new ReactiveEffect(() => callback(...args)))!;
    try {
      return effect.run();
    } finally {
      effect.stop();
    }
  };
