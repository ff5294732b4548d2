import { createBroker, type Broker } from '@belfry/core';
import { bridge, messagePort } from '@belfry/core/bridge';
import { dehydrate, hydrate } from '@belfry/core/hydration';
import { persist } from '@belfry/core/persist';
import type { Endpoint } from '@belfry/core/server';
import { describe, expect, it, vi } from 'vitest';
import { range } from '../support/helpers.js';
import { client, kept, onCleanup, outage, served, startServer, until } from './support.js';

const everywhere = { everywhere: true };

/** The server writes its first events on one clock, and the client reads them on another. */
const withClockOff = (endpoint: Endpoint, ms: number) => (url: string, init: RequestInit) =>
  endpoint.fetch(new Request(url, init)).finally(() => vi.setSystemTime(Date.now() + ms));

describe('a clear made everywhere', () => {
  it('on the server reaches those connected and those that resume, within their grant', async () => {
    const server = await startServer();
    const [ann, bob] = [client(server.direct), client(server.url)];
    await Promise.all([ann.join(), bob.join()]);
    for (const topic of ['room/1', 'room/2']) server.broker.publish(topic, topic);
    await until(() => expect([ann.heard.length, bob.heard.length]).toEqual([2, 2]));
    const restore = await outage(server, bob);
    server.broker.clearBacklog('room/1', everywhere);
    server.broker.publish('room/1', 'after');
    await restore();
    await until(() => expect(kept(ann.broker)).toEqual(['room/2', 'after']));
    expect(kept(bob.broker)).toEqual(['room/2', 'after']);

    ann.broker.publish('local', 'mine');
    server.broker.clearBacklog('*', everywhere);
    await until(() => expect(kept(ann.broker)).toEqual(['mine']));
    expect([ann.errors, bob.errors]).toEqual([[], []]);
  });

  it("spares what follows it, though the browser's clock is an hour ahead", async () => {
    vi.useFakeTimers();
    const { broker, endpoint } = served();
    broker.publish('room/1', 'before');
    broker.clearBacklog('room', everywhere);
    broker.publish('room/1', 'after');
    const ann = client('http://127.0.0.1/live', { fetch: withClockOff(endpoint, 3_600_000) });
    ann.broker.subscribe('room', () => {});
    await vi.advanceTimersByTimeAsync(10);
    expect(kept(ann.broker)).toEqual(['after']);
  });

  it('is heard once, and spares what is still on its way up', async () => {
    const server = await startServer();
    const ann = client(server.url);
    const clears: unknown[] = [];
    ann.broker.observe((event) => event.type === 'clear' && clears.push(event.patterns));
    await ann.join();
    server.broker.publish('room/1/say', 'old');
    await until(() => expect(ann.heard).toEqual(['old']));
    const restore = await outage(server, ann);
    ann.broker.publish('room/1/say', 'typed offline');
    server.broker.clearBacklog('room', everywhere);
    await restore();
    await until(() => expect(ann.status().unsent).toBe(0));
    await (
      await outage(server, ann)
    )();
    expect([kept(ann.broker), kept(server.broker)]).toEqual(Array(2).fill(['typed offline']));
    expect(clears).toEqual([['room']]);
  });

  it('spares what the server restores after it, in its order, until the next', async () => {
    const server = await startServer();
    const [ann, bob] = [client(server.url), client(server.url)];
    for (const text of ['first', 'second']) server.broker.publish('room/1', text);
    const seed = server.broker.snapshot();
    await ann.join();
    server.broker.clearBacklog('room', everywhere);
    server.broker.publish('room/1', 'live');
    server.broker.restore(seed);
    await bob.join();
    const both = () => [kept(ann.broker), kept(bob.broker)];
    await until(() => expect(both()).toEqual(Array(2).fill(['first', 'second', 'live'])));
    server.broker.clearBacklog('room', everywhere);
    await until(() => expect(both()).toEqual([[], []]));
  });

  it.each(['before', 'after'])(
    'spares what followed it, when storage is read %s serve at a restart',
    async (when) => {
      const items = new Map<string, string>();
      const storage = {
        getItem: (key: string) => items.get(key) ?? null,
        setItem: (key: string, value: string) => void items.set(key, value),
        removeItem: (key: string) => void items.delete(key),
      };
      const load = (broker: Broker) => persist(broker, { storage, key: 'app', topics: ['room'] });
      const [old, broker] = [createBroker({ backlog: 9 }), createBroker({ backlog: 9 })];
      const stored = load(old);
      await stored.ready;
      old.publish('room/1', 'cleared');
      old.clearBacklog('room', everywhere);
      for (const text of ['first', 'second']) old.publish('room/1', text);
      await stored.close();

      if (when === 'before') await load(broker).ready;
      const server = await startServer({}, broker);
      broker.publish('room/1', 'live');
      if (when === 'after') await load(broker).ready;
      const ann = client(server.url);
      await ann.join();
      expect([kept(broker), kept(ann.broker)]).toEqual(Array(2).fill(['first', 'second', 'live']));
    },
  );

  it('in a browser reaches no server, and what it took does not come back', async () => {
    const server = await startServer();
    server.broker.publish('room/1', 'old');
    const ann = client(server.url);
    const subscription = await ann.join();
    ann.broker.clearBacklog('room', everywhere);
    subscription.unsubscribe();
    await until(() => expect(server.broker.topics()).toEqual([]));
    await ann.join();
    server.broker.publish('room/1', 'new');
    await until(() => expect(kept(ann.broker)).toEqual(['new']));
    expect(kept(server.broker)).toEqual(['old', 'new']);
  });
});

it("shows a newer value that comes to the server as a worker's history", async () => {
  const server = await startServer({}, { backlog: 1 });
  const ann = client(server.url, {}, { backlog: 1 });
  await ann.join();
  server.broker.publish('room/1', 'old');
  await until(() => expect(ann.heard).toEqual(['old']));
  const worker = createBroker({ backlog: 1 });
  onCleanup(() => worker.close());
  worker.publish('room/1', 'new');
  const { port1, port2 } = new MessageChannel();
  bridge(server.broker, messagePort(port1), { topics: ['room'] });
  bridge(worker, messagePort(port2), { topics: ['room'] });
  await until(() => expect([kept(server.broker), kept(ann.broker)]).toEqual([['new'], ['new']]));
});

describe('maxAge', () => {
  it.each([-3_600_000, 3_600_000])(
    'counts from the publish, with a clock %d ms off',
    async (off) => {
      vi.useFakeTimers();
      const { broker, endpoint } = served();
      broker.publish('room/1', 'expired');
      vi.advanceTimersByTime(4000);
      broker.publish('room/1', 'old');
      vi.advanceTimersByTime(7000);
      const ann = client(
        'http://127.0.0.1/live',
        { fetch: withClockOff(endpoint, off) },
        { maxAge: 10_000 },
      );
      ann.broker.subscribe('room', () => {});
      await vi.advanceTimersByTimeAsync(2900);
      expect(kept(ann.broker)).toEqual(['old']);
      await vi.advanceTimersByTimeAsync(200);
      expect(kept(ann.broker)).toEqual([]);
    },
  );

  it('counts the time that a message waited offline', async () => {
    vi.useFakeTimers();
    const { broker, endpoint } = served({}, { maxAge: 100_000 });
    const start = Date.now();
    const ann = client('http://127.0.0.1/live', {
      fetch: (url, init) =>
        Date.now() < start + 60_000
          ? Promise.reject(new TypeError('offline'))
          : endpoint.fetch(new Request(url, init)),
    });
    ann.broker.publish('room/1/say', 'waited');
    await vi.advanceTimersByTimeAsync(99_000);
    expect(kept(broker)).toEqual(['waited']);
    await vi.advanceTimersByTimeAsync(2000);
    expect(kept(broker)).toEqual([]);
  });
});

describe('tabs that are also bridged and persisted', () => {
  async function link(a: Broker, b: Broker) {
    const { port1, port2 } = new MessageChannel();
    onCleanup(() => port1.close());
    const options = { topics: ['room'] };
    await Promise.all([
      bridge(a, messagePort(port1), options).ready,
      bridge(b, messagePort(port2), options).ready,
    ]);
  }

  it('hear each message once, send it once, and agree with the server', async () => {
    const server = await startServer();
    let posted = 0;
    const options = {
      fetch(url: string, init: RequestInit) {
        if (init.body) posted += JSON.parse(init.body as string).messages.length;
        return fetch(url, init);
      },
    };
    const tabs = [client(server.url, options), client(server.url, options)];
    await link(tabs[0]!.broker, tabs[1]!.broker);
    await Promise.all(tabs.map((tab) => tab.join()));
    for (const n of range(10)) {
      tabs.forEach(({ broker }, tab) => broker.publish('room/1/say', `${tab} ${n}`));
      server.broker.publish('room/1/say', `server ${n}`);
      await new Promise(setImmediate);
    }
    tabs[0]!.broker.publish('room/1/refused', 'withdrawn in both');
    await until(() => expect(kept(server.broker)).toHaveLength(30));
    for (const tab of tabs) {
      await until(() => expect(kept(tab.broker)).toEqual(kept(server.broker)));
      await until(() => expect(tab.heard).toHaveLength(31));
    }
    expect(posted).toBe(21);
  });

  it('send for a worker that has no connection, which gets no echo', async () => {
    const server = await startServer();
    const [tab, worker] = [client(server.url), createBroker({ backlog: 100 })];
    onCleanup(worker.close);
    await link(tab.broker, worker);
    await tab.join();
    worker.publish('room/1/say', 'from the worker');
    await until(() => expect(kept(server.broker)).toHaveLength(1));
    server.broker.publish('room/1/say', 'reply');
    await until(() => expect(kept(worker)).toEqual(['from the worker', 'reply']));
    expect([tab.heard, kept(server.broker)]).toEqual([kept(worker), kept(worker)]);
  });

  it.each(['storage', 'server'])(
    'double nothing after a reload, with the %s first',
    async (first) => {
      const server = await startServer();
      const items = new Map<string, string>();
      const storage = {
        getItem: (key: string) => items.get(key) ?? null,
        setItem: (key: string, value: string) => void items.set(key, value),
        removeItem: (key: string) => void items.delete(key),
      };
      const store = (broker: Broker) => persist(broker, { storage, key: 'app', topics: ['room'] });
      const before = client(server.url);
      const stored = store(before.broker);
      await before.join();
      server.broker.publish('room/2', 'deleted later');
      await until(() => expect(before.heard).toHaveLength(1));
      before.broker.publish('room/1/say', 'mine');
      await until(() => expect(before.status().unsent).toBe(0));
      await stored.close();
      before.broker.close();
      expect([...items.values()].join()).toContain('deleted later');

      server.broker.clearBacklog('room/2', everywhere);
      server.broker.publish('room/1/say', 'while away');
      const after = client(server.url);
      if (first === 'server') await after.join();
      await store(after.broker).ready;
      await after.join();
      expect([kept(after.broker), kept(server.broker)]).toEqual(
        Array(2).fill(['mine', 'while away']),
      );
    },
  );
});

describe('a page that was rendered from the served broker', () => {
  const render = (broker: Broker) => JSON.parse(JSON.stringify(dehydrate(broker, 'room')));

  it('hears what came between the render and its stream, and nothing twice', async () => {
    const server = await startServer();
    server.broker.publish('room/1', 'rendered');
    const state = render(server.broker);
    server.broker.publish('room/1', 'between');
    const ann = client(server.url);
    hydrate(ann.broker, state);
    await ann.join('room/1');
    expect([kept(ann.broker), ann.heard]).toEqual([['rendered', 'between'], ['between']]);
    expect(ann.errors).toEqual([]);
  });

  it.each([
    [1000, [0, 1], []],
    [31_000, [1], [['gap', 'room/1']]],
  ])('that connects %d ms after the backlog overflowed hears %j', async (ms, heard, reported) => {
    vi.useFakeTimers();
    const { broker, endpoint } = served({}, { backlog: 1 });
    const state = render(broker);
    for (const n of range(2)) broker.publish('room/1', n);
    await vi.advanceTimersByTimeAsync(ms);
    const ann = client('http://127.0.0.1/live', { fetch: withClockOff(endpoint, 0) });
    hydrate(ann.broker, state);
    ann.broker.subscribe('room', (payload) => void ann.heard.push(payload));
    await vi.advanceTimersByTimeAsync(10);
    expect([ann.heard, ann.reported()]).toEqual([heard, reported]);
  });

  it('gets plain history if it was rendered by another run', async () => {
    const state = render(served().broker);
    const server = await startServer();
    server.broker.publish('room/1', 'today');
    const ann = client(server.url);
    hydrate(ann.broker, state);
    await ann.join();
    expect([kept(ann.broker), ann.heard, ann.errors]).toEqual([['today'], [], []]);
  });
});
