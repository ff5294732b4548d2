import { createBroker, type BrokerEvent, type Snapshot } from '@belfry/core';
import { describe, expect, test } from 'vitest';
import { payloads, readAll, thrownBy } from '../../../../test/support/helpers.js';

const snapshotOf = (...entries: [string, unknown][]): Snapshot => ({
  version: 1,
  messages: entries.map(([topic, payload], index) => ({ id: index + 1, topic, payload })),
});

describe('replay: always', () => {
  test('hears later history once, but none older than it has heard on that topic', () => {
    const broker = createBroker({ backlog: 9 });
    const [always, plain]: [unknown[], unknown[]] = [[], []];
    broker.publish('a', 'kept');
    broker.subscribe('*', (payload) => always.push(payload), { replay: 'always' });
    broker.subscribe('*', (payload) => plain.push(payload));
    broker.publish('b', 'live');
    broker.restore(snapshotOf(['a', 'old a'], ['/b', 'old b'], ['c', 'c1'], ['c', 'c2']));
    broker.restore(snapshotOf(['c', 'c0']));
    expect([always, plain]).toEqual([
      ['kept', 'live', 'c1', 'c2'],
      ['kept', 'live'],
    ]);
  });

  test('does not go back on a topic whose backlog was cleared, after many other topics', () => {
    const broker = createBroker({ backlog: 9 });
    const heard: unknown[] = [];
    broker.subscribe('a', (payload) => heard.push(payload), { replay: 'always' });
    broker.publish('a/x', 'new');
    for (let n = 0; n < 30_000; n++) broker.publish(`other/${n}`);
    broker.clearBacklog();
    broker.restore(snapshotOf(['a/x', 'old']));
    expect(heard).toEqual(['new']);
  });

  test('feeds an iterator too, through its filter, with only what found room', async () => {
    const broker = createBroker({ backlog: 3 });
    const reader = broker.subscribe('a', { replay: 'always', filter: (n) => n !== 3 });
    broker.restore(snapshotOf(['a', 1], ['a', 2], ['a', 3], ['a', 4]));
    broker.close();
    expect(await readAll(reader)).toEqual([2, 4]);
  });
});

describe('clearBacklog', () => {
  test('says everywhere in its event only if it was asked to', () => {
    const broker = createBroker();
    const events: BrokerEvent[] = [];
    broker.observe((event) => events.push(event));
    broker.clearBacklog('a', { everywhere: false });
    broker.clearBacklog('/a', { everywhere: true });
    expect(events).toStrictEqual([
      { type: 'clear', patterns: ['a'] },
      { type: 'clear', patterns: ['a'], everywhere: true },
    ]);
  });

  test('everywhere, from a handler, takes what it published before and spares what comes after', () => {
    const broker = createBroker({ backlog: { user: 9 } });
    broker.subscribe('logout', () => {
      broker.publish('user', 'before');
      broker.clearBacklog('user', { everywhere: true });
      broker.publish('user', 'after');
    });
    broker.publish('logout');
    expect(payloads(broker.backlog())).toEqual(['after']);
  });

  test('can be given to forEach, and refuses a bad option', () => {
    const broker = createBroker({ backlog: 1 });
    for (const topic of ['a', 'b', 'c']) broker.publish(topic, topic);
    ['a', 'b'].forEach(broker.clearBacklog as never);
    expect(thrownBy(() => broker.clearBacklog('c', { everywhere: 1 as never })).code).toBe(
      'invalid-option',
    );
    expect(payloads(broker.backlog())).toEqual(['c']);
  });
});
