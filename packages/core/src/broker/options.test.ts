import { createBroker, type Broker } from '@belfry/core';
import { expect, test, vi } from 'vitest';
import { isSettled, sleep, thrownBy } from '../../../../test/support/helpers.js';

const bad = (value: unknown) => value as never;

test.each<[string, string, (broker: Broker) => unknown]>([
  ['capacity -1', 'whole number', (b) => b.subscribe('n', { capacity: -1 })],
  ['capacity 1.5', 'whole number', () => createBroker({ capacity: 1.5 })],
  ['capacity "5"', 'whole number', (b) => b.subscribe('n', { capacity: bad('5') })],
  ['concurrency 0', 'from 1', (b) => b.subscribe('n', () => {}, { concurrency: 0 })],
  ['timeout NaN', 'ms', (b) => b.publishAndWait('n', 1, { timeout: NaN })],
  ['timeout NaN', 'ms', (b) => b.next('n', { timeout: NaN })],
  ['timeout -1', 'ms', (b) => b.drain({ timeout: -1 })],
  ['timeout null', 'ms', (b) => b.subscribers()[0]!.drain({ timeout: bad(null) })],
  ['idleTimeout NaN', 'ms', () => createBroker({ idleTimeout: NaN })],
  ['overflow "drop"', 'drop-oldest', (b) => b.subscribe('n', { overflow: bad('drop') })],
  ['until "done"', 'acked', (b) => b.publishAndWait('n', 1, { until: bad('done') })],
  ['ack true', 'manual', (b) => b.subscribe('n', { ack: bad(true) })],
  ['replay -1', 'whole number', (b) => b.subscribe('n', { replay: -1 })],
  ['after NaN', 'message id', (b) => b.subscribe('n', { after: NaN })],
  ['handler "f"', 'a function', (b) => b.subscribe('n', bad('f'))],
  ['handler null', 'a function', (b) => b.subscribe('n', bad(null))],
  ['handler undefined', 'a function', (b) => b.subscribe('n', bad(undefined), {})],
  ['listener 5', 'a function', (b) => b.observe(bad(5))],
  [
    'signal [object AbortController]',
    'AbortSignal',
    (b) => b.subscribe('n', { signal: bad(new AbortController()) }),
  ],
  ['options "me"', 'an object', (b) => b.publish('n', 1, bad('me'))],
  ['to ""', 'non-empty', (b) => b.publish('n', 1, { to: '' })],
  ['backlog -1', 'whole number', () => createBroker({ backlog: { n: -1 } })],
  ['backlog true', 'whole number', () => createBroker({ backlog: bad(true) })],
  ['patterns', 'at least one', (b) => b.subscribe([])],
  ['topic "a//b"', 'escapeSegment', (b) => b.subscribe(['n', 'a//b'])],
  ['topic ""', 'escapeSegment', (b) => b.clearBacklog(['n', ''])],
  ['topic ""', 'escapeSegment', (b) => b.unsubscribe('a', ['n', ''])],
  ['id "a"', 'another', (b) => b.subscribe(['other', 'n'], { id: 'a' })],
])('%s is refused with its fix, and the broker stays as it was', (value, fix, call) => {
  const broker = createBroker({ backlog: 9 });
  const subscription = broker.subscribe('n', () => {}, { id: 'a' });
  broker.publish('n', 'kept');
  const observer = vi.fn();
  broker.observe(observer);

  const { message } = thrownBy(() => call(broker));
  expect(message).toContain(value);
  expect(message).toContain(fix);
  expect(observer).not.toHaveBeenCalled();
  expect(broker.subscribers()).toEqual([subscription]);
  broker.publish('n', 'next');
  expect(broker.backlog().map(({ id }) => id)).toEqual([1, 2]);
});

test('Infinity means no limit, and a timeout past 2^31 ms does not fire at once', async () => {
  const endless = { capacity: Infinity, timeout: Infinity };
  const broker = createBroker({
    ...endless,
    backlog: Infinity,
    maxBacklog: Infinity,
    idleTimeout: 2 ** 31,
  });
  broker.subscribe('n', { ...endless, concurrency: Infinity });
  const sent = broker.publishAndWait('n', 1, { until: 'acked', timeout: 2 ** 31 });
  await sleep(20);
  expect([broker.closed, await isSettled(sent)]).toEqual([false, false]);
  broker.close();
});

test('changing an options object afterwards changes nothing', () => {
  const broker = createBroker();
  const options = { exact: true };
  const handler = vi.fn();
  broker.subscribe('a', handler, options);
  options.exact = false;
  broker.publish('a/b');
  expect(handler).not.toHaveBeenCalled();
});
