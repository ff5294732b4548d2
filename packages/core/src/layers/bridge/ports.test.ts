import { bridge, broadcastChannel, messagePort } from '@belfry/core/bridge';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isSettled, range } from '../../../../../test/support/helpers.js';
import { peer, settle, statusOf } from '../../../../../test/support/layers.js';
import { loadReleased } from '../../../../../test/support/released.js';
import { runNode } from '../../../../../test/support/run-node.js';

afterEach(() => void vi.useRealTimers());

/** 32 of these fill a bridge's outbox. */
const large = (n: number) => `${n}`.padEnd(2 ** 20);

/** The two ends of a browser's worker. As there, a message that nobody listens for is lost. */
function fakeWorker() {
  const [worker, self] = [new EventTarget(), new EventTarget()];
  const postTo = (target: EventTarget) => (data: unknown) => {
    const event = Object.assign(new Event('message'), { data: structuredClone(data) });
    void Promise.resolve().then(() => target.dispatchEvent(event));
  };
  return {
    worker: Object.assign(worker, { postMessage: postTo(self), terminate() {} }),
    self: Object.assign(self, { postMessage: postTo(worker) }),
  };
}

function startPage() {
  vi.useFakeTimers();
  const [page, inside] = [peer({}), peer({})];
  const { worker, self } = fakeWorker();
  const { ready, close } = bridge(page.broker, messagePort(worker), page.options);
  const startWorker = () => bridge(inside.broker, messagePort(self), inside.options);
  return { page, inside, worker, self, ready, close, startWorker };
}

describe('a worker that bridges late', () => {
  test.each([50, 2500])('after %i ms hears its jobs as they were published', async (ms) => {
    const { page, inside, startWorker } = startPage();
    const job = { n: 1 };
    page.broker.publish('chat', job);
    job.n++;
    page.broker.publish('chat', job);
    await vi.advanceTimersByTimeAsync(ms);
    expect(statusOf(page.broker)).toMatchObject({ state: 'connecting', unsent: 2 });
    startWorker();
    await settle();
    expect([inside.heard, page.errors]).toEqual([[{ n: 1 }, { n: 2 }], []]);
    expect(statusOf(page.broker)).toEqual({ state: 'connected', unsent: 0, error: undefined });
  });

  test('hears them in order, though a later one finds it listening', async () => {
    const { page, inside, startWorker } = startPage();
    page.broker.publish('chat', 1);
    await settle();
    page.broker.publish('chat', 2);
    startWorker();
    await settle();
    expect(inside.heard).toEqual([1, 2]);
  });

  test('hears them if it runs the first release', async () => {
    const [core, old] = [await loadReleased('core'), await loadReleased('bridge')];
    const page = peer();
    const { worker, self } = fakeWorker();
    bridge(page.broker, messagePort(worker), page.options);
    page.broker.publish('chat', 'job');
    await settle();
    using broker = core.createBroker({ backlog: 9 });
    const heard: unknown[] = [];
    broker.subscribe('chat', (job) => void heard.push(job));
    old.bridge(broker, old.messagePort(self), { topics: 'chat' });
    await settle();
    expect(heard).toEqual(['job']);
  });

  test('gets the newest that fit, and the drop is reported', async () => {
    const { page, inside, startWorker } = startPage();
    for (const n of range(36)) page.broker.publish('chat', large(n));
    await settle();
    startWorker();
    await vi.advanceTimersByTimeAsync(300);
    expect(inside.heard.map((text) => parseInt(text as string))).toEqual(range(36).slice(4));
    expect(page.reported()).toEqual([['transport', 'chat']]);
  });

  test('is waited for by a drain', async () => {
    const { page, inside, startWorker } = startPage();
    page.broker.publish('chat', 'job');
    const drain = page.broker.drain();
    await vi.advanceTimersByTimeAsync(50);
    startWorker();
    expect([(await drain).drained, await settle(), inside.heard]).toEqual([
      true,
      undefined,
      ['job'],
    ]);
  });
});

describe('a worker that never answers', () => {
  test('leaves a state that says so when ready gives up, and its jobs are reported', async () => {
    const { page, ready, close } = startPage();
    page.broker.publish('chat', 'job');
    await vi.advanceTimersByTimeAsync(2000);
    expect(await isSettled(ready)).toBe(true);
    expect(statusOf(page.broker)).toMatchObject({
      state: 'connecting',
      error: { code: 'timeout' },
    });
    await close();
    expect([page.reported(), vi.getTimerCount()]).toEqual([[['transport', 'chat']], 0]);
  });

  test("is not taken to have answered by a hello of the app's own", async () => {
    const { page, self } = startPage();
    self.postMessage({ type: 'hello' });
    await vi.advanceTimersByTimeAsync(2000);
    expect(statusOf(page.broker).error?.code).toBe('timeout');
  });

  test('holds a drain up for 2 s, which then lists its jobs', async () => {
    const { page } = startPage();
    page.broker.publish('chat', 'job');
    const drain = page.broker.drain();
    await vi.advanceTimersByTimeAsync(2000);
    expect(await drain).toMatchObject({
      drained: false,
      unprocessed: [{ message: { payload: 'job' } }],
    });
  });
});

test('a worker that throws as it starts has failed, until it answers after all', async () => {
  const { page, inside, worker, ready, startWorker } = startPage();
  worker.dispatchEvent(new Event('error'));
  await ready;
  page.broker.publish('chat', 'job');
  expect(statusOf(page.broker)).toEqual({ state: 'failed', unsent: 1, error: page.errors[0] });
  startWorker();
  await vi.advanceTimersByTimeAsync(300);
  worker.dispatchEvent(new Event('error'));
  expect([statusOf(page.broker).state, inside.heard]).toEqual(['connected', ['job']]);
  expect(page.reported()).toEqual([['transport', undefined]]);
});

test('a worker that is too busy to read an answer is heard all the same, with no report', async () => {
  const { page, inside, startWorker } = startPage();
  await settle();
  const { close } = startWorker();
  for (const n of range(36)) inside.broker.publish('chat', large(n));
  void close();
  await settle();
  expect([page.heard.length, inside.errors]).toEqual([36, []]);
});

test('a frame that a port could not read is reported', () => {
  const { page, worker } = startPage();
  worker.dispatchEvent(new Event('messageerror'));
  expect(page.reported()).toEqual([['invalid-frame', undefined]]);
});

test('ports that close at their far end give their last words, and are posted to no more', async () => {
  const hub = peer();
  const posts = await Promise.all(
    range(10).map(async (n) => {
      const [{ port1, port2 }, far] = [new MessageChannel(), peer()];
      const ends = [
        bridge(hub.broker, messagePort(port1), hub.options),
        bridge(far.broker, messagePort(port2), far.options),
      ];
      await Promise.all(ends.map(({ ready }) => ready));
      far.broker.publish('chat', n);
      port2.close();
      return vi.spyOn(port1, 'postMessage');
    }),
  );
  await expect.poll(() => statusOf(hub.broker).state, { timeout: 30_000 }).toBe('local');
  for (const post of posts) post.mockClear();
  hub.broker.publish('chat', 10);
  expect(posts.flatMap(({ mock }) => mock.calls)).toEqual([]);
  expect(new Set(hub.heard)).toEqual(new Set(range(11)));
});

test('a thread that exits before it answers has failed, and one that exits later closes its bridge', async () => {
  const printed = await runNode(`import { createBroker, watchConnection } from '@belfry/core';
    import { bridge, messagePort } from '@belfry/core/bridge';
    import { once } from 'node:events';
    import { Worker, parentPort, workerData } from 'node:worker_threads';
    if (parentPort) {
      if (workerData) await bridge(createBroker(), messagePort(parentPort), { topics: 'job' }).ready;
      process.exit(3);
    }
    for (const workerData of [false, true]) {
      const [broker, worker] = [createBroker(), new Worker(new URL(import.meta.url), { workerData })];
      bridge(broker, messagePort(worker), { topics: 'job', onError: (error) => console.log(error.message) });
      await once(worker, 'exit');
      watchConnection(broker, 'job', ({ state }) => console.log(state))();
    }`);
  expect(printed.split('\n')).toEqual([
    'The worker exited with code 3 before it answered.',
    'failed',
    'local',
  ]);
});

test('a page in the back/forward cache leaves its channel, can still publish, and asks again', async () => {
  const name = `asleep ${process.pid}`;
  const [page, other] = [peer(), peer()];
  await bridge(other.broker, broadcastChannel(name), other.options).ready;
  const window = new EventTarget();
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
  const fire = (type: string) =>
    window.dispatchEvent(Object.assign(new Event(type), { persisted: true }));
  await bridge(page.broker, broadcastChannel(name), page.options).ready;

  fire('pagehide');
  page.broker.publish('chat', 'bye');
  await expect.poll(() => other.heard, { timeout: 30_000 }).toEqual(['bye']);
  other.broker.publish('chat', 'meanwhile');
  fire('pageshow');
  await expect.poll(page.kept, { timeout: 30_000 }).toEqual(['bye', 'meanwhile']);
  expect(page.heard).toEqual(['bye']);
});
