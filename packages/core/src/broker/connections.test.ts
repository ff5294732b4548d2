import { BrokerError, createBroker, watchConnection } from '@belfry/core';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../../../../test/support/helpers.js';
import { seamOf, trackConnection } from './seam.js';

test('a watcher hears the worst state and all that is unsent, at once and on each change', () => {
  const broker = createBroker();
  const heard: unknown[] = [];
  const stop = watchConnection(broker, 'room/7', (status) => heard.push(Object.values(status)));
  const error = new BrokerError('transport', 'down');
  const wide = trackConnection(seamOf(broker), ['room']);
  const narrow = trackConnection(seamOf(broker), ['*/7/say'], { state: 'connected' });
  trackConnection(seamOf(broker), ['room/8'], { state: 'failed' });
  wide.update({ state: 'connected', unsent: 1 });
  narrow.update({ state: 'reconnecting', unsent: 2, error });
  narrow.update({ unsent: 2 });
  narrow.close();
  stop();
  wide.close();
  expect(heard).toEqual([
    ['local', 0, undefined],
    ['connecting', 0, undefined],
    ['connected', 1, undefined],
    ['reconnecting', 3, error],
    ['connected', 1, undefined],
  ]);
});

test('a watcher that throws keeps no other from hearing', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const broker = createBroker();
  const other = vi.fn();
  watchConnection(broker, '*', () => JSON.parse('{'));
  watchConnection(broker, '*', other);
  trackConnection(seamOf(broker), 'a');
  expect([logged.mock.calls.length, other.mock.calls.length]).toEqual([2, 2]);
});

test.each<[string, unknown[]]>([
  ['broker.subscribe', [undefined, '*', () => {}]],
  ['topic "a//b"', [createBroker(), 'a//b', () => {}]],
  ['listener', [createBroker(), '*']],
])('bad input is refused: %s', (text, args) => {
  expect(thrownBy(() => watchConnection(...(args as [never, never, never]))).message).toContain(
    text,
  );
});
