import { watchConnection } from '@belfry/core';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { deferred, isSettled, never } from '../../../../../test/support/helpers.js';
import {
  createStorage,
  store,
  stored,
  stubPage,
  visit,
} from '../../../../../test/support/storage.js';

afterEach(() => vi.useRealTimers());

test('a storage function that throws is reported, and is used once it works', async () => {
  const storage = createStorage();
  await store(storage, ['old']);
  let isDenied = true;
  const tab = visit(() => {
    if (isDenied) throw new DOMException('Access is denied', 'SecurityError');
    return storage;
  });
  await tab.ready;
  tab.broker.publish('chat', 'new');
  await tab.flush();
  expect(tab.errors).toMatchObject([{ code: 'storage', cause: { name: 'SecurityError' } }]);
  isDenied = false;
  await tab.flush();
  expect([tab.kept(), await stored(storage)]).toEqual([
    ['old', 'new'],
    ['old', 'new'],
  ]);
  expect(visit(() => storage).kept()).toEqual(['old', 'new']);
});

test('a storage function that returns none is reported', () => {
  const { errors } = visit(() => undefined as never);
  expect(errors).toMatchObject([{ message: expect.stringContaining('storage.getItem') }]);
});

test('it works with no global crypto', async () => {
  vi.stubGlobal('crypto', undefined);
  const storage = createStorage('async');
  await store(storage, [1]);
  expect(await stored(storage)).toEqual([1]);
});

test.each([
  [{ chat: 5 }, ['chat', 'cart'], ['cart']],
  [{ '/': 5, cart: 0 }, ['chat', 'cart/*'], ['cart/*']],
  [{ 'chat/*/text': 5, 7: 1 }, ['chat/a', '*', 7, 8], [8]],
  [5, ['/', 'chat'], []],
])('with the backlog %j and the topics %j, it warns of %j', (backlog, topics, unkept) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  visit(createStorage(), { backlog, topics });
  expect(warn.mock.calls.map((call) => call.at(-1))).toEqual(
    unkept.map((each) => expect.stringContaining(`nothing of ${JSON.stringify(each)},`)),
  );
  warn.mockRestore();
});

test('ready gives up on a slow storage and says so, and the backlog still comes', async () => {
  vi.useFakeTimers();
  const answer = deferred();
  const storage = createStorage('async', () => answer.promise);
  const seeded = createStorage();
  await store(seeded, ['old']);
  storage.items.set('app', seeded.items.get('app')!);
  const tab = visit(storage);
  const states: unknown[] = [];
  watchConnection(tab.broker, 'chat', ({ state, error }) => states.push([state, error?.code]));
  tab.broker.publish('chat', 'new');
  await vi.advanceTimersByTimeAsync(4999);
  expect(await isSettled(tab.ready)).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect([await isSettled(tab.ready), tab.reported()]).toEqual([true, [['storage', undefined]]]);
  answer.resolve();
  await vi.advanceTimersByTimeAsync(200);
  expect(states).toEqual([
    ['local', undefined],
    ['connecting', 'storage'],
    ['local', undefined],
  ]);
  expect([tab.kept(), await stored(storage)]).toEqual([
    ['old', 'new'],
    ['old', 'new'],
  ]);
});

test('a schema that never answers holds up neither ready nor a write', async () => {
  vi.useFakeTimers();
  const storage = createStorage();
  await store(storage, ['old']);
  const send = stubPage();
  const tab = visit(storage, { schemas: { chat: z.string().refine(never) } });
  tab.broker.publish('chat', 'new');
  send('pagehide');
  expect(await stored(storage)).toEqual(['old', 'new']);
  await vi.advanceTimersByTimeAsync(5000);
  expect(await isSettled(tab.ready)).toBe(true);
});

test('a clear holds for messages that a slow schema is still checking', async () => {
  const storage = createStorage();
  await store(storage, ['secret', 'secret refused']);
  const verdict = deferred();
  const schema = z.string().refine((text) => verdict.promise.then(() => text === 'secret'));
  const tab = visit(storage, { schemas: { chat: schema } });
  tab.broker.clearBacklog();
  verdict.resolve();
  await tab.ready;
  expect([tab.kept(), storage.items.size]).toEqual([[], 0]);
});

test('a tab with a smaller limit and a maxAge erases nothing by reading, until a message has expired', async () => {
  const storage = createStorage();
  await store(storage, [1, 2, 3]);
  await visit(storage, { backlog: 1, maxAge: 3_600_000 }).close();
  expect(await stored(storage)).toEqual([1, 2, 3]);
  vi.useFakeTimers({ now: Date.now() + 3_600_001, toFake: ['Date'] });
  await visit(storage, { backlog: 1, maxAge: 3_600_000 }).close();
  expect(await stored(storage)).toEqual([]);
});
