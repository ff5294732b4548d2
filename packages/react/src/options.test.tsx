import { createBroker } from '@belfry/core';
import { createBindings, type UseSubscriptionOptions } from '@belfry/react';
import { act, cleanup, renderHook } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

/** A hook that shows 1, with a 2 that its first options keep from the screen. */
async function holdBack(initialProps: UseSubscriptionOptions) {
  vi.useFakeTimers();
  const broker = createBroker({ backlog: 1 });
  const { useSubscription } = createBindings(broker);
  broker.publish('n', 1);
  const hook = renderHook((options) => useSubscription('n', options).data, { initialProps });
  await act(async () => broker.publish('n', 2));
  expect(hook.result.current).toBe(1);
  return hook;
}

test.each<[string, UseSubscriptionOptions, UseSubscriptionOptions]>([
  ['equals is removed', { equals: () => true }, {}],
  ['throttle is removed', { throttle: 5000 }, {}],
  ['throttle is shortened', { throttle: 5000 }, { throttle: 10 }],
])('what was held back shows once %s, and no timer is left', async (_, before, after) => {
  const hook = await holdBack(before);
  await act(async () => hook.rerender(after));
  await act(() => vi.advanceTimersByTimeAsync(10));
  expect([hook.result.current, vi.getTimerCount()]).toEqual([2, 0]);
});
