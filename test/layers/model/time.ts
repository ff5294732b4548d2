import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { vi } from 'vitest';

const skews = new AsyncLocalStorage<number>();

/** Runs code, and the timers and promises that it starts, under a clock that is `skew` ms off. */
export const withSkew = <Result>(skew: number, run: () => Result) => skews.run(skew, run);

export const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** Runs a scenario on fake time and seeded randomness, so that a seed gives the same run again. */
export async function onFakeTime<Result>(seed: number, run: () => Promise<Result>) {
  vi.useFakeTimers({ now: new Date('2030-01-01') });
  const { setTimeout } = globalThis;
  const now = Date.now.bind(Date);
  const random = () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0);
  Date.now = () => now() + (skews.getStore() ?? 0);
  globalThis.setTimeout = ((callback: () => void, ms?: number) =>
    setTimeout(AsyncResource.bind(callback), ms)) as typeof setTimeout;
  vi.stubGlobal('crypto', { getRandomValues: (parts: Uint32Array) => parts.map(random) });
  try {
    return await run();
  } finally {
    Object.assign(globalThis, { setTimeout });
    Date.now = now;
    vi.unstubAllGlobals();
    vi.useRealTimers();
  }
}
