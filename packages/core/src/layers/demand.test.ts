import { createBroker, type Subscription, type Topic } from '@belfry/core';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { microtasks, range } from '../../../../test/support/helpers.js';
import { Demand } from './demand.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const firstSegment = (pattern: Topic) => [String(pattern).split('/')[0]!];

function follow(broker = createBroker()) {
  const changes: [Topic[], Topic[]][] = [];
  const keysOf = vi.fn(firstSegment);
  const demand = new Demand(broker, { keysOf, onChange: (...change) => changes.push(change) });
  const join = (patterns: Topic | Topic[]) => broker.subscribe(patterns, () => {});
  return { broker, demand, changes, keysOf, join };
}

it('tells of earlier and later subscribers together, after the call that subscribed', async () => {
  const broker = createBroker();
  broker.subscribe('a', () => {});
  const { changes, join } = follow(broker);
  join(['b/1', 'b/2']);
  join('gone').unsubscribe();
  expect(changes).toEqual([]);
  await microtasks();
  expect(changes).toEqual([[['a', 'b'], []]]);
});

it('asks once about a pattern, and lets go of one tick’s keys with one timer', async () => {
  const { changes, keysOf, join } = follow();
  const subscriptions = range(5000).map((n) => join(`k${n % 50}`));
  await microtasks();
  for (const each of subscriptions) each.unsubscribe();
  expect([keysOf.mock.calls.length, vi.getTimerCount()]).toEqual([50, 1]);
  await vi.advanceTimersByTimeAsync(1000);
  expect(changes.map((change) => change.map(({ length }) => length))).toEqual([
    [50, 0],
    [0, 50],
  ]);
});

it('is silent, and leaves no timer, once it or its broker has closed', async () => {
  for (const closing of ['demand', 'broker'] as const) {
    const followed = follow();
    const first = followed.join('a');
    await microtasks();
    first.unsubscribe();
    followed.join('b');
    followed[closing].close();
    await microtasks();
    expect([followed.changes, vi.getTimerCount()]).toEqual([[[['a'], []]], 0]);
  }
});

it('holds just the keys that have a subscriber, or had one within the linger', async () => {
  const pattern = fc.constantFrom('a', 'a/1', 'b', 'b/*', 'c');
  const step = fc.record({
    join: fc.uniqueArray(pattern, { maxLength: 2 }),
    leave: fc.nat(5),
    wait: fc.constantFrom(0, 1, 500, 999, 1000),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const { demand, changes, join } = follow();
      const open: Subscription[] = [];
      const lastWanted = new Map<Topic, number>();
      const note = () => {
        for (const key of open.flatMap(({ patterns }) => patterns.flatMap(firstSegment))) {
          lastWanted.set(key, Date.now());
        }
      };
      for (const { join: patterns, leave, wait } of steps) {
        // It leaves one pattern of two, or its last.
        open[leave]?.unsubscribe(open[leave].patterns[0]);
        if (open[leave]?.closed) open.splice(leave, 1);
        if (patterns.length) open.push(join(patterns));
        await vi.advanceTimersByTimeAsync(wait);
        note();
        const wanted = [...lastWanted].filter(([, time]) => Date.now() - time < 1000);
        expect(demand.current).toEqual(new Set(wanted.map(([key]) => key)));
      }
      const told = new Set<Topic>();
      for (const [added, removed] of changes) {
        for (const key of added) expect(told.size).toBe(told.add(key).size - 1);
        for (const key of removed) expect(told.delete(key)).toBe(true);
      }
      expect(told).toEqual(demand.current);
      demand.close();
    }),
    { seed: 4, numRuns: 100 },
  );
});
