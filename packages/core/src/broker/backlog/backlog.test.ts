import { createBroker, type BrokerEvent, type Snapshot } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import {
  payloads,
  range,
  readAll,
  thrownBy,
  watched,
} from '../../../../../test/support/helpers.js';

const snapshotOf = (...entries: [string, unknown][]): Snapshot => ({
  version: 1,
  messages: entries.map(([topic, payload], index) => ({ id: index + 1, topic, payload })),
});

describe('the backlog', () => {
  test('keeps the last n of each topic, whatever the spelling, in id order', () => {
    const broker = createBroker({ backlog: 2 });
    ['a', 'b', '/a', 'a', 'b'].forEach((topic, n) => broker.publish(topic, n));
    expect(payloads(broker.backlog())).toEqual([1, 2, 3, 4]);
    expect(payloads(broker.backlog(['a', '/a', '*']))).toEqual([1, 2, 3, 4]);
    expect(payloads(broker.backlog('a'))).toEqual([2, 3]);
  });

  test.each([
    ['a', 1],
    ['a/x', 2],
    ['a/b', 3],
    ['z/b', 4],
    ['a/b/c', 0],
    ['z', 0],
    [7, 5],
    ['7', 5],
  ])('takes the most specific limit: %s keeps %i', (topic, kept) => {
    const broker = createBroker({
      backlog: { '*/b': 4, 'a/*': 2, a: 1, 'a/b': 3, 'a/b/c': 0, 7: 5 },
    });
    for (const n of range(9)) broker.publish(topic, n);
    expect(broker.backlog()).toHaveLength(kept);
  });

  test('evicts from the pattern that holds most, so a flood spares the rest', () => {
    const broker = createBroker({ backlog: { 'row/*': 1, auth: Infinity }, maxBacklog: 4 });
    const evicted: unknown[] = [];
    broker.observe((event) => event.type === 'evict' && evicted.push(event.message.payload));
    broker.publish('auth/user', 'me');
    for (const n of range(6)) broker.publish(`row/${n}`, n);
    expect(payloads(broker.backlog())).toEqual(['me', 3, 4, 5]);
    expect(evicted).toEqual([0, 1, 2]);
  });

  test('is cleared by pattern, and fills again', () => {
    const broker = createBroker({ backlog: 2, maxBacklog: 3 });
    for (const topic of ['a/1', 'a/2', 'b']) broker.publish(topic, topic);
    broker.clearBacklog('a');
    broker.publish('a/1', 'new');
    broker.publish('a/1', 'newer');
    expect(payloads(broker.backlog())).toEqual(['b', 'new', 'newer']);
    broker.clearBacklog();
    expect(broker.backlog()).toEqual([]);
  });

  test('leaves out refused messages and those with `to`', () => {
    const broker = createBroker({ backlog: 5 });
    broker.publish('a', 1, { requireSubscriber: true });
    broker.subscribe('a', () => {}, { id: 'x' });
    broker.publish('a', 2, { to: 'x' });
    broker.close();
    broker.publish('a', 3);
    expect(broker.backlog()).toEqual([]);
  });
});

describe('replay', () => {
  const filled = () => {
    const { broker } = watched({ backlog: 9 });
    for (const n of range(5)) broker.publish(n % 2 ? 't/odd' : 't/even', n);
    return broker;
  };

  test.each([
    [{}, [0, 1, 2, 3, 4]],
    [{ replay: false }, []],
    [{ replay: 0 }, []],
    [{ replay: 2 }, [3, 4]],
    [{ replay: Infinity }, [0, 1, 2, 3, 4]],
    [{ after: 3 }, [3, 4]],
    [{ replay: 2, filter: (n: unknown) => n !== 4 }, [2, 3]],
    [{ once: true }, []],
    [{ once: true, replay: true }, [0]],
  ])('with %j reaches a handler before subscribe returns', (options, expected) => {
    const seen: unknown[] = [];
    filled().subscribe('t', (n) => seen.push(n), options);
    expect(seen).toEqual(expected);
  });

  test('ignores the capacity, and leaves it to live messages', async () => {
    const broker = filled();
    const reader = broker.subscribe('t', { capacity: 1, overflow: 'drop-oldest' });
    broker.publish('t', 'lost');
    broker.publish('t', 'live');
    expect([reader.queued, reader.dropped]).toEqual([6, 1]);
    broker.close();
    expect(await readAll(reader)).toEqual([0, 1, 2, 3, 4, 'live']);
  });

  test('comes whole before what its handler publishes', () => {
    const broker = filled();
    const seen: unknown[] = [];
    broker.subscribe('t', (n) => seen.push(n) === 1 && broker.publish('t', 'live'));
    expect(seen).toEqual([0, 1, 2, 3, 4, 'live']);
  });

  test('gives one who subscribes in mid-delivery that message once', () => {
    const broker = createBroker({ backlog: 9 });
    const seen: unknown[] = [];
    const join = () => {
      broker.publish('t', 2);
      broker.subscribe('t', (n) => seen.push(n));
    };
    broker.subscribe('t', join, { once: true });
    broker.publish('t', 1);
    expect(seen).toEqual([1, 2]);
  });
});

describe('a snapshot', () => {
  test('goes through JSON with ids, senders and number topics, but no symbols', () => {
    const broker = createBroker({ backlog: 2 });
    broker.publish(Symbol(), 'local');
    broker.publish('/a', { n: 1 }, { sender: 'me' });
    broker.publish(1);
    const snapshot = JSON.parse(JSON.stringify(broker.snapshot()));
    expect(snapshot).toEqual({
      version: 1,
      messages: [
        { id: 2, topic: '/a', payload: { n: 1 }, sender: 'me' },
        { id: 3, topic: 1 },
      ],
    });
    const copy = createBroker({ backlog: 2, snapshot });
    copy.publish('b', 'next');
    expect(copy.backlog()).toEqual([...snapshot.messages, { id: 4, topic: 'b', payload: 'next' }]);
  });

  test('needs a backlog unless it is empty', () => {
    expect(thrownBy(() => createBroker({ snapshot: snapshotOf(['a', 1]) })).code).toBe(
      'invalid-option',
    );
    expect(createBroker({ snapshot: snapshotOf() }).backlog()).toEqual([]);
  });

  test('is restored before the backlog, as room allows, and calls no handler', () => {
    const broker = createBroker({ backlog: 3 });
    const handler = vi.fn();
    const events: BrokerEvent[] = [];
    broker.publish('a', 'live');
    broker.subscribe('*', handler, { replay: false });
    broker.observe((event) => events.push(event));
    broker.restore(snapshotOf(['a', 1], ['b', 2], ['a', 3], ['a', 4]));
    expect(events).toEqual([{ type: 'restore', messages: broker.backlog().slice(0, 3) }]);
    broker.restore(snapshotOf(['b', 0]));
    expect(payloads(broker.backlog())).toEqual([0, 2, 3, 4, 'live']);
    expect(new Set(broker.backlog().map(({ id }) => id)).size).toBe(5);
    expect(handler).not.toHaveBeenCalled();
    broker.publish('a', 'later');
    expect(payloads(broker.backlog('a'))).toEqual([4, 'live', 'later']);
  });

  test('is restored within maxBacklog', () => {
    const broker = createBroker({ backlog: 9, maxBacklog: 2 });
    broker.publish('a', 'live');
    broker.restore(snapshotOf(['b', 1], ['b', 2]));
    expect(payloads(broker.backlog())).toEqual([2, 'live']);
  });

  const good = { id: 1, topic: 'a', payload: 1 };
  test.each<[unknown, string]>([
    [null, 'null'],
    ['{}', '"{}"'],
    [{ version: 2, messages: [] }, 'version 2'],
    [{ version: 1 }, 'messages undefined'],
    [{ version: 1, messages: [good, null] }, 'id undefined'],
    [{ version: 1, messages: [good, good] }, 'id 1'],
    [{ version: 1, messages: [good, { id: 2, topic: 'a/*' }] }, 'topic "a/*"'],
    [{ version: 1, messages: [good, { id: 2, topic: 'a', sender: 5 }] }, 'sender 5'],
  ])('like %j is refused whole', (snapshot, text) => {
    const broker = createBroker({ backlog: 9 });
    const error = thrownBy(() => broker.restore(snapshot as Snapshot));
    expect(error.code).toBe('invalid-snapshot');
    expect(error.message).toContain(text);
    expect(broker.backlog()).toEqual([]);
    expect(thrownBy(() => createBroker({ backlog: 9, snapshot: snapshot as Snapshot })).code).toBe(
      'invalid-snapshot',
    );
  });
});
