import { createBroker, type Broker, type BrokerOptions, type Topic } from '@belfry/core';
import { dehydrate, hydrate, type DehydratedState } from '@belfry/core/hydration';
import { persist } from '@belfry/core/persist';
import * as devalue from 'devalue';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { payloads, thrownBy } from '../../../../../test/support/helpers.js';
import { createOverlay } from './overlay.js';

afterEach(() => void vi.useRealTimers());

/** The state of one request's broker, after its way through the page. */
function page(data: Record<string, unknown[]>, patterns?: Topic | Topic[]): DehydratedState {
  const broker = createBroker({ backlog: 100 });
  for (const [topic, list] of Object.entries(data)) {
    for (const payload of list) broker.publish(topic, payload);
  }
  return devalue.parse(devalue.stringify(dehydrate(broker, patterns)));
}

const app = (options: BrokerOptions = {}) => createBroker({ backlog: 100, ...options });
const kept = (broker: Broker, patterns?: Topic) => payloads(broker.backlog(patterns));

describe('a state', () => {
  it('carries the matching messages whole and in order, and calls no handler', () => {
    const server = app();
    server.publish('a/1', new Map([[1n, new Date(0)]]), { sender: 'ann' });
    server.publish('secret', 1);
    server.publish(404, undefined);
    server.publish('/a/2', '</script>');
    const broker = app();
    const handler = vi.fn();
    broker.subscribe('*', handler);
    hydrate(broker, devalue.parse(devalue.stringify(dehydrate(server, ['a', 404]))));
    expect(broker.backlog()).toStrictEqual([
      { id: -2, topic: 'a/1', payload: new Map([[1n, new Date(0)]]), sender: 'ann' },
      { id: -1, topic: 404, payload: undefined },
      { id: 0, topic: '/a/2', payload: '</script>' },
    ]);
    expect(handler).not.toHaveBeenCalled();
  });

  it('is plain JSON but for its payloads, and leaves symbol topics out', () => {
    const server = app();
    const symbol = Symbol('local');
    server.publish(symbol, 1);
    server.publish('a', 2);
    const state = dehydrate(server);
    expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state);
    expect([payloads(state.messages), dehydrate(server, symbol).messages]).toEqual([[2], []]);
  });

  it('feeds a store that subscribed with replay: always', () => {
    const broker = app();
    const heard: unknown[] = [];
    broker.subscribe('price', (payload) => heard.push(payload), { replay: 'always' });
    const states = [page({ price: [1] }), page({ price: [2] })];
    for (const state of [...states, ...states]) hydrate(broker, state);
    expect(heard).toEqual([1, 2]);
  });

  it('replaces what an earlier one brought on its own topics, and keeps what was published', () => {
    const broker = app();
    const first = page({ a: ['a1', 'a2'], 'a/below': ['below'], b: ['b1'] });
    hydrate(broker, first);
    broker.publish('a', 'live');
    const second = page({ '/a': ['a3'] });
    for (const state of [second, second, first]) {
      hydrate(broker, state);
      expect(kept(broker)).toEqual(['below', 'b1', 'a3', 'live']);
    }
  });

  it('fills the topics that are new, even if it is older on others', () => {
    const [older, newer] = [page({ a: ['old'], b: ['b'] }), page({ a: ['new'] })];
    const broker = app();
    hydrate(broker, newer);
    hydrate(broker, older);
    expect(kept(broker)).toEqual(['b', 'new']);
  });

  it('empties a topic that it names, and none that a pattern merely covers', () => {
    const broker = app();
    hydrate(broker, page({ 'list/1': [1], 'list/2': [2] }));
    hydrate(broker, page({}, ['list', 'list/*', 'list/1']));
    hydrate(broker, page({}));
    expect(kept(broker)).toEqual([2]);
  });

  it('does nothing to the broker that it came from, nor to a closed one', () => {
    const [own, closed] = [app(), app()];
    own.publish('a', 1);
    closed.close();
    for (const broker of [own, closed]) hydrate(broker, dehydrate(own));
    expect([kept(own), kept(closed)]).toEqual([[1], []]);
  });

  it('stays out after a logout, which keeps out no later page', () => {
    vi.useFakeTimers();
    const broker = app();
    const before = page({ user: ['ann'] });
    hydrate(broker, before);
    const after = page({ user: ['bob'] });
    vi.advanceTimersByTime(1);
    broker.clearBacklog('user', { everywhere: true });
    hydrate(broker, before);
    expect(kept(broker)).toEqual([]);
    hydrate(broker, after);
    expect(kept(broker)).toEqual(['bob']);
    broker.clearBacklog('user', { everywhere: true });
    expect(kept(broker)).toEqual([]);
  });

  it.each([-3_600_000, 3_600_000])('keeps order and age with a clock %i ms off', (offset) => {
    vi.useFakeTimers();
    const server = app();
    server.publish('a', 'served');
    dehydrate(server);
    vi.advanceTimersByTime(400);
    const state = dehydrate(server);
    vi.setSystemTime(Date.now() + offset);
    const broker = app({ maxAge: 1000 });
    broker.publish('a', 'published');
    hydrate(broker, state);
    vi.advanceTimersByTime(599);
    expect(kept(broker)).toEqual(['served', 'published']);
    vi.advanceTimersByTime(20);
    expect(kept(broker)).toEqual(['published']);
  });

  it.each(['before', 'after'])('does not pile up in storage that is read %s it', async (when) => {
    const items = new Map<string, string>();
    const storage = {
      getItem: (key: string) => items.get(key) ?? null,
      setItem: (key: string, value: string) => void items.set(key, value),
      removeItem: (key: string) => void items.delete(key),
    };
    for (const load of [1, 2, 3]) {
      const broker = app();
      const state = page({ a: [`page ${load}`] });
      if (when === 'after') hydrate(broker, state);
      const stored = persist(broker, { storage, key: 'k', topics: ['a'] });
      await stored.ready;
      hydrate(broker, state);
      broker.publish('a', load);
      expect(kept(broker)).toEqual([`page ${load}`, ...[1, 2, 3].slice(0, load)]);
      await stored.flush();
      await stored.close();
    }
  });
});

it('agrees with a model, and so does the overlay that a render reads', () => {
  const TOPICS = ['a', 'a/1', 'b'];
  const topic = fc.constantFrom(...TOPICS);
  const pages = fc.array(fc.dictionary(topic, fc.integer({ min: 1, max: 4 })), { minLength: 4 });
  const step = fc.oneof(topic, fc.array(fc.nat(3), { minLength: 1, maxLength: 2 }));
  fc.assert(
    fc.property(pages, fc.array(step), fc.integer({ min: 1, max: 5 }), (counts, steps, limit) => {
      const lists = counts.map((each, n) =>
        Object.fromEntries(
          Object.entries(each).map(([name, length]) => [
            name,
            Array.from({ length }, (_, index) => `page ${n} ${name} ${index}`),
          ]),
        ),
      );
      const states = lists.map((data) => page(data));
      const broker = app({ backlog: limit });
      const model = new Map(TOPICS.map((name) => [name, { page: -1, live: [] as number[] }]));
      steps.forEach((each, n) => {
        const visited = typeof each === 'string' ? [] : each;
        if (typeof each === 'string') {
          broker.publish(each, n);
          model.get(each)!.live.push(n);
        }
        const before = broker.backlog('a');
        const chain = visited.map((index) => states[index]!);
        const foreseen = createOverlay(broker, chain)('a')?.backlog() ?? before;
        expect(broker.backlog('a')).toEqual(before);
        for (const state of chain) hydrate(broker, state);
        // Ids are foreseen too, unless one state of a chain may replace another.
        const view = chain.length > 1 ? payloads : (messages: unknown) => messages;
        expect(view(foreseen)).toEqual(view(broker.backlog('a')));
        for (const index of visited) {
          for (const name in lists[index]) {
            model.get(name)!.page = Math.max(model.get(name)!.page, index);
          }
        }
        for (const [name, { page: index, live }] of model) {
          expect(payloads(broker.backlog().filter((message) => message.topic === name))).toEqual(
            [...(lists[index]?.[name] ?? []), ...live].slice(-limit),
          );
        }
      });
    }),
    { seed: 6, numRuns: 200 },
  );
});

describe('version 1', () => {
  const place = { stream: 'k3v9', sequence: 41, time: 1_790_000_000_000_000 };
  const SAMPLE = {
    version: 1,
    origin: '1x9f3k2',
    time: 1_790_000_000_500_000,
    messages: [
      { topic: 'product/1', payload: { name: 'Bell' }, age: 2 },
      {
        topic: 'reviews/1',
        payload: 'Loud',
        sender: 'ann',
        age: 500,
        stamp: { origin: 'k3v9', sequence: 41, time: 1_790_000_000_000_000, place },
      },
    ],
    empty: ['reviews/2'],
  } satisfies DehydratedState;

  it('is read, and written, as this sample', () => {
    vi.useFakeTimers();
    const broker = app();
    hydrate(broker, SAMPLE);
    expect(broker.backlog()).toEqual([
      { id: -1, topic: 'product/1', payload: { name: 'Bell' } },
      { id: 0, topic: 'reviews/1', payload: 'Loud', sender: 'ann' },
    ]);
    expect(dehydrate(broker, ['*', 'reviews/2'])).toStrictEqual({
      ...SAMPLE,
      origin: expect.any(String),
      time: expect.any(Number),
    });
  });

  const withMessage = (change: object) => ({
    ...SAMPLE,
    messages: [SAMPLE.messages[0], { ...SAMPLE.messages[1], ...change }],
  });
  it.each<[string, unknown]>([
    ['state undefined', undefined],
    ['state "{}"', '{}'],
    ['state version undefined', Promise.resolve(SAMPLE)],
    ['state origin undefined', app().snapshot()],
    ['state time NaN', { ...SAMPLE, time: NaN }],
    ['state messages null', { ...SAMPLE, messages: null }],
    ['state empty "a"', { ...SAMPLE, empty: 'a' }],
    ['message undefined', { ...SAMPLE, messages: Object.assign([], { length: 200_000_000 }) }],
    ['topic "a/*"', withMessage({ topic: 'a/*' })],
    ['topic "a//b"', { ...SAMPLE, empty: ['a//b'] }],
    ['age -1', withMessage({ age: -1 })],
    ['sender or stamp on "reviews/1"', withMessage({ sender: 7 })],
    ['sender or stamp on "reviews/1"', withMessage({ stamp: { ...place, origin: 'a' } })],
  ])('is refused whole for its %s', (text, state) => {
    const broker = app();
    expect(thrownBy(() => hydrate(broker, state as never))).toMatchObject({
      code: 'invalid-snapshot',
      message: `Invalid dehydrated ${text}: use what dehydrate() returns.`,
    });
    expect(kept(broker)).toEqual([]);
  });

  it('is the newest that is read', () => {
    const error = thrownBy(() => hydrate(app(), { ...SAMPLE, version: 2 as never }));
    expect(error).toMatchObject({ code: 'newer-version', message: /version 2/ });
  });
});

it('warns when either broker keeps no backlog', () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  dehydrate(createBroker());
  hydrate(app({ backlog: { a: 1 } }), page({ a: [1], b: [2] }));
  expect(warned.mock.calls.flat()).toEqual([
    expect.stringContaining('the broker keeps nothing'),
    expect.stringContaining('has "b", but the broker keeps no backlog'),
  ]);
});
