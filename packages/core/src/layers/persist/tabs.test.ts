import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { never, range } from '../../../../../test/support/helpers.js';
import {
  createStorage,
  KINDS,
  store,
  stored,
  stubPage,
  visit,
} from '../../../../../test/support/storage.js';
import { historyOf } from '../../history/history.js';

type Tab = ReturnType<typeof visit>;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

async function finished<Value>(promise: Promise<Value>) {
  await vi.advanceTimersByTimeAsync(20_000);
  return promise;
}

/** Web Locks for this process. Returns the names that were asked for. */
function stubLocks(first: Promise<unknown> = Promise.resolve()) {
  const names: string[] = [];
  let last = first;
  const request = (name: string, { signal }: { signal: AbortSignal }, job: () => unknown) =>
    new Promise((resolve, reject) => {
      names.push(name);
      signal.addEventListener('abort', () => reject(signal.reason));
      last = last.then(() => !signal.aborted && job()).then(resolve);
    });
  vi.stubGlobal('navigator', { locks: { request } });
  return names;
}

/** Hands each tab's live messages to the others, a moment later. */
function link(tabs: Tab[]) {
  const histories = tabs.map(({ broker }) => historyOf(broker));
  for (const history of histories) {
    history.listen((event) => {
      if (event.type !== 'live' || event.from) return;
      const envelope = history.seal(event.message);
      setTimeout(() => histories.forEach((other) => other.receive(envelope, tabs)), 3);
    });
  }
}

/** Each tab sees the others' writes late, as with `localStorage` in several processes. */
function createLaggingCopies(count: number, lag: () => number) {
  const [shared, ...copies] = range(count + 1).map(() => createStorage());
  const copy = ({ items }: { items: Map<string, string> }, key: string, text?: string) =>
    text === undefined ? items.delete(key) : items.set(key, text);
  const states = copies.map((own) => ({ own, due: 0, unechoed: new Map<string, number>() }));
  const views = states.map((writer) => {
    const setItem = (key: string, text?: string) => {
      copy(shared!, key, text);
      copy(writer.own, key, text);
      writer.unechoed.set(key, (writer.unechoed.get(key) ?? 0) + 1);
      for (const reader of states) {
        reader.due = Math.max(reader.due, Date.now() + lag());
        setTimeout(() => {
          const unechoed = reader.unechoed.get(key) ?? 0;
          if (reader === writer) reader.unechoed.set(key, unechoed - 1);
          else if (!unechoed) copy(reader.own, key, text);
        }, reader.due - Date.now());
      }
    };
    return { getItem: writer.own.getItem, setItem, removeItem: (key: string) => setItem(key) };
  });
  return { shared: shared!, views };
}

const scenarios = fc.record({
  delays: fc.array(fc.nat(20), { minLength: 17, maxLength: 41 }),
  steps: fc.array(
    fc.record({
      tab: fc.nat(2),
      topic: fc.nat(2),
      length: fc.constantFrom(0, 3000, 9000, 20_000),
      flush: fc.boolean(),
      wait: fc.constantFrom(0, 0, 5, 40, 150),
    }),
    { minLength: 6, maxLength: 40, size: 'max' },
  ),
  backlog: fc.constantFrom(1, 3, 100),
  bridged: fc.boolean(),
});

test.each(['async with locks', 'async without locks', 'sync with lag'])(
  'three tabs that write at once leave the backlog that they agree on: %s',
  async (kind) => {
    if (kind === 'async with locks') stubLocks();
    const property = fc.asyncProperty(scenarios, async ({ delays, steps, backlog, bridged }) => {
      let calls = 0;
      const delay = () => delays[calls++ % delays.length]! + 1;
      const slow = createStorage('async', () => pause(delay()));
      const { shared, views } =
        kind === 'sync with lag'
          ? createLaggingCopies(3, delay)
          : { shared: slow, views: [slow, slow, slow] };
      const tabs = views.map((view) => visit(view, { backlog }));
      await finished(Promise.all(tabs.map(({ ready }) => ready)));
      if (bridged) link(tabs);
      for (const [n, { tab, topic, length, flush, wait }] of steps.entries()) {
        tabs[tab]!.broker.publish(`chat/${topic}`, `${n} `.padEnd(length));
        if (flush) void tabs[tab]!.flush();
        await vi.advanceTimersByTimeAsync(wait + 1);
      }
      // A sync storage cannot be checked at close, so its tabs get the time for their later look.
      await vi.advanceTimersByTimeAsync(kind === 'sync with lag' ? 5000 : 5);
      await finished(Promise.all(tabs.map((tab) => tab.close())));

      const numbers = (payloads: unknown[]) => payloads.map((each) => parseInt(each as string));
      const expected = range(steps.length).filter(
        (n) => steps.slice(n).filter(({ topic }) => topic === steps[n]!.topic).length <= backlog,
      );
      expect(numbers(await finished(stored(shared, { backlog })))).toEqual(expected);
      for (const tab of bridged ? tabs : []) expect(numbers(tab.kept())).toEqual(expected);
      expect(tabs.flatMap(({ errors }) => errors)).toEqual([]);
    });
    await fc.assert(property, { seed: 12, numRuns: 30 });
  },
  600_000,
);

test('two tabs that set one value at once store the value that both end with', async () => {
  const storage = createStorage();
  const tabs = range(2).map(() => visit(storage, { backlog: 1 }));
  link(tabs);
  tabs[0]!.broker.publish('chat/theme', 'dark');
  tabs[1]!.broker.publish('chat/theme', 'light');
  await vi.advanceTimersByTimeAsync(500);
  for (const tab of tabs) tab.broker.publish('chat/other', 'later');
  await vi.advanceTimersByTimeAsync(500);
  for (const tab of tabs) expect(tab.kept()).toEqual(['light', 'later']);
  expect(await stored(storage)).toEqual(['light', 'later']);
});

test('a write that another tab undid is repeated, though nothing more is published', async () => {
  const storage = createStorage();
  await store(storage, ['old']);
  const stale = storage.items.get('app')!;
  const tab = visit(storage);
  tab.broker.publish('chat', 'new');
  await tab.flush();
  storage.items.set('app', stale);
  await vi.advanceTimersByTimeAsync(5000);
  expect(vi.getTimerCount()).toBe(0);
  expect(await stored(storage)).toEqual(['old', 'new']);
});

test.each(['chat', 'chat/a'])(
  'what another tab has just cleared is not written again: %s',
  async (pattern) => {
    const storage = createStorage();
    const [writing, clearing] = [visit(storage), visit(storage)];
    writing.broker.publish('chat/a', 'secret');
    writing.broker.publish('chat/b', 'other');
    await writing.flush();
    clearing.broker.clearBacklog(pattern);
    clearing.broker.publish('chat', 'next');
    await vi.advanceTimersByTimeAsync(5000);
    expect(await stored(storage)).toEqual(pattern === 'chat' ? ['next'] : ['other', 'next']);
  },
);

describe('with Web Locks', () => {
  test.each(KINDS)('a batch for %s storage waits for the lock, but not for ever', async (kind) => {
    const names = stubLocks(never());
    const storage = createStorage(kind);
    visit(storage).broker.publish('chat', 1);
    await vi.advanceTimersByTimeAsync(2000);
    expect([names, storage.items.size]).toEqual([['belfry:app'], 0]);
    await vi.advanceTimersByTimeAsync(200);
    expect(await stored(storage)).toEqual([1]);
  });

  test('pagehide writes to sync storage at once, while a batch waits for the lock', async () => {
    stubLocks(never());
    const send = stubPage();
    const storage = createStorage();
    visit(storage).broker.publish('chat', 'last words');
    await vi.advanceTimersByTimeAsync(200);
    send('pagehide');
    expect(storage.text()).toContain('last words');
  });

  test('that are refused, as in a sandboxed frame, a write goes ahead', async () => {
    const request = () => Promise.reject(new DOMException('Denied', 'SecurityError'));
    vi.stubGlobal('navigator', { locks: { request } });
    const storage = createStorage('async');
    await store(storage, [1]);
    expect(await stored(storage)).toEqual([1]);
  });
});

test.each(KINDS)('a page that comes Back reads %s storage again', async (kind) => {
  const storage = createStorage(kind);
  const other = visit(storage, { backlog: 1 });
  const send = stubPage();
  const tab = visit(storage, { backlog: 1 });
  tab.broker.publish('chat', 'old');
  send('pagehide', { persisted: true });
  await vi.advanceTimersByTimeAsync(10);
  other.broker.publish('chat', 'newer');
  await other.close();
  send('pageshow', { persisted: true });
  await vi.advanceTimersByTimeAsync(10);
  expect([tab.kept(), tab.heard]).toEqual([['newer'], ['old']]);
  tab.broker.publish('chat', 'newest');
  await vi.advanceTimersByTimeAsync(100);
  expect(await stored(storage)).toEqual(['newest']);
});

test('it also finds what the page that it replaces writes a moment later', async () => {
  const storage = createStorage();
  const leaving = visit(storage);
  const send = stubPage();
  const tab = visit(storage);
  leaving.broker.publish('chat', 'last words');
  send('pageshow', { persisted: true });
  await leaving.close();
  await vi.advanceTimersByTimeAsync(150);
  expect(tab.kept()).toEqual(['last words']);
});

test('a hidden page writes at once', () => {
  const send = stubPage();
  const storage = createStorage();
  visit(storage).broker.publish('chat', 'unsaved');
  send('visibilitychange');
  expect(storage.text()).toContain('unsaved');
});
