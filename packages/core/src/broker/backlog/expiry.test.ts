import { createBroker } from '@belfry/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { payloads, range, thrownBy } from '../../../../../test/support/helpers.js';
import { runNode } from '../../../../../test/support/run-node.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('each message leaves at its own time, by the most specific pattern, as an evict event', () => {
  const broker = createBroker({ backlog: 9, maxAge: { typing: 3000, 'typing/slow': 5000 } });
  const evicted: unknown[] = [];
  broker.observe((event) => event.type === 'evict' && evicted.push(event.message.payload));
  broker.publish('typing/slow', 'slow');
  broker.publish('typing/ann', 'first');
  broker.publish('chat', 'for good');
  vi.advanceTimersByTime(1000);
  broker.publish('typing/ann', 'second');
  const after = (ms: number) => (vi.advanceTimersByTime(ms), payloads(broker.backlog()));
  expect(after(1999)).toEqual(['slow', 'first', 'for good', 'second']);
  expect(after(1)).toEqual(['slow', 'for good', 'second']);
  expect(after(1000)).toEqual(['slow', 'for good']);
  expect(after(1000)).toEqual(['for good']);
  expect([evicted, vi.getTimerCount()]).toEqual([['first', 'second', 'slow'], 0]);
});

test('a message with no time to live is heard, and not kept', () => {
  const broker = createBroker({ backlog: 9, maxAge: 0 });
  const handler = vi.fn();
  broker.subscribe('n', handler);
  broker.publish('n', 1);
  expect([handler.mock.calls.length, broker.backlog()]).toEqual([1, []]);
});

test('a snapshot has no times, so its messages age from when they come in', () => {
  const snapshot = { version: 1, messages: [{ id: 1, topic: 'n', payload: 1 }] } as const;
  const broker = createBroker({ backlog: 9, maxAge: 100, snapshot });
  vi.advanceTimersByTime(50);
  broker.restore(snapshot);
  vi.advanceTimersByTime(50);
  expect(broker.backlog().map(({ id }) => id)).toEqual([0]);
  vi.advanceTimersByTime(50);
  expect(broker.backlog()).toEqual([]);
});

test('an age past the longest timer is kept to', () => {
  const broker = createBroker({ backlog: 1, maxAge: 2 ** 32 });
  broker.publish('n', 1);
  vi.advanceTimersByTime(2 ** 32 - 1);
  expect(broker.backlog()).toHaveLength(1);
  vi.advanceTimersByTime(1);
  expect(broker.backlog()).toEqual([]);
});

test('there is one timer at most, and none without maxAge or after a close', () => {
  createBroker({ backlog: 1 }).publish('n', 1);
  expect(vi.getTimerCount()).toBe(0);
  const broker = createBroker({ backlog: 1, maxAge: 1000 });
  for (const n of range(1000)) broker.publish(`row/${n}`, n);
  expect(vi.getTimerCount()).toBe(1);
  broker.close();
  expect(vi.getTimerCount()).toBe(0);
});

test('its timer keeps no process alive', async () => {
  vi.useRealTimers();
  const printed = await runNode(`import { createBroker } from '@belfry/core';
    console.log(createBroker({ backlog: 1, maxAge: 3_600_000 }).publish('n', 1));`);
  expect(printed).toBe('true');
});

test.each([-1, '3s', { typing: NaN }, null])('%j is refused', (maxAge) => {
  expect(thrownBy(() => createBroker({ maxAge } as never)).message).toContain('Invalid maxAge');
});
