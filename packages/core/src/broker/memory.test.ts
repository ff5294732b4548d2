import { expect, test } from 'vitest';
import { runNode } from '../../../../test/support/run-node.js';

const MB = 2 ** 20;

/** Runs code in a 256 MB heap, and returns the JSON of its last expression `result`. */
const inSmallHeap = async (code: string) =>
  JSON.parse(
    await runNode(
      `import { getEventListeners } from 'node:events';
       import { createBroker, pipe } from '@belfry/core';
       const heap = () => (gc(), process.memoryUsage().heapUsed);
       const MILLION = 1e6;
       ${code};
       console.log(JSON.stringify(result));`,
      ['--max-old-space-size=256', '--expose-gc'],
    ),
  );

test.each([
  ['reader', 'undefined', 0],
  ['async handler', '() => new Promise(() => {})', 1024],
])(
  'a million publishes to a stalled %s finish, with every drop counted',
  async (_, handler, held) => {
    const result = await inSmallHeap(`
    let reported = 0;
    const broker = createBroker({ onError: () => reported++ });
    const stalled = broker.subscribe('n', ${handler});
    for (let n = 0; n < MILLION; n++) broker.publish('n', { n });
    const result = [stalled.queued, stalled.dropped, reported]`);
    const dropped = 1e6 - 65_536 - held;
    expect(result).toEqual([65_536, dropped, dropped]);
  },
);

test.each([
  [0, 0],
  [1, 100_000],
])(
  'a million topics used once leave little behind, with a backlog of %i',
  async (backlog, expected) => {
    const { kept, growth } = await inSmallHeap(`
    const broker = createBroker({ backlog: ${backlog} });
    broker.subscribe('row', () => {});
    const before = heap();
    for (let n = 0; n < MILLION; n++) broker.publish('row/' + n, n);
    const kept = broker.backlog().length;
    broker.clearBacklog();
    const result = { kept, growth: heap() - before };
    broker.close()`);
    expect(kept).toBe(expected);
    expect(growth).toBeLessThan(5 * MB);
  },
);

test('subscriptions that have ended leave little behind', async () => {
  const growth = await inSmallHeap(`
    const broker = createBroker();
    const before = heap();
    for (let n = 0; n < 200_000; n++) broker.subscribe('row/' + n, () => {}, { id: 'id' + n });
    broker.unsubscribeAll();
    const result = heap() - before;
    broker.close()`);
  expect(growth).toBeLessThan(5 * MB);
});

test('a million messages through a long-lived signal leave a flat heap and no listener', async () => {
  const { count, growth, listeners } = await inSmallHeap(`
    const { signal } = new AbortController();
    const broker = createBroker();
    const reader = broker.subscribe('n', { signal, capacity: 0 });
    function* numbers() { for (let n = 0; n < MILLION; n++) yield n; }
    const piped = pipe(numbers(), broker, 'n', { signal, close: true });
    let count = 0, early, late;
    for await (const _ of reader) {
      if (++count === 10_000) early = heap();
      if (count === MILLION - 1) late = heap();
    }
    await piped;
    const result = { count, growth: late - early, listeners: getEventListeners(signal, 'abort').length }`);
  expect([count, listeners]).toEqual([1e6, 0]);
  expect(growth).toBeLessThan(MB);
});

test('an open broker with pending reads and waiting publishers lets the process exit', async () => {
  const printed = await runNode(`
    import { createBroker } from '@belfry/core';
    const broker = createBroker({ timeout: 1e9 });
    broker.subscribe('a').next();
    broker.subscribe('b', { capacity: 0, timeout: Infinity });
    broker.publishAndWait('b');
    await broker.publishAndWait('a');
    console.log('end')`);
  expect(printed).toBe('end');
});
