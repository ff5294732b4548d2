import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrokerOptions } from '@belfry/core';
import type { Endpoint } from '@belfry/core/server';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { historyOf } from '../../packages/core/src/history/history.js';
import { range } from '../support/helpers.js';
import { onCreation, TOO_MANY_CONSUMERS } from '../support/nats-requests.js';
import { natsWorld } from '../support/nats.js';
import { startProxy } from './proxy.js';
import {
  client,
  kept,
  listenRequest,
  onCleanup,
  outage,
  postRequest,
  readEvents,
  served,
  startServer,
  submission,
  until,
} from './support.js';

async function compileHost() {
  const folder = mkdtempSync(join(tmpdir(), 'belfry-'));
  const outfile = join(folder, 'host.mjs');
  onCleanup(() => rmSync(folder, { recursive: true }));
  await build({
    entryPoints: [join(import.meta.dirname, 'nats-host.ts')],
    bundle: true,
    platform: 'node',
    format: 'esm',
    // The NATS client is CommonJS.
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    outfile,
  });
  return outfile;
}

it('goes on at another process when one is killed, with nothing lost either way', async () => {
  const world = await natsWorld();
  const backend = await world.machine({ topics: ['room'] });
  const script = await compileHost();
  const start = async () => {
    const child = fork(script, [world.server.servers], { execArgv: [] });
    onCleanup(() => child.kill('SIGKILL'));
    return { child, port: (await once(child, 'message'))[0] as number };
  };
  const [first, second] = await Promise.all([start(), start()]);
  const proxy = await startProxy(first.port);
  onCleanup(() => proxy.close());
  const ann = client(`http://127.0.0.1:${proxy.port}/`, {}, { backlog: 5000 });
  const bob = client(`http://127.0.0.1:${second.port}/`, {}, { backlog: 5000 });
  await Promise.all([ann.join(), bob.join()]);

  for (const round of range(20)) {
    for (const n of range(50)) {
      backend.broker.publish('room/1/say', `down ${round * 50 + n}`);
      ann.broker.publish('room/1/say', `up ${round * 50 + n}`);
    }
    // Until the first of this round has passed through, so that the rest are on their way.
    await until(() => expect(bob.heard).toContain(`up ${round * 50}`));
    if (round !== 10) continue;
    ann.broker.publish('room/1/say', 'as it dies');
    await new Promise(setImmediate);
    first.child.kill('SIGKILL');
    proxy.target = second.port;
  }
  await until(() => expect([ann.heard.length, bob.heard.length]).toEqual([2001, 2001]));
  for (const { heard } of [ann, bob]) {
    for (const way of ['up', 'down']) {
      const own = heard.filter((text) => (text as string).startsWith(way));
      expect(own).toEqual(range(1000).map((n) => `${way} ${n}`));
    }
  }
  await until(() => expect(kept(backend.broker)).toEqual(bob.heard));
  await until(() => expect(kept(ann.broker)).toEqual(bob.heard));
  expect(ann.states).toContain('reconnecting');
  expect([ann.errors, bob.errors]).toEqual([[], []]);
}, 180_000);

describe('servers that share a stream', () => {
  async function cluster(broker: BrokerOptions = { backlog: 3 }) {
    const world = await natsWorld();
    const start = async () => {
      const machine = await world.open({ topics: ['room', 'staff'], broker });
      return { ...(await startServer({}, machine.broker)), link: machine.link };
    };
    const first = await start();
    await first.link.ready;
    return { world, first, start };
  }

  it.each([
    [2, [0, 1], []],
    [5, [2, 3, 4], [['gap', 'room/1']]],
  ])('resume on a process that starts after %d were missed', async (missed, heard, reported) => {
    const { world, first, start } = await cluster();
    const operator = await world.operator();
    const ann = client(first.url);
    await ann.join();
    await operator.store('app.room.1', ['heard']);
    await until(() => expect(ann.heard).toEqual(['heard']));
    const restore = await outage(first, ann);
    await operator.store('app.room.1', range(missed));
    await operator.store('app.staff', range(10));
    first.proxy.target = (await start()).port;
    await restore();
    expect([ann.heard, ann.reported()]).toEqual([['heard', ...heard], reported]);
  });

  it('give the same history, so that a client doubles none of it', async () => {
    const { world, first, start } = await cluster();
    const ann = client(first.url);
    const subscription = await ann.join();
    first.broker.publish('room/1', 'from the server');
    ann.broker.publish('room/2/say', 'from a client');
    await (await world.operator()).store('app.room.3', ['from elsewhere']);
    await until(() => expect([ann.heard.length, ann.status().unsent]).toEqual([3, 0]));
    subscription.unsubscribe();
    await until(() => expect(first.broker.topics()).not.toContain('room'));
    const second = await start();
    first.proxy.target = second.port;
    first.proxy.cut();
    await ann.join();
    expect(kept(second.broker)).toHaveLength(3);
    expect(kept(ann.broker)).toEqual(kept(second.broker));
  });

  it('hand a stream over with nothing lost, on a topic with no backlog', async () => {
    const { world, first, start } = await cluster({});
    const second = await start();
    await second.link.ready;
    const operator = await world.operator();
    let address = first.direct;
    const ann = client(first.direct, {
      async fetch(url, init) {
        if (address === second.direct) await operator.store('app.room.1', ['between']);
        return fetch(url.replace(first.direct, address), init);
      },
    });
    await ann.join();
    address = second.direct;
    await first.endpoint.close();
    await until(() => expect(ann.heard).toEqual(['between']));
    expect([ann.errors, ann.states]).toEqual([[], ['connecting', 'connected']]);
  });

  it('confirm a publish only when the stream has it', async () => {
    const { world, first } = await cluster();
    const ann = client(first.url);
    await ann.join();
    await world.server.kill();
    ann.broker.publish('room/1/say', 'waits');
    await until(() => expect(kept(first.broker)).toEqual(['waits']));
    const { length } = first.requests;
    await until(() => expect(first.requests.length).toBeGreaterThan(length));
    expect(ann.status().unsent).toBe(1);
    await world.server.start();
    await until(() => expect(ann.status().unsent).toBe(0));
    expect([(await (await world.operator()).state()).messages, ann.errors]).toEqual([1, []]);
  });

  it('withdraw a publish that the stream refuses', async () => {
    const world = await natsWorld();
    await (await world.operator()).create({ max_msg_size: 1000 });
    const server = await startServer({}, (await world.machine({ topics: ['room'] })).broker);
    const ann = client(server.url);
    await ann.join();
    for (const text of ['long'.repeat(500), 'short']) ann.broker.publish('room/1/say', text);
    await until(() => expect(ann.status().unsent).toBe(0));
    expect([kept(ann.broker), kept(server.broker)]).toEqual([['short'], ['short']]);
    expect(ann.reported()).toEqual([['transport', 'room/1/say']]);
  });

  it("give a position that shows nothing of the stream's other topics", async () => {
    const { world, first } = await cluster();
    const operator = await world.operator();
    await operator.store('app.room.1', ['public']);
    await operator.store('app.staff', range(3));
    await until(() => expect(kept(first.broker)).toHaveLength(4));
    const events = readEvents(await fetch(listenRequest(first.direct, { listen: ['*'] })));
    const { position } = await events.first('ready');
    const { stream, time, ...rest } = await events.first('history');
    expect(position[stream]).toBe(time);
    expect(Object.keys(rest)).toEqual(['type', 'arrived', 'at', 'topic', 'json']);
    expect(events.text).not.toContain('APP');
  });
});

describe('a publish that the stream has', () => {
  const options = (backlog: number) => ({ topics: ['room/*'], broker: { backlog } });

  /** Posts as a client does, until each text has its result. Returns the errors among those. */
  async function post(endpoint: Endpoint, texts: string[]) {
    const messages = texts.map((text, n) => submission('room/1/say', text, n + 1));
    for (;;) {
      const response = await endpoint.fetch(postRequest('http://127.0.0.1/live', { messages }));
      const { results } = (await response.json()) as { results: { error?: unknown }[] };
      if (results.length === texts.length) return results.flatMap(({ error }) => error ?? []);
    }
  }

  /** A served process that can publish but gets no consumer, until `mend` is called. */
  async function deafened(backlog: number) {
    const world = await natsWorld();
    const operator = await world.operator();
    const machine = await world.machine(options(backlog));
    const server = await startServer({}, machine.broker);
    const [ann, bob] = [client(server.url), client(server.url)];
    await Promise.all([ann.join('room/1'), bob.join('room/1')]);
    let mended: { standIn: string | undefined } | undefined;
    onCreation(machine.connection, ({ send }) =>
      mended ? send(mended.standIn) : TOO_MANY_CONSUMERS,
    );
    await until(async () => {
      for (const { name } of await operator.consumers.list('APP').next()) {
        await operator.consumers.delete('APP', name);
      }
      expect(machine.errors).toHaveLength(1);
    });
    const mend = (standIn?: string) => (mended = { standIn });
    return { operator, machine, ann, bob, mend };
  }

  it.each([0, 3])(
    'is confirmed while the process cannot read, and served afterwards, with a backlog of %d',
    async (backlog) => {
      const { machine, ann, bob, mend } = await deafened(backlog);
      const texts = ['from the process', 'from a client'];
      machine.broker.publish('room/1/say', texts[0]);
      ann.broker.publish('room/1/say', texts[1]);
      await until(() => expect(ann.status().unsent).toBe(0));
      expect([ann.errors, bob.heard]).toEqual([[], []]);
      mend();
      await until(() => expect([bob.heard, kept(ann.broker)]).toEqual([texts, texts]));
      expect([kept(machine.broker), ann.errors, bob.errors]).toEqual([
        backlog ? texts : [],
        [],
        [],
      ]);
    },
  );

  it('is served when a replica that lags delivers it late', async () => {
    const { operator, machine, bob, mend } = await deafened(0);
    machine.broker.publish('room/1/say', 'late');
    await until(() => expect(machine.status().unsent).toBe(0));
    await operator.create({ name: 'BEHIND', subjects: ['behind'] });
    mend('BEHIND');
    await until(() => expect(machine.status().state).toBe('connected'));
    await operator.streams.update('BEHIND', { sources: [{ name: 'APP' }] });
    await until(() => expect(bob.heard).toEqual(['late']));
  });

  it.each([0, 1])(
    'is confirmed by a new process whose backlog of %d lacks it, and pushes nothing out',
    async (backlog) => {
      const world = await natsWorld();
      const texts = ['one', 'two', 'three'];
      const [first, operator] = [await world.machine(options(backlog)), await world.operator()];
      expect(await post(served({}, first.broker).endpoint, texts)).toEqual([]);
      await operator.store('app.room.1.say', range(1000));
      const { broker } = await world.machine(options(backlog));
      expect(await post(served({}, broker).endpoint, texts)).toEqual([]);
      await until(() => expect(kept(broker)).toEqual(backlog ? [999] : []));
      expect((await operator.state()).messages).toBe(1003);
    },
  );

  it('is confirmed and served where the stream copies it from another', async () => {
    const world = await natsWorld();
    const operator = await world.operator();
    await operator.create({ name: 'ORIGIN' });
    await operator.create({ subjects: [], sources: [{ name: 'ORIGIN' }] });
    const server = await startServer({}, (await world.machine(options(0))).broker);
    const bob = client(server.url);
    await bob.join('room/1');
    const texts = range(20).map(String);
    expect(await post(server.endpoint, texts)).toEqual([]);
    await until(() => expect(bob.heard).toEqual(texts));
  });

  it('is confirmed when its ack comes while the bridge closes', async () => {
    const { broker, link } = await (await natsWorld()).machine(options(3));
    broker.subscribe('room', () => queueMicrotask(() => void link.close()));
    expect(await post(served({}, broker).endpoint, ['last'])).toEqual([]);
  });

  it('is confirmed, and waits for no place, where the process may not read', async () => {
    const rights = 'permissions: { publish: { deny: "$JS.API.CONSUMER.>" } }';
    const world = await natsWorld(
      `authorization { users: [{ user: u, password: p, ${rights} }] }, no_auth_user: u`,
    );
    const { broker } = await world.machine(options(3));
    expect(await post(served({}, broker).endpoint, ['sent'])).toEqual([]);
    expect(broker.backlog().map(historyOf(broker).seam.isPending!)).toEqual([false]);
  });

  it('returns to the backlog when the stream refuses the one that pushed it out', async () => {
    const world = await natsWorld();
    await (await world.operator()).create({ max_msg_size: 1000 });
    const { broker } = await world.machine(options(1));
    const { endpoint } = served({}, broker);
    expect(await post(endpoint, ['short'])).toEqual([]);
    expect(await post(endpoint, ['short', 'long'.repeat(500)])).toHaveLength(1);
    expect(kept(broker)).toEqual(['short']);
  });
});
