import { bridge, messagePort } from '@belfry/core/bridge';
import type { PersistStorage } from '@belfry/core/persist';
import { afterEach, assert, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { range } from '../../../../../test/support/helpers.js';
import { loadReleased } from '../../../../../test/support/released.js';
import { createStorage, KINDS, store, stored, visit } from '../../../../../test/support/storage.js';
import { historyOf } from '../../history/history.js';

const released = {
  ...(await loadReleased('core')),
  ...(await loadReleased('persist')),
  ...(await loadReleased('bridge')),
};

afterEach(() => vi.useRealTimers());

/** A tab of the first release. */
function visitOld(storage: PersistStorage, topics = ['chat'], backlog = 10_000) {
  const broker = released.createBroker({ backlog });
  const errors: unknown[] = [];
  const options = { topics, onError: (error: unknown) => void errors.push(error) };
  onTestFinished(broker.close);
  const kept = () => broker.backlog().map(({ payload }) => payload);
  return {
    broker,
    errors,
    options,
    kept,
    ...released.persist(broker, { storage, key: 'app', ...options }),
  };
}

/** A head, a part and an index. They must open, whole, in every later release. */
const SAMPLE = {
  app:
    '{"belfry":1,"parts":["1-k3x9"],"writes":[["w7",2]],"messages":[' +
    '{"origin":"belfry","sequence":0,"time":0,"topic":"belfry.parts","payload":-1},' +
    '{"origin":"k3","sequence":5,"time":1797700000000005,"topic":"chat/day","at":1797700000000,' +
    '"place":{"stream":"s","sequence":9,"time":1797700000000009},' +
    '"payload":[["Date","2026-12-20T00:00:00.000Z"]],"input":["2026-12-20"]}]}',
  'app.part.1-k3x9':
    '{"belfry":1,"messages":[' +
    '{"origin":"k3","sequence":1,"time":-1,"topic":"chat","restored":1797700000000001,"payload":["restored"]},' +
    '{"origin":"k3","sequence":2,"time":1797700000000002,"topic":"chat","sender":"ann","payload":["Grüße"]},' +
    '{"origin":"k3","sequence":3,"time":1797700000000003,"topic":"chat/old","payload":["cleared"]},' +
    '{"origin":"k3","sequence":4,"time":1797700000000004,"topic":"chat","payload":["withdrawn"]}]}',
  'app.belfry-index':
    '{"belfry":1,"parts":["1-k3x9"],' +
    '"clears":[{"pattern":"chat/old","origin":"k3","time":1797700000000004,"at":1797700000000}],' +
    '"withdrawals":[{"origin":"k3","sequence":4,"topic":"chat"}]}',
};

test('the sample of a head, a part and an index opens', () => {
  vi.useFakeTimers({ now: 1797700001000 });
  const storage = createStorage();
  for (const [key, text] of Object.entries(SAMPLE)) storage.items.set(key, text);
  const schemas = { 'chat/day': z.iso.date().transform((text) => new Date(text)) };
  const { broker, errors } = visit(storage, { topics: '*', schemas });
  expect(broker.backlog().map(({ topic, payload, sender }) => [topic, payload, sender])).toEqual([
    ['chat', 'restored', undefined],
    ['chat', 'Grüße', 'ann'],
    ['chat/day', new Date('2026-12-20'), undefined],
  ]);
  const last = historyOf(broker).seal(broker.backlog()[2]!);
  expect([last.place?.sequence, last.input, errors]).toEqual([9, '2026-12-20', []]);
});

describe.each(KINDS)('in %s storage', (kind) => {
  const rich = (n: number) => ({ n, at: new Date(n), tags: new Map([[n, new Set([BigInt(n)])]]) });

  test.each([
    [3, Infinity],
    [400, Infinity],
    [400, 20_000],
    [400, 1000],
  ])(
    '%i messages of the release migrate whole, with room for %d characters more',
    async (count, spare) => {
      vi.useFakeTimers({ toFake: ['Date'] });
      const storage = createStorage(kind);
      const old = visitOld(storage);
      for (const n of range(count)) old.broker.publish('chat', rich(n));
      await old.close();
      storage.quota = storage.size() + spare;
      // Before `ready` a publish goes by the clock, and no page reloads within one millisecond.
      vi.setSystemTime(Date.now() + 1);
      const tab = visit(storage, { backlog: 10_000 });
      tab.broker.publish('chat', rich(count));
      await tab.close();
      expect([await stored(storage), tab.errors]).toEqual([range(count + 1).map(rich), []]);
      expect(storage.items.get('app')!.length < 20_000).toBe(spare > 1000);
    },
  );

  test('a payload of the release that is nested deeper than a bridge allows opens whole', async () => {
    const storage = createStorage(kind);
    const old = visitOld(storage);
    old.broker.publish(
      'chat',
      range(1200).reduce<unknown>((inner) => [inner], 'end'),
    );
    await old.close();
    await store(storage, ['later']);
    const tab = visit(storage);
    await tab.ready;
    const [deep, later] = tab.broker.backlog().map(({ payload }) => JSON.stringify(payload));
    expect(deep).toBe(`${'['.repeat(1200)}"end"${']'.repeat(1200)}`);
    expect([later, tab.errors]).toEqual(['"later"', []]);
  });

  test.each([
    ['an array by id', () => Object.assign([], { 250_000: 'Ann' })],
    ['rows that share a list', (list = range(600)) => range(2000).map((id) => ({ id, list }))],
    [
      '120,000 points',
      () => range(120_000).map((t) => ({ t, x: t + 0.1, y: t + 0.2, z: t + 0.3 })),
    ],
    ['a long chain', () => range(1200).reduce<unknown>((previous) => ({ previous }), null)],
  ])('%s of the release opens whole, and can be stored again', async (_, make) => {
    const storage = createStorage(kind);
    const old = visitOld(storage);
    old.broker.publish('chat', make());
    await old.close();
    const tab = visit(storage);
    await tab.ready;
    tab.broker.publish('chat', tab.kept()[0]);
    await tab.close();
    const whole = JSON.stringify(make());
    const opened = (await stored(storage)).map((each) => JSON.stringify(each) === whole);
    expect([opened, tab.errors]).toEqual([[true, true], []]);
  });

  const ignoring = (real: PersistStorage): PersistStorage => ({
    getItem: () => real.getItem('app'),
    setItem: (_, text) => real.setItem('app', text),
    removeItem: () => real.removeItem('app'),
  });
  const refusing = (real: PersistStorage): PersistStorage => {
    const known = (key: string) => (key === 'app' ? key : assert.fail(`${key} is unknown`));
    return {
      getItem: (key) => real.getItem(known(key)),
      setItem: (key, text) => real.setItem(known(key), text),
      removeItem: (key) => real.removeItem(known(key)),
    };
  };

  const skipping = (real: PersistStorage): PersistStorage => ({
    ...real,
    setItem: (key, text) => key === 'app' && real.setItem(key, text),
  });
  const onlyReading = (real: PersistStorage): PersistStorage => ({
    ...refusing(real),
    getItem: (key) => real.getItem(key),
  });

  describe.each([
    ['skips writes of other keys', skipping],
    ['refuses writes of other keys', onlyReading],
    ['ignores its key', ignoring],
    ['refuses other keys', refusing],
  ])('one that %s', (_, restrict) => {
    test.each([0, 3, 400])('keeps %i messages of the release, and 400 more', async (count) => {
      const storage = restrict(createStorage(kind));
      const old = visitOld(storage);
      for (const n of range(count)) old.broker.publish('chat', rich(n));
      await old.close();
      const tab = visit(storage, { backlog: 10_000 });
      await tab.ready;
      for (const n of range(400)) tab.broker.publish('chat', rich(count + n));
      await tab.close();
      expect([await stored(storage), tab.errors]).toEqual([range(count + 400).map(rich), []]);
    });
  });

  describe.each([
    ['ignores its key', ignoring],
    ['refuses other keys', refusing],
  ])('one that %s', (_, restrict) => {
    test('loses no other topic to a payload that it has no room for', async () => {
      const real = Object.assign(createStorage(kind), { quota: 5000 });
      await store(restrict(real), ['apple'], 'chat/cart');
      await store(restrict(real), ['dark'], 'chat/theme');
      const tab = visit(restrict(real));
      tab.broker.publish('chat/file', 'x'.repeat(20_000));
      await tab.close();
      expect(await stored(restrict(real))).toEqual(['apple', 'dark']);
      expect(tab.reported()).toEqual([['storage', 'chat/file']]);
    });

    test.each([[[]], [['secret']]])('clears %j everywhere, and goes on', async (before) => {
      const real = createStorage(kind);
      await store(restrict(real), before);
      const tab = visit(restrict(real));
      await tab.ready;
      tab.broker.clearBacklog(undefined, { everywhere: true });
      await tab.flush();
      expect(real.text()).not.toContain('secret');
      tab.broker.publish('chat', 'after');
      await tab.close();
      expect([await stored(restrict(real)), tab.errors]).toEqual([['after'], []]);
    });
  });

  test('the app’s own keys beside the backlog stay as they are', async () => {
    const storage = createStorage(kind);
    const own = ['app.index', 'app.probe', 'app.part'];
    for (const key of own) storage.items.set(key, 'mine');
    storage.quota = 40_000;
    await store(storage, range(400).map(rich));
    expect(own.map((key) => storage.items.get(key))).toEqual(['mine', 'mine', 'mine']);
    expect((await stored(storage)).at(-1)).toEqual(rich(399));
  });

  test('the release opens a short backlog whole', async () => {
    const storage = createStorage(kind);
    await store(storage, range(20).map(rich));
    const old = visitOld(storage, ['*']);
    await old.ready;
    expect([old.kept(), old.errors]).toEqual([range(20).map(rich), []]);
  });

  test.each([['chat'], ['*']])(
    'an open tab of the release that lists %s destroys nothing',
    async (topic) => {
      vi.useFakeTimers();
      const storage = createStorage(kind);
      const [old, tab] = [visitOld(storage, [topic]), visit(storage, { backlog: 10_000 })];
      await Promise.all([old.ready, tab.ready]);
      for (const n of range(1000)) {
        const writer = n % 100 < 90 ? tab : old;
        writer.broker.publish('chat', n);
        vi.setSystemTime(Date.now() + 1);
        if (n % 10 === 9) await writer.flush();
      }
      await tab.close();
      await old.close();
      expect([await stored(storage), old.errors, tab.errors]).toEqual([range(1000), [], []]);
      expect([...storage.items.keys()].filter((key) => key.includes('aside'))).toEqual([]);
    },
  );

  test('nor does its clear of another topic take a long backlog along', async () => {
    const storage = createStorage(kind);
    const old = visitOld(storage, ['cart']);
    const large = 'x'.repeat(20_000);
    await store(storage, [large]);
    old.broker.publish('cart', 'apple');
    await old.flush();
    old.broker.clearBacklog();
    await old.close();
    expect(await stored(storage)).toEqual([large]);
  });

  test('what it stores from before a logout does not come back', async () => {
    vi.useFakeTimers();
    const storage = createStorage(kind);
    const [old, tab] = [visitOld(storage), visit(storage)];
    old.broker.publish('chat', 'secret');
    vi.setSystemTime(Date.now() + 1);
    tab.broker.clearBacklog('chat', { everywhere: true });
    await tab.close();
    await old.close();
    expect(storage.text()).toContain('secret');
    expect(await stored(storage)).toEqual([]);
    expect(storage.text()).not.toContain('secret');
  });
});

test('a value that a bridged tab of the release drops by mistake is put back', async () => {
  const storage = createStorage();
  const [old, tab] = [visitOld(storage, ['chat'], 1), visit(storage, { backlog: 1 })];
  const { port1, port2 } = new MessageChannel();
  await Promise.all([
    released.bridge(old.broker, released.messagePort(port1), old.options).ready,
    bridge(tab.broker, messagePort(port2), tab.options).ready,
  ]);
  vi.useFakeTimers({ toFake: ['Date'] });
  tab.broker.publish('chat/theme', 'light');
  vi.setSystemTime(Date.now() + 5);
  old.broker.publish('chat/theme', 'dark');
  await vi.waitUntil(() => old.kept()[0] === 'light' && tab.kept()[0] === 'dark', 30_000);
  await tab.flush();
  old.broker.publish('chat/other', 'later');
  await old.close();
  await tab.close();
  expect(await stored(storage, { backlog: 1 })).toEqual(['dark', 'later']);
});

test('a tab of the release that takes the marker of parts for a message passes it to nobody', async () => {
  const storage = createStorage();
  await store(storage, ['x'.repeat(20_000)]);
  const [old, tab] = [visitOld(storage, ['*']), visit(storage, { topics: '*' })];
  const { port1, port2 } = new MessageChannel();
  old.broker.publish('chat', 'last');
  released.bridge(old.broker, released.messagePort(port1), old.options);
  bridge(tab.broker, messagePort(port2), { ...tab.options, topics: '*' });
  await vi.waitUntil(() => tab.kept().includes('last'), 30_000);
  const topics = [old, tab].map(({ broker }) => broker.backlog().map(({ topic }) => topic));
  expect(topics[0]).toContain('belfry.parts');
  expect(topics[1]).toEqual(['chat', 'chat']);
});
