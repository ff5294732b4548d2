import { readFileSync } from 'node:fs';
import { createBroker } from '@belfry/core';
import { firstValueFrom, from, lastValueFrom, map, Subject, switchMap, toArray } from 'rxjs';
import { expect, test } from 'vitest';
import { fromBroker } from './rxjs-recipe.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const collect = (messages) =>
  lastValueFrom(
    messages.pipe(
      map(({ payload }) => payload),
      toArray(),
    ),
  );

test('the manual prints the recipe that is tested here', () => {
  expect(read('../../docs/migrating.md')).toContain(read('rxjs-recipe.ts'));
});

test('switching between quiet topics leaves no subscriber behind', () => {
  const broker = createBroker();
  const rooms = new Subject<string>();
  const watching = rooms.pipe(switchMap((room) => fromBroker(broker, room))).subscribe();
  for (const room of ['a', 'b', 'c']) rooms.next(room);
  expect(broker.topics()).toEqual(['c']);
  watching.unsubscribe();
  expect(broker.subscribers()).toEqual([]);
});

test("RxJS's own from() keeps its subscriber on a quiet topic, as the manual warns", async () => {
  const broker = createBroker();
  from(broker.subscribe('quiet')).subscribe().unsubscribe();
  await new Promise((resolve) => setTimeout(resolve));
  expect(broker.topics()).toEqual(['quiet']);
});

test('an observer that leaves during the replay leaves no subscriber behind', async () => {
  const broker = createBroker({ backlog: 2 });
  broker.publish('n', 1);
  broker.publish('n', 2);
  expect((await firstValueFrom(fromBroker(broker, 'n'))).payload).toBe(1);
  expect(broker.subscribers()).toEqual([]);
});

test.each(['close', 'drain', 'unsubscribeAll'])(
  'it gives the backlog and the live messages, and completes on %s',
  async (end) => {
    const broker = createBroker({ backlog: 1 });
    broker.publish('n', 1);
    const payloads = collect(fromBroker(broker, 'n'));
    broker.publish('n', 2);
    await broker[end]();
    expect(await payloads).toEqual([1, 2]);
  },
);

test('it completes at once on a closed broker', async () => {
  const broker = createBroker();
  broker.close();
  expect(await collect(fromBroker(broker, 'n'))).toEqual([]);
});
