import { createBroker } from '@belfry/core';
import { expect, test } from 'vitest';
import { payloads, range } from '../../../../../test/support/helpers.js';

test.each([3, 1000])('routes follow subscriptions, with %i topics cached', (count) => {
  const broker = createBroker();
  const publishAll = () => range(count).forEach((n) => broker.publish(`/row/${n}/cell`));
  publishAll();
  for (const pattern of ['row', 'row/*/cell', '*', '/']) {
    let calls = 0;
    const { unsubscribe } = broker.subscribe(pattern, () => calls++);
    publishAll();
    unsubscribe();
    publishAll();
    expect(calls).toBe(count);
    expect(broker.subscribers('row/0/cell')).toEqual([]);
  }
});

test('subscribers and the backlog outlive a sweep of unused topics', () => {
  const broker = createBroker({ backlog: { kept: 1 } });
  const seen: unknown[] = [];
  const first = broker.subscribe('a/b', () => {});
  broker.subscribe('a/b', (payload) => seen.push(payload));
  first.unsubscribe();
  broker.publish('kept/deep', 'old');
  broker.publish('a/b/c', 1);
  for (const n of range(60_000)) broker.publish(`once/${n}`);
  broker.publish('a/b/c', 2);
  expect(seen).toEqual([1, 2]);
  expect(payloads(broker.backlog('kept'))).toEqual(['old']);
});

test('after a sweep, wildcards and both spellings of a topic still find each other', () => {
  const broker = createBroker({ backlog: { kept: 1 } });
  const seen: string[] = [];
  const listen = (pattern: string) =>
    broker.subscribe(pattern, () => seen.push(pattern), { replay: false });
  ['kept/*/c', 'kept/b'].forEach(listen);
  broker.publish('/kept/b/c', 'old');
  for (const n of range(60_000)) broker.publish(`once/${n}`);
  expect(payloads(broker.backlog('*/b'))).toEqual(['old']);
  broker.publish('/kept/b/c');
  seen.length = 0;
  ['kept', '*/*/*'].forEach(listen);
  broker.publish('/kept/b/c');
  expect(seen).toEqual(['kept/*/c', 'kept/b', 'kept', '*/*/*']);
});
