import { createBroker, pipe } from '@belfry/core';
import { serve } from '@belfry/core/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { never, range } from '../../../../test/support/helpers.js';

const warnings = () => vi.mocked(console.warn).mock.calls.map(([text]) => text);
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

test('a misspelt option is named, with the one that was meant', () => {
  createBroker({ backLog: 5 } as never);
  expect(warnings()).toEqual([expect.stringMatching(/"backLog".*Did you mean "backlog"/)]);
});

test.each<[string, (broker: ReturnType<typeof createBroker<never>>, odd: never) => unknown]>([
  ['publish', (broker, odd) => broker.publish('a' as never, 1 as never, odd)],
  ['publish', (broker, odd) => broker.publishAndWait('a' as never, 1 as never, odd)],
  ['subscribe', (broker, odd) => broker.subscribe('*', () => {}, odd)],
  ['next', (broker, odd) => broker.next('*', odd)],
  ['clearBacklog', (broker, odd) => broker.clearBacklog('*', odd)],
  ['drain', (broker, odd) => broker.drain(odd)],
  ['pipe', (broker, odd) => pipe([], broker, 'a' as never, odd)],
])('%s warns once of an option that it does not have', (call, run) => {
  const broker = createBroker<never>();
  for (const _ of range(3)) run(broker, { text: 'a second payload' } as never);
  expect(warnings()).toEqual([expect.stringContaining(`${call} has no option "text"`)]);
});

test.each(['user:*', 'user.*', 'user/**', '*user'])('%s warns once', (pattern) => {
  const broker = createBroker();
  for (const _ of range(3)) broker.subscribe(pattern, () => {});
  expect(warnings()).toEqual([expect.stringContaining(JSON.stringify(pattern))]);
});

test.each<[string, (pattern: string) => unknown]>([
  ['the backlog option', (pattern) => createBroker({ backlog: { [pattern]: 1 } })],
  ['maxAge', (pattern) => createBroker({ maxAge: { [pattern]: 1 } })],
  ['backlog()', (pattern) => createBroker().backlog(pattern)],
  ['clearBacklog', (pattern) => createBroker().clearBacklog(pattern)],
  [
    'schemas',
    (pattern) =>
      serve(createBroker(), { authorize: () => null, schemas: { [pattern]: z.string() } }),
  ],
])('a foreign wildcard in %s warns once', (_, use) => {
  use('user/**');
  use('user/*');
  expect(warnings()).toEqual([expect.stringContaining('"user/**"')]);
});

test('a handler that never acks warns once, when it stalls at the default concurrency', () => {
  const broker = createBroker();
  const handler = vi.fn(never);
  broker.subscribe('tween', handler);
  broker.subscribe('tween', never, { concurrency: 1 });
  for (const n of range(1024)) broker.publish('tween', n);
  expect(warnings()).toEqual([]);
  for (const n of range(2000)) broker.publish('tween', n);
  expect(handler).toHaveBeenCalledTimes(1024);
  expect(warnings()).toEqual([expect.stringContaining('"tween" has 1024 messages unacked')]);
});

test('sound calls say nothing', async () => {
  const broker = createBroker({ backlog: 1, maxAge: 1000, capacity: 1, onError() {} });
  broker.subscribe(['*', 'a/*/b', '/*'], () => {}, { id: 'x', replay: 'always', exact: true });
  await broker.publishAndWait('a', 1, { sender: 'me', until: 'acked', timeout: 100 });
  broker.clearBacklog('a', { everywhere: true });
  await broker.drain({ timeout: 100 });
  expect(warnings()).toEqual([]);
});
