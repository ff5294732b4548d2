import { describe, expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { createStorage, KINDS, store, stored, visit } from '../../../../../test/support/storage.js';

const numbered = (n: number, length = 1000) => `${n} `.padEnd(length, '.');
const numbers = (payloads: unknown[]) => payloads.map((each) => parseInt(each as string));

describe.each(KINDS)('in %s storage with a quota', (kind) => {
  const limited = (quota: number) => Object.assign(createStorage(kind), { quota });

  test.each([
    [10_000, 1],
    [50_000, 1],
    [50_000, 7],
    [50_000, 300],
    [200_000, 20],
  ])(
    'of %i, written %i at a time, the newest that fit stay, with one report',
    async (quota, batch) => {
      const storage = limited(quota);
      const tab = visit(storage, { backlog: 1000 });
      for (const n of range(300)) {
        tab.broker.publish('chat', numbered(n));
        if (n % batch === batch - 1) await tab.flush();
      }
      await tab.close();
      const found = numbers(await stored(storage));
      expect(found).toEqual(range(300).slice(-found.length));
      expect(found.length * 1100).toBeGreaterThan(quota * 0.7);
      expect(tab.errors).toMatchObject([
        { code: 'storage', message: expect.stringContaining('only the newest') },
      ]);
      expect([tab.kept().length, storage.items.has('app.belfry-probe')]).toEqual([300, false]);
    },
  );

  test('a busy topic does not push out the only value of a quiet one', async () => {
    const storage = limited(50_000);
    const tab = visit(storage, { backlog: 1000, topics: '*' });
    tab.broker.publish('user', 'ann');
    for (const n of range(200)) {
      tab.broker.publish('chat', numbered(n));
      await tab.flush();
    }
    const found = await stored(storage);
    expect([found[0], found.at(-1)]).toEqual(['ann', numbered(199)]);
  });

  test('a payload that can never fit is named, and costs no other', async () => {
    const storage = limited(5_000_000);
    await store(storage, range(500));
    const tab = visit(storage, { backlog: 1000 });
    tab.broker.publish('chat/photo', 'x'.repeat(6_000_000));
    tab.broker.publish('chat', 500);
    await tab.flush();
    tab.broker.publish('chat', 501);
    await tab.close();
    expect([tab.reported(), await stored(storage)]).toEqual([
      [['storage', 'chat/photo']],
      range(502),
    ]);
  });

  test('a value that takes most of the room can be replaced', async () => {
    const storage = limited(100_000);
    const tab = visit(storage, { backlog: 1 });
    for (const n of range(3)) {
      tab.broker.publish('chat', numbered(n, 80_000));
      await tab.flush();
    }
    expect([numbers(await stored(storage)), tab.errors]).toEqual([[2], []]);
  });

  test('a storage that refuses every write loses nothing, is reported once, and catches up', async () => {
    const storage = createStorage(kind);
    await store(storage, range(500));
    let isFull = true;
    const setItem = (key: string, text: string) => {
      if (isFull) throw new Error('database or disk is full');
      return storage.setItem(key, text);
    };
    const tab = visit({ ...storage, setItem }, { backlog: 1000 });
    for (const n of [500, 501]) {
      tab.broker.publish('chat', n);
      await tab.flush();
    }
    expect([tab.reported(), await stored(storage)]).toEqual([[['storage', undefined]], range(500)]);
    isFull = false;
    await tab.flush();
    expect(await stored(storage)).toEqual(range(502));
  });

  test('a limit on each key keeps the newest that fit in one', async () => {
    const storage = createStorage(kind);
    const setItem = (key: string, text: string) => {
      if (text.length > 8000) throw new Error('QUOTA_BYTES_PER_ITEM quota exceeded');
      return storage.setItem(key, text);
    };
    const tab = visit({ ...storage, setItem });
    for (const n of range(40)) {
      tab.broker.publish('chat', numbered(n));
      await tab.flush();
    }
    expect(numbers(await stored(storage)).slice(-4)).toEqual([36, 37, 38, 39]);
  });

  test('a logout works with no room left', async () => {
    const storage = createStorage(kind);
    await store(storage, ['secret'.repeat(100)]);
    storage.quota = storage.size();
    const tab = visit(storage);
    tab.broker.clearBacklog('chat', { everywhere: true });
    await tab.close();
    expect(storage.text()).not.toContain('secret');
    expect([storage.items.has('app.belfry-index'), tab.errors]).toEqual([true, []]);
  });
});
