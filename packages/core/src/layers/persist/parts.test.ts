import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { createStorage, KINDS, store, stored, visit } from '../../../../../test/support/storage.js';

describe.each(KINDS)('a long backlog in %s storage', (kind) => {
  /** The characters that are read and written for 300 more messages, ten at a time. */
  async function trafficWith(kept: number) {
    const storage = createStorage(kind);
    await store(storage, range(kept));
    const tab = visit(storage, { backlog: kept });
    await tab.ready;
    storage.traffic = 0;
    for (const n of range(300)) {
      tab.broker.publish('chat', kept + n);
      if (n % 10 === 9) await tab.flush();
    }
    const { traffic } = storage;
    expect(await stored(storage)).toEqual(range(kept + 300).slice(300));
    return traffic;
  }

  test('a write costs about the same with 5,000 kept as with 500', async () => {
    expect((await trafficWith(5000)) / (await trafficWith(500))).toBeLessThan(1.5);
  });

  test('a large payload is not written again with its neighbours', async () => {
    const storage = createStorage(kind);
    const tab = visit(storage, { backlog: 2 });
    tab.broker.publish('chat', 'before');
    tab.broker.publish('chat/photo', 'x'.repeat(500_000));
    await tab.flush();
    storage.traffic = 0;
    for (const n of range(5)) {
      tab.broker.publish('chat', n);
      await tab.flush();
    }
    expect(storage.traffic).toBeLessThan(20_000);
  });

  test('messages that outlive their neighbours do not keep a key each', async () => {
    const storage = createStorage(kind);
    const tab = visit(storage, { backlog: 200 });
    for (const round of range(40)) {
      tab.broker.publish(`chat/rare/${round}`, `rare ${round}`);
      for (const n of range(200)) tab.broker.publish('chat/busy', n);
      await tab.flush();
    }
    expect(storage.items.size).toBeLessThan(10);
    expect(await stored(storage)).toEqual(tab.kept());
  });

  test('a clear leaves no key', async () => {
    const storage = createStorage(kind);
    await store(storage, range(1000));
    expect(storage.items.size).toBeGreaterThan(3);
    const tab = visit(storage);
    tab.broker.clearBacklog();
    await tab.flush();
    expect([...storage.items.keys()]).toEqual([]);
  });

  test('removing the key removes the backlog, and the next tab takes the rest away', async () => {
    const storage = createStorage(kind);
    await store(storage, range(1000));
    storage.items.delete('app');
    expect([await stored(storage), storage.items.size]).toEqual([[], 0]);
  });

  test('a tab with a smaller backlog erases nothing by reading, nor of a topic that it does not keep', async () => {
    const storage = createStorage(kind);
    await store(storage, range(500));
    expect(await stored(storage, { backlog: 2 })).toEqual([498, 499]);
    const tab = visit(storage, { backlog: { chat: 0, 'chat/kept': 1 } });
    tab.broker.publish('chat/kept', 'own');
    await tab.ready;
    await tab.close();
    expect(await stored(storage)).toEqual([...range(500), 'own']);
  });

  test.each(['app', 'app.belfry-index', 'app.part'])(
    'damage to %s costs only what it hit',
    async (start) => {
      const storage = createStorage(kind);
      await store(storage, range(1000));
      const key = [...storage.items.keys()].find((each) => each.startsWith(start))!;
      const damaged = storage.items.get(key)!.slice(0, -20);
      storage.items.set(key, damaged);
      const tab = visit(storage, { backlog: 1000 });
      await tab.ready;
      expect(tab.kept()).toHaveLength(start === 'app.belfry-index' ? 1000 : 999);
      expect(tab.reported()).toEqual([['invalid-snapshot', undefined]]);
      expect(storage.items.get('app.aside.1')).toBe(damaged);
      const next = visit(storage, { backlog: 1000 });
      await next.ready;
      expect([next.kept(), next.errors]).toEqual([tab.kept(), []]);
    },
  );
});

test('what rolls off a part leaves the storage within seconds, with no flush', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const storage = createStorage();
  await store(storage, range(400));
  visit(storage, { backlog: 400 }).broker.publish('chat', 400);
  await vi.advanceTimersByTimeAsync(1100);
  expect(await stored(storage)).toEqual(range(401).slice(1));
});

test('a steady flow into a long backlog is written in fewer batches, until it pauses', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const storage = createStorage();
  await store(storage, range(400));
  const setItem = vi.spyOn(storage, 'setItem');
  const { broker } = visit(storage, { backlog: 1000 });
  for (const n of range(100)) {
    broker.publish('chat', n);
    await vi.advanceTimersByTimeAsync(50);
  }
  expect(setItem.mock.calls.filter(([key]) => key === 'app').length).toBeLessThan(25);
  await vi.advanceTimersByTimeAsync(600);
  broker.publish('chat', 'after the pause');
  await vi.advanceTimersByTimeAsync(100);
  expect(storage.text()).toContain('after the pause');
});

test('a page that goes after any step of a write loses nothing that it had stored and still kept', async () => {
  const storage = createStorage();
  const moments: Map<string, string>[] = [];
  const noting =
    <Args extends unknown[]>(method: (...args: Args) => unknown) =>
    (...args: Args) => (method(...args), moments.push(new Map(storage.items)));
  const { getItem, setItem, removeItem } = storage;
  const watched = { getItem, setItem: noting(setItem), removeItem: noting(removeItem) };
  const tab = visit(watched, { backlog: 6 });
  let count = 0;
  for (const round of range(12)) {
    const before = new Set(tab.kept());
    tab.broker.publish(`chat/${round}`, `rare ${round}`);
    for (const n of range(5)) tab.broker.publish('chat', `${round} ${n} `.padEnd(4000));
    await tab.flush();
    for (const moment of moments.splice(0)) {
      const copy = createStorage();
      moment.forEach((text, key) => copy.items.set(key, text));
      const found = await stored(copy);
      expect(tab.kept().filter((each) => before.has(each) && !found.includes(each))).toEqual([]);
      expect(new Set(found).size).toBe(found.length);
      const last = visit(copy);
      last.broker.clearBacklog();
      expect(copy.text()).not.toContain('payload');
      count++;
    }
  }
  expect(count).toBeGreaterThan(40);
});
