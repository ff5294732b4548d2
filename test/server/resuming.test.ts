import { describe, expect, it, vi } from 'vitest';
import { never, range, sleep } from '../support/helpers.js';
import { client, kept, outage, served, startServer, until } from './support.js';

describe('after a drop', () => {
  it('loses, repeats and reorders none of 20,000 messages each way through 50 cuts', async () => {
    const [total, cuts] = [20_000, 50];
    const server = await startServer({ limits: { rate: Infinity } }, { backlog: total });
    const up: unknown[] = [];
    server.broker.subscribe('room/up', (payload) => void up.push(payload));
    const ann = client(server.url, {}, { backlog: 10 });
    const echoes: unknown[] = [];
    ann.broker.subscribe('room/up', (payload) => void echoes.push(payload));
    await ann.join('room/down');

    const perRound = total / cuts;
    for (const round of range(cuts)) {
      // A round is over 100 kB. The cut falls anywhere in it: in a request, an answer or an event.
      const cut = new Promise<void>((resolve) => (server.proxy.onCut = resolve));
      server.proxy.cutAfter = 1 + ((round * 7919) % 100_000);
      for (const n of range(perRound)) {
        server.broker.publish('room/down', round * perRound + n);
        ann.broker.publish('room/up/say', round * perRound + n);
      }
      await cut;
      await until(() => expect(ann.heard.length).toBeGreaterThan(round * perRound));
    }
    await until(() => expect(ann.heard.length).toBeGreaterThanOrEqual(total));
    await until(() => expect(ann.status()).toMatchObject({ state: 'connected', unsent: 0 }));
    for (const each of [ann.heard, up, echoes]) expect(each).toEqual(range(total));
    expect(kept(ann.broker, 'room/up')).toEqual(range(total).slice(-10));
    expect([ann.errors, server.errors]).toEqual([[], []]);
  }, 180_000);

  it('resumes though it had heard nothing', async () => {
    const server = await startServer();
    const ann = client(server.url);
    await ann.join();
    const restore = await outage(server, ann);
    expect(ann.status().error?.code).toBe('transport');
    for (const n of range(3)) server.broker.publish(`room/${n % 2}`, n);
    await restore();
    expect([ann.heard, ann.errors]).toEqual([range(3), []]);
    expect(ann.states).toEqual(['connecting', 'connected', 'reconnecting', 'connected']);
  });

  it('gives history for a pattern that was first wanted during the outage', async () => {
    const server = await startServer();
    const ann = client(server.url);
    await ann.join('room/1');
    const restore = await outage(server, ann);
    await ann.join('room/2', 'reconnecting');
    for (const n of [1, 2]) server.broker.publish(`room/${n}`, n);
    await restore();
    expect([ann.heard, kept(ann.broker)]).toEqual([[1], [1, 2]]);
  });

  it('shows a history whole or not at all, wherever its stream is cut', async () => {
    const server = await startServer();
    for (const n of range(50)) server.broker.publish('room/1', n);
    server.proxy.cutAfter = 3000;
    const ann = client(server.url);
    await ann.join('room', 'reconnecting');
    expect(kept(ann.broker)).toEqual([]);
    await ann.reaches('connected');
    expect([ann.heard, kept(ann.broker)]).toEqual([[], range(50)]);
  });

  it('gives what there is, and a gap, after an outage longer than the backlog', async () => {
    const server = await startServer({}, { backlog: 3 });
    const ann = client(server.url);
    await ann.join();
    let restore = await outage(server, ann);
    for (const n of range(3)) server.broker.publish('room/1', n);
    await restore();
    expect(ann.errors).toEqual([]);
    restore = await outage(server, ann);
    for (const n of range(4)) server.broker.publish('room/1', 10 + n);
    await restore();
    expect(ann.heard).toEqual([0, 1, 2, 11, 12, 13]);
    expect(ann.reported()).toEqual([['gap', 'room/1']]);
    await (
      await outage(server, ann)
    )();
    expect(ann.errors).toHaveLength(1);
  });

  it('gives a gap for a topic with no backlog, only if it had a message', async () => {
    const server = await startServer({}, { backlog: 0 });
    const ann = client(server.url);
    await ann.join();
    server.broker.publish('room/1', 'heard');
    await until(() => expect(ann.heard).toEqual(['heard']));
    const restore = await outage(server, ann);
    server.broker.publish('room/2', 'missed');
    await restore();
    expect(ann.reported()).toEqual([['gap', 'room/2']]);
  });

  it('gives a gap once the server has forgotten which topics lost messages', async () => {
    const server = await startServer({}, { backlog: 0 });
    const ann = client(server.url);
    await ann.join('room/first');
    const restore = await outage(server, ann);
    server.broker.publish('room/first', 'missed');
    for (const n of range(50_001)) server.broker.publish(`room/${n}`);
    await restore();
    expect(ann.reported()).toEqual([['gap', 'room/first']]);
  });

  it('gives what a restarted server has, and a gap', async () => {
    const [first, second] = [await startServer(), await startServer()];
    const ann = client(first.url);
    await ann.join();
    first.broker.publish('room/1', 'before');
    await until(() => expect(ann.heard).toEqual(['before']));
    const restore = await outage(first, ann);
    second.broker.publish('room/1', 'after');
    first.proxy.target = second.port;
    await restore();
    expect(ann.heard).toEqual(['before', 'after']);
    expect(kept(ann.broker)).toEqual(['before', 'after']);
    expect(ann.reported()).toEqual([['gap', 'room']]);
  });

  it('goes on with no gap at a new endpoint of the same broker, as after a hot reload', async () => {
    let server = served();
    const ann = client('http://127.0.0.1/live', {
      fetch: (url, init) => server.endpoint.fetch(new Request(url, init)),
    });
    await ann.join();
    await server.endpoint.close();
    server.broker.publish('room/1', 'between');
    await ann.reaches('reconnecting');
    server = served({}, server.broker);
    await ann.reaches('connected');
    expect([ann.heard, ann.reported()]).toEqual([['between'], []]);
  });
});

describe('noticing and retrying', () => {
  it('takes a missing heartbeat for a drop', async () => {
    const server = await startServer({ limits: { heartbeat: 200 } });
    const ann = client(server.url);
    await ann.join();
    server.proxy.stall();
    server.broker.publish('room/1', 'stuck');
    await until(() => expect(ann.heard).toEqual(['stuck']));
    expect(ann.states).toContain('reconnecting');
  });

  it('keeps a quiet stream, and renews it unnoticed after 10 minutes', async () => {
    vi.useFakeTimers();
    const authorize = vi.fn(() => ({ read: 'room' }));
    const { broker, endpoint } = served({ authorize }, { backlog: 0 });
    const ann = client('http://127.0.0.1/live', {
      fetch: (url, init) => (broker.publish('room/1', 0), endpoint.fetch(new Request(url, init))),
    });
    ann.broker.subscribe('room', (payload) => ann.heard.push(payload));
    await vi.advanceTimersByTimeAsync(599_000);
    expect(authorize).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(2000);
    expect(authorize).toHaveBeenCalledTimes(2);
    expect([ann.heard, ann.errors, ann.states]).toEqual([[0], [], ['connecting', 'connected']]);
  });

  it('backs off with jitter, up to 30 s, with fresh headers each time', async () => {
    vi.useFakeTimers();
    const tries: [number, string | null][] = [];
    let token = 0;
    const ann = client('http://127.0.0.1/live', {
      headers: async () => ({ token: `${token++}` }),
      fetch(_, { headers }) {
        tries.push([Date.now(), new Headers(headers).get('token')]);
        throw new TypeError('offline');
      },
    });
    ann.broker.subscribe('room', () => {});
    await vi.advanceTimersByTimeAsync(600_000);
    const waits = tries.slice(1).map(([time], n) => time - tries[n]![0]);
    expect(waits[0]).toBeLessThanOrEqual(250);
    expect(Math.min(...waits.slice(8))).toBeGreaterThanOrEqual(7500);
    expect(Math.max(...waits)).toBeLessThanOrEqual(30_000);
    expect(new Set(waits.slice(8)).size).toBeGreaterThan(5);
    expect(tries.map(([, each]) => +each!)).toEqual(range(tries.length));
    expect(ann.errors).toEqual([]);
  });

  it.each(['online', 'pageshow', 'visibilitychange'])('tries at once on %s', async (type) => {
    vi.useFakeTimers();
    const page = new EventTarget();
    vi.stubGlobal('document', page);
    vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
    const fetch = vi.fn(() => Promise.reject(new TypeError('offline')));
    const ann = client('http://127.0.0.1/live', { fetch });
    ann.broker.subscribe('room', () => {});
    ann.broker.publish('room/1/say');
    await vi.advanceTimersByTimeAsync(100_000);
    fetch.mockClear();
    page.dispatchEvent(new Event(type));
    await vi.advanceTimersByTimeAsync(0);
    expect(fetch).toHaveBeenCalledTimes(2);
  });

  it.each([{ fetch: never }, { headers: never }])('is ready in bounded time: %o', async (hang) => {
    vi.useFakeTimers();
    const ann = client('http://127.0.0.1/live', { fetch: never, ...hang });
    ann.broker.subscribe('room', () => {});
    await vi.advanceTimersByTimeAsync(10_000);
    await ann.connection.ready;
    expect(ann.status().state).toBe('connecting');
    await vi.advanceTimersByTimeAsync(20_001);
    expect(ann.status().state).toBe('reconnecting');
    await ann.connection.close();
    expect([vi.getTimerCount(), ann.status().state]).toEqual([0, 'local']);
  });

  it('says once that a URL gives no stream, and keeps trying', async () => {
    const fetch = vi.fn(async () => new Response('<html>', { status: 404 }));
    const ann = client('http://127.0.0.1/wrong', { fetch });
    await ann.join('room', 'reconnecting');
    await until(() => expect(fetch.mock.calls.length).toBeGreaterThan(2));
    expect(ann.errors.map(({ message }) => message)).toEqual(['The server answered 404.']);
  });

  it('ends the stream when its broker closes', async () => {
    const server = await startServer();
    const ann = client(server.url);
    await ann.join();
    ann.broker.close();
    await until(() => expect(server.broker.subscribers()).toEqual([]));
    await sleep(20);
    expect(server.requests).toHaveLength(1);
  });
});
