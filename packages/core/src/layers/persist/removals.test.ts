import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { range } from '../../../../../test/support/helpers.js';
import {
  createStorage,
  KINDS,
  store,
  stored,
  stubPage,
  visit,
} from '../../../../../test/support/storage.js';
import { historyOf } from '../../history/history.js';

const everywhere = { everywhere: true };

afterEach(() => vi.useRealTimers());

describe.each(KINDS)('in %s storage', (kind) => {
  test('a clear everywhere takes long backlogs, topics no longer listed, and all that was set aside', async () => {
    const storage = createStorage(kind);
    storage.items.set('app', 'secret garbage');
    await store(storage, ['secret', ...range(500).map((n) => `secret ${n}`)]);
    await store(storage, ['secret'], 'retired');
    await store(storage, ['secret refused'], 'strict');
    await stored(storage, { schemas: { strict: z.number() }, onError() {} });
    expect(storage.items.has('app.aside.2')).toBe(true);
    const tab = visit(storage);
    tab.broker.clearBacklog('*', everywhere);
    tab.broker.publish('chat', 'guest');
    await tab.close();
    expect(storage.text()).not.toContain('secret');
    expect([...storage.items.keys()].sort()).toEqual(['app', 'app.belfry-index']);
    expect([tab.kept(), await stored(storage)]).toEqual([['guest'], ['guest']]);
  });

  test('a clear takes only its own topics from what was set aside', async () => {
    const storage = createStorage(kind);
    for (const topic of ['chat/a', 'chat/b']) {
      await store(storage, [topic], topic);
      await stored(storage, { schemas: { chat: z.number() }, onError() {} });
    }
    const tab = visit(storage);
    tab.broker.clearBacklog('chat/a');
    await tab.flush();
    expect(storage.text()).not.toContain('chat/a');
    expect(await stored(storage, { key: 'app.aside.2' })).toEqual(['chat/b']);
    tab.broker.clearBacklog('chat/b');
    await tab.flush();
    expect(storage.items.size).toBe(0);
  });

  test('a newer tab that keeps writing costs one key and one report, and a clear takes it', async () => {
    const storage = createStorage(kind);
    const tab = visit(storage);
    for (const n of range(50)) {
      storage.items.set('app', `{"belfry":2,"rows":[${n}]}`);
      tab.broker.publish('chat', n);
      await tab.flush();
    }
    expect([...storage.items.keys()].sort()).toEqual(['app', 'app.aside.1']);
    expect(storage.items.get('app.aside.1')).toBe('{"belfry":2,"rows":[49]}');
    expect(tab.reported()).toEqual([['newer-version', undefined]]);
    tab.broker.clearBacklog();
    await tab.flush();
    expect(storage.items.size).toBe(0);
  });

  test('a tab that slept through a logout stores nothing from before it, and forgets it', async () => {
    vi.useFakeTimers();
    const storage = createStorage(kind);
    await store(storage, ['secret stored']);
    const [asleep, awake] = [visit(storage), visit(storage)];
    await Promise.all([asleep.ready, awake.ready]);
    asleep.broker.publish('chat', 'secret unsaved');
    awake.broker.clearBacklog('chat', everywhere);
    await awake.close();
    asleep.broker.publish('chat', 'after');
    await asleep.flush();
    expect(storage.text()).not.toContain('secret');
    expect([asleep.kept(), await stored(storage)]).toEqual([['after'], ['after']]);
  });

  test('a stored clear keeps out a copy that comes after a reload', async () => {
    const storage = createStorage(kind);
    const first = visit(storage);
    first.broker.publish('chat', 'secret');
    const copy = historyOf(first.broker).seal(first.broker.backlog()[0]!);
    first.broker.clearBacklog('chat', everywhere);
    await first.close();
    const second = visit(storage);
    await second.ready;
    historyOf(second.broker).merge([copy], {});
    await second.close();
    expect([second.kept(), await stored(storage)]).toEqual([[], []]);
  });

  test('a clear everywhere at the start takes what was stored before the clock was set back', async () => {
    vi.useFakeTimers();
    const storage = createStorage(kind);
    await store(storage, ['secret']);
    await store(storage, ['secret'], 'retired');
    vi.setSystemTime(Date.now() - 60_000);
    const tab = visit(storage);
    tab.broker.clearBacklog('*', everywhere);
    await tab.flush();
    expect([tab.kept(), await stored(storage)]).toEqual([[], []]);
  });

  test('a message that comes after a clear by its stamp stays stored, as it stays in its tab', async () => {
    vi.useFakeTimers();
    const storage = createStorage(kind);
    const [fast, slow] = [visit(storage), visit(storage)];
    await Promise.all([fast.ready, slow.ready]);
    vi.setSystemTime(Date.now() + 60_000);
    fast.broker.publish('chat', 'later');
    await fast.flush();
    vi.setSystemTime(Date.now() - 60_000);
    slow.broker.clearBacklog('chat', everywhere);
    await slow.close();
    await vi.advanceTimersByTimeAsync(1000);
    expect([fast.kept(), await stored(storage)]).toEqual([['later'], ['later']]);
  });

  test('a stored clear reaches only the listed topics of a broker', async () => {
    const storage = createStorage(kind);
    const [staying, leaving] = [visit(storage), visit(storage)];
    staying.broker.publish('local', 'mine');
    staying.broker.publish('chat', 'shared');
    leaving.broker.clearBacklog('*', everywhere);
    await leaving.flush();
    await staying.flush();
    expect(staying.kept()).toEqual(['mine']);
  });

  test.each([
    ['visibilitychange', {}],
    ['storage', { key: 'app.belfry-index', newValue: '' }],
  ])('an idle tab with no bridge hears of a logout on %s', async (type, fields) => {
    const storage = createStorage(kind);
    await store(storage, ['secret']);
    const leaving = visit(storage);
    const send = stubPage();
    const idle = visit(storage);
    await idle.ready;
    leaving.broker.clearBacklog('chat', everywhere);
    await leaving.flush();
    expect(idle.kept()).toEqual(['secret']);
    send(type, fields);
    await idle.flush();
    expect(idle.kept()).toEqual([]);
  });

  test('rows that are deleted in a loop are written together, and the last 1,000 remembered', async () => {
    const storage = createStorage(kind);
    const setItem = vi.fn(storage.setItem);
    const tab = visit({ ...storage, setItem });
    for (const n of range(1200)) tab.broker.publish(`chat/${n}`, n);
    await tab.flush();
    setItem.mockClear();
    for (const n of range(1100)) tab.broker.clearBacklog(`chat/${n}`, everywhere);
    await tab.flush();
    expect(setItem.mock.calls.length).toBeLessThan(20);
    expect(JSON.parse(storage.items.get('app.belfry-index')!).clears).toHaveLength(1000);
    expect(await stored(storage)).toEqual(range(1200).slice(1100));
  });

  test('a withdrawn message leaves, and no tab that has it brings it back', async () => {
    const storage = createStorage(kind);
    const [first, second] = [visit(storage), visit(storage)];
    for (const payload of ['good', 'refused']) first.broker.publish('chat', payload);
    await first.flush();
    const copy = historyOf(first.broker).seal(first.broker.backlog()[1]!);
    historyOf(first.broker).removals.withdraw([copy], {});
    await first.flush();
    historyOf(second.broker).merge([copy], {});
    await second.flush();
    expect(second.kept()).not.toContain('refused');
    expect(await stored(storage)).toEqual(['good']);
  });

  test.each([3, 400])('places are stored, and order %i messages after a reload', async (count) => {
    const storage = createStorage(kind);
    const tab = visit(storage, { backlog: count });
    const history = historyOf(tab.broker);
    const drafts = range(count).map((n) => ({ n }));
    for (const draft of drafts) tab.broker.publish('chat', draft);
    await tab.flush();
    for (const draft of drafts) draft.n = -1;
    const placed = tab.broker.backlog().map((message, n) => ({
      ...history.seal(message),
      place: { stream: 's', sequence: count - n, time: 1000 + count - n },
    }));
    history.streams.confirm(placed, {});
    await tab.close();
    expect(await stored(storage)).toEqual(range(count).map((n) => ({ n: count - 1 - n })));
  });

  test('age counts across reloads, and takes messages from the storage', async () => {
    vi.useFakeTimers();
    const storage = createStorage(kind);
    await store(storage, ['first']);
    vi.advanceTimersByTime(6000);
    await store(storage, ['second']);
    vi.advanceTimersByTime(6000);
    const tab = visit(storage, { maxAge: 10_000 });
    await tab.ready;
    expect([tab.kept(), await stored(storage)]).toEqual([['second'], ['second']]);
    await vi.advanceTimersByTimeAsync(3999);
    expect(tab.kept()).toEqual(['second']);
    await vi.advanceTimersByTimeAsync(200);
    expect([tab.kept(), storage.items.size]).toEqual([[], 0]);
  });
});
