import { createBroker, escapeSegment, type Topic } from '@belfry/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { payloads, range, thrownBy } from '../../../../../test/support/helpers.js';

const symbol = Symbol('s');

describe('a pattern', () => {
  test.each<[Topic, Topic, boolean, boolean]>([
    // pattern, topic, matches, matches with exact
    ['a/b', 'a/b', true, true],
    ['/a/b', 'a/b', true, true],
    ['a/b', '/a/b', true, true],
    ['a', 'a/b/c', true, false],
    ['a/b', 'a', false, false],
    ['house/kitchen', 'house/kitchenette', false, false],
    ['a', 'A', false, false],
    ['a/*/c', 'a/b/c', true, true],
    ['a/*/c', 'a/b/c/d', true, false],
    ['a/*/c', 'a/c', false, false],
    ['a/*', 'a', false, false],
    ['a*', 'ab', false, false],
    ['*', 'a', true, true],
    ['*', 'a/b', true, false],
    ['/', 'a/b', true, false],
    ['*', 1, true, true],
    ['/', symbol, true, false],
    [0, 0, true, true],
    [1, '1', false, false],
    ['1', 1, false, false],
    [1, '1/a', false, false],
    [symbol, symbol, true, true],
    [symbol, Symbol('s'), false, false],
    ['__proto__', '__proto__/constructor', true, false],
    ['constructor', 'toString', false, false],
  ])('%s on %s: %s, and with exact %s', (pattern, topic, loose, strict) => {
    for (const [exact, expected] of [
      [false, loose],
      [true, strict],
    ]) {
      const broker = createBroker({ backlog: 1 });
      const seen: Topic[] = [];
      broker.subscribe(pattern, (_, message) => seen.push(message.topic), { exact });
      broker.publish(topic);
      broker.subscribe(pattern, (_, message) => seen.push(message.topic), { exact });
      expect(seen, 'live, then replayed').toEqual(expected ? [topic, topic] : []);
    }
  });
});

test.each<[unknown, string]>([
  ['', 'empty segment'],
  ['user/', '"user/"'],
  ['a//b', '"a//b"'],
  ['//a', '"//a"'],
  [undefined, 'undefined'],
  [null, 'null'],
  [Object.create(null), '[object Object]'],
  [NaN, 'NaN'],
  ['x'.repeat(1025), '1024'],
  [range(65).join('/'), '64'],
])('bad topic %# is refused by every call', (topic, text) => {
  const broker = createBroker();
  const bad = topic as Topic;
  for (const call of [broker.publish, broker.publishAndWait, broker.subscribe, broker.next]) {
    const error = thrownBy(() => (call as (topic: Topic) => unknown)(bad));
    expect(error.code).toBe('invalid-topic');
    expect(error.message).toContain(text);
  }
});

test('the longest and the deepest topic are accepted', () => {
  const { publish } = createBroker();
  expect([publish('x'.repeat(1024)), publish(range(64).join('/'))]).toEqual([true, true]);
});

test.each(['*', '/', 'a/*'])('%s cannot be published on, even once subscribed to', (pattern) => {
  const broker = createBroker();
  broker.subscribe(pattern, () => {});
  expect(thrownBy(() => broker.publish(pattern)).code).toBe('invalid-topic');
});

test('escapeSegment gives each text a literal segment of its own', () => {
  const text = fc.string({ unit: fc.constantFrom('*', '/', '%', '2', 'f', 'a'), maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(text), (texts) => {
      const broker = createBroker({ backlog: 9 });
      for (const each of texts) broker.publish(`user/${escapeSegment(each)}/name`, each);
      for (const each of texts) {
        expect(payloads(broker.backlog(`user/${escapeSegment(each)}`))).toEqual([each]);
      }
      expect(broker.backlog('user/*/name')).toHaveLength(texts.length);
    }),
    { seed: 1 },
  );
});
