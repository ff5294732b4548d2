import { createBroker } from '@belfry/core';
import { connect } from '@belfry/core/client';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { brief, deferred, isSettled, range, sleep, watched } from '../support/helpers.js';
import { client, kept, outage, served, startServer, until } from './support.js';

describe('a publish under send', () => {
  it('is sent though the same handler then closes the connection', async () => {
    const server = await startServer();
    const broker = createBroker();
    const link = connect(broker, server.url, { topics: 'room', send: 'room' });
    await new Promise((resolve) => {
      broker.subscribe('leave', () => (broker.publish('room/1/say', 'bye'), resolve(link.close())));
      broker.publish('leave');
    });
    expect(server.broker.backlog()).toMatchObject([{ payload: 'bye' }]);
  });

  it('is delivered here at once and once, keeps its id, and reaches the others', async () => {
    const server = await startServer();
    const [ann, bob] = [client(server.url, { headers: { 'x-user': 'ann' } }), client(server.url)];
    await Promise.all([ann.join(), bob.join()]);
    const draft = { text: 'hello' };
    ann.broker.publish('room/1/say', draft);
    const [own] = ann.broker.backlog();
    expect([ann.heard, ann.status().unsent]).toEqual([[draft], 1]);
    draft.text = '';
    await until(() => expect(ann.status().unsent).toBe(0));
    server.broker.publish('room/1/say', 'next');
    await until(() => expect([ann.heard.length, bob.heard.length]).toEqual([2, 2]));
    expect(ann.broker.backlog()[0]).toBe(own);
    expect(bob.broker.backlog()[0]).toMatchObject({ payload: { text: 'hello' }, sender: 'ann' });
  });

  it('stays here if it is not under send, or has a to', async () => {
    const server = await startServer();
    const ann = client(server.url, { send: 'room/1' });
    ann.broker.subscribe('room', () => {}, { id: 'panel' });
    ann.broker.publish('room/2/say', 'not listed');
    ann.broker.publish('room/1/say', 'private', { to: 'panel' });
    ann.broker.publish('room/1/say', 'sent');
    await until(() => expect(kept(server.broker)).toEqual(['sent']));
  });

  it('keeps its order where only the later ones of a request get places', async () => {
    const results = [{}, {}, { stream: 's', time: 1 }];
    const ann = client('http://127.0.0.1/live', {
      fetch: async () => Response.json({ belfry: 1, results }),
    });
    for (const text of ['one', 'two', 'three']) ann.broker.publish('room/1/say', text);
    await until(() => expect(ann.status().unsent).toBe(0));
    expect([kept(ann.broker), ann.errors]).toEqual([['one', 'two', 'three'], []]);
  });

  it("stands last until it is confirmed, and then in the server's order", async () => {
    const server = await startServer();
    const gate = deferred();
    const ann = client(server.url, {
      fetch: (url, init) =>
        init.method ? gate.promise.then(() => fetch(url, init)) : fetch(url, init),
    });
    await ann.join();
    ann.broker.publish('room/1/say', 'mine');
    server.broker.publish('room/1/say', 'before');
    await until(() => expect(kept(ann.broker)).toEqual(['before', 'mine']));
    gate.resolve();
    await until(() => expect(ann.status().unsent).toBe(0));
    server.broker.publish('room/1/say', 'after');
    await until(() => expect(kept(ann.broker)).toEqual(['before', 'mine', 'after']));
    expect(kept(server.broker)).toEqual(kept(ann.broker));
  });

  it('leaves all with the same last value when they write at once', async () => {
    const server = await startServer({}, { backlog: 1 });
    const all = range(4).map(() => client(server.url, {}, { backlog: 1 }));
    await Promise.all(all.map((each) => each.join()));
    all.forEach(({ broker }, n) => broker.publish('room/1/say', n));
    await until(() => all.forEach(({ heard }) => expect(heard).toHaveLength(4)));
    await until(() => all.forEach(({ status }) => expect(status().unsent).toBe(0)));
    for (const { broker } of all) expect(kept(broker)).toEqual(kept(server.broker));
  });

  it('waits for the stream of a subscriber from just before, which so hears the reply', async () => {
    const slowToListen = ({ method }: Request) => sleep(method === 'GET' ? 50 : 0);
    const server = await startServer({
      authorize: (request) => slowToListen(request).then(() => ({ read: 'room', write: 'room' })),
    });
    server.broker.subscribe('room/ask', () => void server.broker.publish('room/reply', 42));
    const ann = client(server.url);
    const reply = ann.broker.next('room/reply');
    ann.broker.publish('room/ask');
    expect((await reply).payload).toBe(42);
  });

  it('waits while offline, and a retry makes no duplicate', async () => {
    const server = await startServer();
    let answersToLose = 2;
    const ann = client(server.url, {
      async fetch(url, init) {
        const response = await fetch(url, init);
        if (init.method && answersToLose-- > 0) throw new TypeError('the answer was lost');
        return response;
      },
    });
    await ann.join();
    const restore = await outage(server, ann);
    for (const n of range(3)) ann.broker.publish('room/1/say', n);
    expect(ann.status().unsent).toBe(3);
    await restore();
    await until(() => expect(ann.status().unsent).toBe(0));
    expect(answersToLose).toBeLessThan(0);
    expect([kept(server.broker), kept(ann.broker), ann.heard]).toEqual(Array(3).fill(range(3)));
  });

  it('says once that a URL takes no messages, and keeps trying', async () => {
    const fetch = vi.fn(async () => new Response('<html>', { status: 404 }));
    const ann = client('http://127.0.0.1/wrong', { fetch });
    ann.broker.publish('room/1/say', 'hi');
    await until(() => expect(fetch.mock.calls.length).toBeGreaterThan(2));
    expect(ann.errors.map(({ message }) => message)).toEqual(['The server answered 404.']);
    expect(ann.status()).toMatchObject({ state: 'reconnecting', unsent: 1 });
  });

  it('is slowed down to the rate that the server allows, and none is lost', async () => {
    vi.useFakeTimers();
    const { broker, endpoint } = served({ limits: { rate: 100 } }, { backlog: 300 });
    const ann = client('http://127.0.0.1/live', {
      fetch: (url, init) => endpoint.fetch(new Request(url, init)),
    });
    for (const n of range(250)) ann.broker.publish('room/1/say', n);
    await vi.advanceTimersByTimeAsync(900);
    expect([kept(broker).length, ann.status().unsent]).toEqual([100, 150]);
    await vi.advanceTimersByTimeAsync(700);
    expect(kept(broker)).toEqual(range(250));
    expect(ann.errors).toEqual([]);
  });
});

describe('a publish that is refused', () => {
  it.each([
    ['forbidden', 'room/1/topic', 'text'],
    ['invalid-payload', 'room/1/say', 5],
    ['unserializable', 'room/1/say', () => {}],
    ['transport', 'room/1/say', 'long'.repeat(500)],
  ])('is reported as %s and withdrawn, and those around it go on', async (code, topic, bad) => {
    const server = await startServer({ schemas: { room: z.string() }, limits: { body: 1000 } });
    const ann = client(server.url);
    await ann.join();
    ann.broker.publish('room/1/say', 'before');
    ann.broker.publish(topic, bad);
    ann.broker.publish('room/1/say', 'after');
    await until(() => expect(ann.status().unsent).toBe(0));
    expect([kept(ann.broker), kept(server.broker)]).toEqual(Array(2).fill(['before', 'after']));
    expect(ann.reported()).toEqual([[code, topic]]);
    expect(ann.status().state).toBe('connected');
  });

  it('gives its room back to the value that it replaced', async () => {
    const server = await startServer();
    server.broker.publish('room/1/title', 'Lobby');
    const ann = client(server.url, {}, { backlog: 1 });
    await ann.join();
    ann.broker.publish('room/1/title', 'Mine');
    expect(kept(ann.broker)).toEqual(['Mine']);
    await until(() => expect(kept(ann.broker)).toEqual(['Lobby']));
  });

  it('stays if only its retry is refused, after the stream has brought it back', async () => {
    let allowed = true;
    const grant = { read: 'room', write: 'room' };
    const server = await startServer({ authorize: () => (allowed ? grant : null) });
    const ann = client(server.url, {
      async fetch(url, init) {
        const response = await fetch(url, init);
        if (!init.method || !allowed) return response;
        allowed = false;
        server.broker.publish('room/1/say', 'reply');
        await until(() => expect(ann.heard).toContain('reply'));
        throw new TypeError('the answer was lost');
      },
    });
    await ann.join();
    ann.broker.publish('room/1/say', 'accepted');
    await ann.reaches('failed');
    expect([kept(ann.broker), ann.errors]).toEqual([['accepted', 'reply'], []]);
  });

  it('fails with all that waits if authorize refuses twice, and a later one tries anew', async () => {
    let allowed = false;
    const server = await startServer({ authorize: () => (allowed ? { write: 'room' } : null) });
    const ann = client(server.url);
    for (const n of range(2)) ann.broker.publish('room/1/say', n);
    await ann.reaches('failed');
    expect([server.requests.length, kept(ann.broker)]).toEqual([2, []]);
    expect(ann.reported()).toEqual(Array(2).fill(['forbidden', 'room/1/say']));
    allowed = true;
    ann.broker.publish('room/1/say', 'later');
    await ann.reaches('connected');
    expect(kept(server.broker)).toEqual(['later']);
  });
});

describe('an outbox that fills up', () => {
  const big = 'x'.repeat(900_000);

  it('makes publishAndWait wait, and refuses past its bound', async () => {
    const { broker, endpoint } = served();
    let online = false;
    const ann = client('http://127.0.0.1/live', {
      fetch: (url, init) =>
        online ? endpoint.fetch(new Request(url, init)) : Promise.reject(new TypeError('offline')),
    });
    const receipts = range(38).map(() => ann.broker.publishAndWait('room/1/say', big));
    expect(await Promise.all(receipts.map(isSettled))).toEqual(range(38).map((n) => n < 9));
    ann.broker.publish('room/1/say', 'one too many');
    expect(ann.errors[0]!.message).toMatch(/too much is unsent/);
    expect(kept(ann.broker)).toHaveLength(38);
    online = true;
    expect((await Promise.all(receipts)).every(({ ok }) => ok)).toBe(true);
    await until(() => expect(kept(broker)).toHaveLength(38));
  });

  it('holds a drain until all is confirmed', async () => {
    const server = await startServer();
    const ann = client(server.url);
    for (const n of range(900)) ann.broker.publish('room/1/say', n);
    expect(await ann.broker.drain()).toMatchObject({ drained: true });
    expect(kept(server.broker).at(-1)).toBe(899);
  });

  it('is listed by a drain that runs out of time', async () => {
    const server = await startServer();
    server.proxy.down = true;
    const ann = client(server.url, {}, watched().broker);
    ann.broker.publish('room/1/say', 'stuck');
    const { drained, unprocessed } = await ann.broker.drain({ timeout: 20 });
    expect([drained, brief(unprocessed)]).toEqual([false, [['closed', 'stuck', undefined, true]]]);
  });

  it('is sent by close, which reports what it cannot send', async () => {
    const server = await startServer();
    const [ann, bob] = [client(server.url), client(server.url)];
    ann.broker.publish('room/1/say', 'bye');
    await ann.connection.close();
    expect([kept(server.broker), ann.errors]).toEqual([['bye'], []]);
    server.proxy.down = true;
    server.proxy.cut();
    bob.broker.publish('room/1/say', 'lost');
    await bob.connection.close();
    expect([bob.reported(), bob.status().state]).toEqual([[['closed', 'room/1/say']], 'local']);
  });

  it('is given up 5 s after close, if the server does not answer', async () => {
    vi.useFakeTimers();
    const ann = client('http://127.0.0.1/live', { fetch: () => new Promise(() => {}) });
    ann.broker.publish('room/1/say');
    const closed = ann.connection.close();
    await vi.advanceTimersByTimeAsync(5000);
    await closed;
    expect([ann.reported(), vi.getTimerCount()]).toEqual([[['closed', 'room/1/say']], 0]);
  });
});
