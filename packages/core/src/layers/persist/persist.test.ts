import { bridge, messagePort } from '@belfry/core/bridge';
import { persist, type PersistStorage } from '@belfry/core/persist';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { deferred, range, sleep, thrownBy } from '../../../../../test/support/helpers.js';
import { peer } from '../../../../../test/support/layers.js';

function createStorage(kind = 'sync') {
  const items = new Map<string, string>();
  const answer = <Value>(job: () => Value) => (kind === 'sync' ? job() : sleep().then(job));
  const state = { items, writes: 0, full: false };
  return Object.assign(state, {
    getItem: (key: string) => answer(() => items.get(key) ?? null),
    removeItem: (key: string) => answer(() => items.delete(key)),
    setItem: (key: string, value: string) =>
      answer(() => {
        if (state.full) throw new DOMException('The quota is used up', 'QuotaExceededError');
        state.writes++;
        items.set(key, value);
      }),
  });
}

function visit(
  storage: PersistStorage,
  { backlog = 100, ...options } = {} as Record<string, unknown>,
) {
  const tab = peer({ backlog: backlog as number });
  return { ...tab, ...persist(tab.broker, { storage, key: 'app', ...tab.options, ...options }) };
}

async function stored(storage: PersistStorage, options = {}) {
  const tab = visit(storage, options);
  await tab.ready;
  await tab.close();
  return tab.kept();
}

async function store(storage: PersistStorage, ...values: unknown[]) {
  const tab = visit(storage);
  for (const value of values) tab.broker.publish('chat', value);
  await tab.close();
}

afterEach(() => vi.useRealTimers());

/** Written by the first release. It must open, whole, in every later one. */
const VERSION_1 =
  '{"belfry":1,"messages":[{"origin":"k3","sequence":1,"time":1797700000000000,"topic":"chat/room",' +
  '"payload":[{"text":1,"at":2},"Grüße",["Date","2026-12-20T00:00:00.000Z"]],"sender":"ann"},' +
  '{"origin":"k3","sequence":2,"time":1797700000000001,"topic":7,"payload":-1}]}';

test('version 1 of the stored form opens, with sync storage before persist returns', () => {
  const storage = createStorage();
  storage.items.set('app', VERSION_1);
  expect(visit(storage, { topics: '*' }).broker.backlog()).toEqual([
    {
      id: -1,
      topic: 'chat/room',
      payload: { text: 'Grüße', at: new Date('2026-12-20') },
      sender: 'ann',
    },
    { id: 0, topic: 7, payload: undefined },
  ]);
});

describe.each(['sync', 'async'])('with %s storage', (kind) => {
  test('the listed topics come back once and intact, before newer messages', async () => {
    const storage = createStorage(kind);
    const rich = [new Date(0), new Map([[1, new Set([2n])]]), undefined, NaN];
    const first = visit(storage);
    first.broker.publish('private', 'unlisted');
    for (const payload of rich) first.broker.publish('chat', payload);
    first.broker.close();
    await first.close();

    const second = visit(storage);
    second.broker.publish('chat', 'newer');
    await second.ready;
    expect([second.kept(), second.heard]).toEqual([[...rich, 'newer'], ['newer']]);
    await second.close();
    expect(await stored(storage, { topics: '*' })).toEqual([...rich, 'newer']);
  });

  test('what rolls off the backlog leaves the storage', async () => {
    const storage = createStorage(kind);
    for (const n of range(4)) {
      const tab = visit(storage, { backlog: 2 });
      tab.broker.publish('chat', n);
      await tab.ready;
      await tab.close();
    }
    expect(await stored(storage)).toEqual([2, 3]);
  });

  test('clearBacklog clears the stored copy, even before it has loaded', async () => {
    const storage = createStorage(kind);
    await store(storage, 'secret');
    const tab = visit(storage);
    tab.broker.clearBacklog('chat');
    await tab.flush();
    expect([tab.kept(), storage.items.size]).toEqual([[], 0]);
    tab.broker.publish('chat/a', 'kept');
    tab.broker.publish('chat/b', 'cleared');
    await tab.flush();
    tab.broker.clearBacklog('chat/b');
    await tab.close();
    expect(await stored(storage)).toEqual(['kept']);
  });

  test.each([
    ['{"belfry":1,"messages":[{"topic"', 'invalid-snapshot'],
    ['{"someone":"else"}', 'invalid-snapshot'],
    ['', 'invalid-snapshot'],
    ['{"belfry":2,"rows":[]}', 'newer-version'],
  ])('%j is reported and set aside', async (text, code) => {
    const storage = createStorage(kind);
    storage.items.set('app', text).set('app.aside.1', 'from before');
    const tab = visit(storage);
    tab.broker.publish('chat', 1);
    await tab.close();
    expect(tab.errors).toMatchObject([{ code, message: expect.stringContaining('"app.aside.2"') }]);
    expect([storage.items.get('app.aside.1'), storage.items.get('app.aside.2')]).toEqual([
      'from before',
      text,
    ]);
    expect(await stored(storage)).toEqual([1]);
  });

  test('what cannot be set aside is left where it is', async () => {
    const storage = createStorage(kind);
    storage.items.set('app', '{"belfry":2}');
    storage.full = true;
    const tab = visit(storage);
    tab.broker.clearBacklog();
    await tab.close();
    expect([[...storage.items], tab.errors[0]?.code]).toEqual([
      [['app', '{"belfry":2}']],
      'storage',
    ]);
  });

  test('a full quota is reported, the broker works on, and the next write catches up', async () => {
    const storage = createStorage(kind);
    const tab = visit(storage);
    storage.full = true;
    tab.broker.publish('chat', 1);
    await tab.flush();
    expect(tab.errors).toMatchObject([{ code: 'storage', cause: { name: 'QuotaExceededError' } }]);
    storage.full = false;
    await tab.flush();
    expect([tab.heard, await stored(storage)]).toEqual([[1], [1]]);
  });

  test('a payload that cannot be stored is reported once, and the others are stored', async () => {
    const storage = createStorage(kind);
    const tab = visit(storage);
    for (const payload of [1, () => {}, 2]) {
      tab.broker.publish('chat/x', payload);
      await tab.flush();
    }
    expect([tab.reported(), await stored(storage)]).toEqual([
      [['unserializable', 'chat/x']],
      [1, 2],
    ]);
  });

  test('a payload that fails its schema is reported and set aside', async () => {
    const storage = createStorage(kind);
    await store(storage, 1, 'two', 3);
    const tab = visit(storage, { schemas: { chat: z.number() } });
    await tab.ready;
    expect([tab.kept(), tab.reported()]).toEqual([[1, 3], [['invalid-payload', 'chat']]]);
    expect([await stored(storage), await stored(storage, { key: 'app.aside.1' })]).toEqual([
      [1, 3],
      ['two'],
    ]);
  });

  test.each([true, false])(
    'two tabs on one key neither double nor erase each other (bridged: %s)',
    async (bridged) => {
      const storage = createStorage(kind);
      await store(storage, 'old');
      const tabs = [visit(storage), visit(storage)];
      const ports = new MessageChannel();
      if (bridged) {
        await Promise.all(
          tabs.map(
            (tab, n) =>
              bridge(tab.broker, messagePort(n ? ports.port1 : ports.port2), tab.options).ready,
          ),
        );
      }
      for (const n of range(4)) {
        tabs[n % 2]!.broker.publish('chat', n);
        await tabs[n % 2]!.flush();
        await sleep(5);
      }
      await Promise.all(tabs.map((tab) => tab.close()));
      expect(await stored(storage)).toEqual(['old', 0, 1, 2, 3]);
      expect(tabs[0]!.kept()).toEqual(bridged ? ['old', 0, 1, 2, 3] : ['old', 0, 2]);
    },
  );
});

test.each([
  [100, ['stored', 'unsaved']],
  [1, ['unsaved']],
])(
  'another tab’s newer history goes after the stored one, with a backlog of %i',
  async (backlog, expected) => {
    const storage = createStorage();
    const first = visit(storage, { backlog });
    first.broker.publish('chat', 'stored');
    await first.flush();
    first.broker.publish('chat', 'unsaved');
    const second = visit(storage, { backlog });
    const { port1, port2 } = new MessageChannel();
    bridge(first.broker, messagePort(port1), first.options);
    await bridge(second.broker, messagePort(port2), second.options).ready;
    expect(second.kept()).toEqual(expected);
  },
);

test('a tab does not put back what another cleared, nor drop topics that it does not list', async () => {
  const storage = createStorage();
  await store(storage, 'secret');
  const [a, b, other] = [visit(storage), visit(storage), visit(storage, { topics: 'cart' })];
  other.broker.publish('cart', 'apple');
  await other.flush();
  a.broker.clearBacklog();
  b.broker.publish('chat', 'new');
  await b.flush();
  expect(await stored(storage, { topics: '*' })).toEqual(['apple', 'new']);
});

test('a message that another tab’s stale write left out is put back', async () => {
  const storage = createStorage();
  await store(storage, 1);
  const stale = storage.items.get('app')!;
  const tab = visit(storage);
  for (const n of [2, 3]) {
    storage.items.set('app', stale);
    tab.broker.publish('chat', n);
    await tab.flush();
  }
  expect(await stored(storage)).toEqual([1, 2, 3]);
});

test('a draining tab does not erase the message of another that it refused', async () => {
  const storage = createStorage();
  const [leaving, staying] = [visit(storage), visit(storage)];
  const { port1, port2 } = new MessageChannel();
  bridge(leaving.broker, messagePort(port1), leaving.options);
  await bridge(staying.broker, messagePort(port2), staying.options).ready;
  leaving.broker.subscribe('chat');
  leaving.broker.publish('chat', 'own');
  const drained = leaving.broker.drain({ timeout: 50 });
  staying.broker.publish('chat', 'refused');
  await staying.flush();
  await drained;
  await leaving.close();
  expect(await stored(storage)).toContain('refused');
});

test('setting a payload aside keeps what another tab stored while the schema ran', async () => {
  const storage = createStorage();
  await store(storage, 'bad');
  const verdict = deferred<boolean>();
  const tab = visit(storage, { schemas: { chat: z.string().refine(() => verdict.promise) } });
  await store(storage, 'meanwhile');
  verdict.resolve(false);
  await tab.ready;
  expect(await stored(storage)).toEqual(['meanwhile']);
});

test('writes are batched, and flushed on pagehide', () => {
  vi.useFakeTimers();
  vi.stubGlobal('window', new EventTarget());
  const storage = createStorage();
  const { broker } = visit(storage);
  for (const n of range(50)) broker.publish('chat', n);
  expect(storage.writes).toBe(0);
  vi.advanceTimersByTime(100);
  expect(storage.writes).toBe(1);
  window.addEventListener('pagehide', () => broker.publish('chat', 'goodbye'));
  broker.publish('chat', 'last');
  window.dispatchEvent(new Event('pagehide'));
  expect([visit(storage).kept().slice(-2), vi.getTimerCount()]).toEqual([['last', 'goodbye'], 0]);
});

test.each([
  ['storage.getItem undefined', { storage: undefined }],
  ['key ""', { key: '' }],
  ['a broker with a backlog', { backlog: 0 }],
])('bad input is refused: %s', (text, options) => {
  expect(thrownBy(() => visit(createStorage(), options)).message).toContain(text);
});
