import { createBroker } from '@belfry/core';
import { mountInspector } from '@belfry/core/inspector';
import { afterEach, expect, test, vi } from 'vitest';
import { range, thrownBy } from '../../../../test/support/helpers.js';
import { listBranches } from './branches.js';
import { preview } from './preview.js';
import { Recorder } from './recorder.js';

const circular: Record<string, unknown> = { n: 1 };
circular['self'] = circular;
const revoked = Proxy.revocable({}, {});
revoked.revoke();

afterEach(() => vi.useRealTimers());

test.each<[string, unknown]>([
  ['{n: 1, self: (circular)}', circular],
  ['["a", 1n, null, Symbol(s), function parse]', ['a', 1n, null, Symbol('s'), JSON.parse]],
  ['Map {[1, Set {1970-01-01T00:00:00.000Z}]}', new Map([[1, new Set([new Date(0)])]])],
  ['[[[[…]]]]', [[[[[1]]]]]],
  ['TypeError: no', new TypeError('no')],
  ['Uint8Array, 1000000 bytes', new Uint8Array(1e6)],
  [
    '{secret: (getter)}',
    Object.defineProperty({}, 'secret', { get: () => expect.unreachable(), enumerable: true }),
  ],
  ['[(unreadable)', [revoked.proxy]],
  [`"${'x'.repeat(199)}…`, 'x'.repeat(1e7)],
  [`[${'undefined, '.repeat(18)}u…`, Object.assign([], { length: 2 ** 32 - 1 })],
])('a preview reads %s', (text, payload) => {
  expect(preview(payload)).toBe(text);
});

test('the recorder stays bounded under a flood, and counts all of it', () => {
  vi.useFakeTimers();
  const broker = createBroker({ capacity: 0, onError() {} });
  const recorder = new Recorder();
  broker.subscribe('row');
  broker.observe((event) => recorder.record(event));
  for (const second of range(3)) {
    for (const n of range(10_000)) broker.publish(`row/${second}/${n}`, n);
    vi.advanceTimersByTime(1000);
    recorder.measure();
  }
  expect([recorder.messageCount, recorder.failureCount, recorder.rate]).toEqual([
    30_000, 30_000, 10_000,
  ]);
  expect([recorder.messages.length, recorder.failures.length, recorder.rates.size]).toEqual([
    1000, 100, 2000,
  ]);
  expect(recorder.messages.at(-1)).toMatchObject({ topic: 'row/2/9999', payload: '9999' });
});

test('a branch of the tree sums what is below it', () => {
  const broker = createBroker({ backlog: 9 });
  for (const topic of ['a/10', '/a/9', 'a/9', 7]) broker.publish(topic);
  const branches = listBranches(broker.backlog(), new Map([['a/9', 2]]), 100);
  expect(branches.map(({ name, depth, kept, rate }) => [name, depth, kept, rate])).toEqual([
    ['#7', 0, 1, 0],
    ['a', 0, 3, 2],
    ['9', 1, 2, 2],
    ['10', 1, 1, 0],
  ]);
});

test('mountInspector names a missing element, and a missing browser', () => {
  expect(thrownBy(() => mountInspector(createBroker(), null as never)).message).toContain(
    'element null',
  );
  expect(thrownBy(() => mountInspector(createBroker())).message).toContain('in a browser');
});
