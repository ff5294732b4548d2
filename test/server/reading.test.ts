import { createBroker } from '@belfry/core';
import { source } from '@belfry/core/source';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { deferred, range, sleep } from '../support/helpers.js';
import { client, kept, startServer, until } from './support.js';

describe('what a stream carries', () => {
  it.each(['/', '*', '*/say'])('leaves out what no server could send, under %s', async (topics) => {
    const server = await startServer();
    server.broker.publish('room/say', 'hi');
    const broker = createBroker({ backlog: 1 });
    for (const pattern of [Symbol('local'), 'x'.repeat(1024)]) broker.subscribe(pattern, () => {});
    const ann = client(server.url, { topics }, broker);
    await ann.join();
    expect(kept(broker)).toEqual(['hi']);
    expect(ann.errors.filter(({ code }) => code !== 'forbidden')).toEqual([]);
  });

  it('gives the backlog as history, and what follows live', async () => {
    const server = await startServer();
    server.broker.publish('room/1', 'old', { sender: 'bob' });
    const ann = client(server.url);
    ann.broker.subscribe('room/1', (payload) => ann.heard.push(payload));
    await ann.connection.ready;
    expect(ann.broker.backlog()).toMatchObject([{ payload: 'old', sender: 'bob' }]);
    server.broker.publish('room/1', 'new');
    await until(() => expect(ann.heard).toEqual(['new']));
    expect(kept(ann.broker)).toEqual(['old', 'new']);
    expect(ann.states).toEqual(['connecting', 'connected']);
  });

  it('has no stream with no subscriber, and follows the subscribers within its topics', async () => {
    const server = await startServer();
    const ann = client(server.url);
    ann.broker.subscribe('local', () => {});
    await ann.connection.ready;
    expect(server.requests).toEqual([]);

    const one = await ann.join('room/1');
    const two = await ann.join('room/2');
    await until(() => expect(server.broker.topics()).toEqual(['room/1', 'room/2']));
    one.unsubscribe();
    await until(() => expect(server.broker.topics()).toEqual(['room/2']));
    server.broker.publish('room/1', 'unwanted');
    server.broker.publish('room/2', 'wanted');
    await until(() => expect(ann.heard).toEqual(['wanted']));
    expect(kept(ann.broker)).toEqual(['wanted']);
    two.unsubscribe();
    await until(() => expect(server.broker.subscribers()).toEqual([]));

    await ann.join('*');
    expect(server.broker.topics()).toEqual(['room']);
    expect(kept(ann.broker)).toEqual(['unwanted', 'wanted']);
    expect([ann.heard, ann.errors]).toEqual([['wanted'], []]);
  });

  it('keeps its stream through a quick remount', async () => {
    const server = await startServer();
    const ann = client(server.url, { linger: 600_000 });
    (await ann.join('room/1')).unsubscribe();
    await sleep(10);
    await ann.join('room/1');
    expect(server.requests).toHaveLength(1);
  });

  it('loses nothing of a topic with no backlog while other patterns come and go', async () => {
    const server = await startServer({}, { backlog: 0 });
    const ann = client(server.url);
    await ann.join('room/ticks');
    let count = 0;
    const timer = setInterval(() => server.broker.publish('room/ticks', count++), 1);
    for (const n of range(10)) (await ann.join(`room/${n}`)).unsubscribe();
    clearInterval(timer);
    await until(() => expect(ann.heard).toEqual(range(count)));
    expect(ann.errors).toEqual([]);
    expect(ann.states).not.toContain('reconnecting');
  });

  it('is connecting for a new pattern alone', async () => {
    let gate = Promise.resolve();
    const server = await startServer({ authorize: () => gate.then(() => ({ read: 'room' })) });
    const ann = client(server.url);
    await ann.join('room/1');
    const opening = deferred();
    gate = opening.promise;
    await ann.join('room/2', 'connecting');
    expect(ann.status('room/1').state).toBe('connected');
    opening.resolve();
    await ann.reaches('connected');
  });

  it('carries 1,000 patterns, which no URL could', async () => {
    const server = await startServer();
    const ann = client(server.url);
    for (const n of range(1000)) ann.broker.subscribe(`room/${n}`, (each) => ann.heard.push(each));
    await ann.connection.ready;
    server.broker.publish('room/999', 'last');
    await until(() => expect(ann.heard).toEqual(['last']));
    const more = await ann.join('room/1000', 'failed');
    expect(ann.errors[0]!.message).toMatch(/over 1000 patterns/);
    more.unsubscribe();
    await ann.reaches('connected');
  });

  it('starts a source on the server, and releases it', async () => {
    const server = await startServer();
    const stopped = vi.fn();
    source(
      server.broker,
      'room/*',
      ({ topic, signal }) => {
        server.broker.publish(topic, 'welcome');
        signal.addEventListener('abort', stopped);
      },
      { linger: 0 },
    );
    const ann = client(server.url);
    const subscription = await ann.join('room/7');
    await until(() => expect(ann.heard).toEqual(['welcome']));
    subscription.unsubscribe();
    await until(() => expect(stopped).toHaveBeenCalledOnce());
  });

  it('hands on what the server restores later, as history', async () => {
    const server = await startServer();
    const ann = client(server.url);
    await ann.join();
    server.broker.publish('room/1', 'live');
    const stored = createBroker({ backlog: 5 });
    for (const text of ['first', 'second']) stored.publish('room/1', text);
    server.broker.restore(stored.snapshot());
    await until(() => expect(kept(ann.broker)).toEqual(['first', 'second', 'live']));
    expect(ann.heard).toEqual(['live']);
  });
});

describe('payloads', () => {
  const TEXTS = [
    'a\nb',
    '\r\n\r\nevent: end\ndata: {}\n\n',
    '</script><b>',
    '\u2028\0\ud800',
    '😀é',
  ];

  it('stay data, with line breaks and markup, through a stream split at every third byte', async () => {
    const server = await startServer();
    server.proxy.piece = 3;
    const [ann, bob] = [client(server.url, { headers: { 'x-user': '<b>' } }), client(server.url)];
    await bob.join();
    for (const text of TEXTS) ann.broker.publish(`room/${text.replace('/', '')}/say`, text);
    await until(() => expect(bob.heard).toEqual(TEXTS));
    expect(bob.broker.backlog().map(({ topic, sender }) => [topic, sender])).toEqual(
      TEXTS.map((text) => [`room/${text.replace('/', '')}/say`, '<b>']),
    );
  });

  it('cross whole both ways: Dates, Maps, Sets and BigInts', async () => {
    const server = await startServer();
    const [ann, bob] = [client(server.url), client(server.url)];
    await bob.join();
    const rich = { at: new Date(5), map: new Map([[1, new Set([2n])]]), none: undefined, nan: NaN };
    for (const payload of [rich, undefined, null, 0]) ann.broker.publish('room/1/say', payload);
    await until(() => expect(bob.heard).toStrictEqual([rich, undefined, null, 0]));
    expect(kept(server.broker)).toStrictEqual(bob.heard);
  });

  it('may have a number for a topic', async () => {
    const server = await startServer({ authorize: () => ({ read: [7], write: [7] }) });
    const ann = client(server.url, { topics: [7], send: [7] });
    await ann.join(7);
    ann.broker.publish(7, 'up');
    await until(() => expect(kept(server.broker)).toEqual(['up']));
    server.broker.publish('7', 'another topic');
    server.broker.publish(7, 'down');
    await until(() => expect(ann.heard).toEqual(['up', 'down']));
  });

  it('are reported once on the server if they cannot be encoded, and the rest go on', async () => {
    const server = await startServer();
    const [ann, bob] = [client(server.url), client(server.url)];
    await ann.join();
    server.broker.publish('room/1', () => {});
    server.broker.publish('internal', () => {});
    server.broker.publish('room/1', 'fine');
    await bob.join();
    await until(() => expect(ann.heard).toEqual(['fine']));
    expect(kept(bob.broker)).toEqual(['fine']);
    expect(server.reported()).toEqual([['unserializable', 'room/1']]);
  });

  it("pass the client's async schemas, in order", async () => {
    const server = await startServer();
    for (const payload of ['1', false]) server.broker.publish('room/1', payload);
    const slow = z.string().transform((text) => sleep(9 - +text).then(() => +text));
    const ann = client(server.url, { schemas: { room: slow } });
    await ann.join();
    for (const payload of ['2', false, '8']) server.broker.publish('room/1', payload);
    await until(() => expect(kept(ann.broker)).toEqual([1, 2, 8]));
    expect(ann.heard).toEqual([2, 8]);
    expect(ann.reported()).toEqual(Array(2).fill(['invalid-payload', 'room/1']));
  });
});
