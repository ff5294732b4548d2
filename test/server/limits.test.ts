import { describe, expect, it, vi } from 'vitest';
import { deferred, range, thrownBy } from '../support/helpers.js';
import { runNode } from '../support/run-node.js';
import {
  client,
  kept,
  listenRequest,
  postRequest,
  readEvents,
  served,
  startServer,
  submission,
  until,
} from './support.js';

const HERE = 'http://127.0.0.1/live';
const read = async (response: Response) => ({
  status: response.status,
  ...(await response.json()),
});

describe('the limits of a request', () => {
  it('refuse a body over 1 MB by its length, before authorize', async () => {
    const authorize = vi.fn(() => ({}));
    const { direct } = await startServer({ authorize });
    const answer = await read(await fetch(postRequest(direct, ' '.repeat(2 ** 20 + 1))));
    expect(answer).toMatchObject({
      status: 413,
      error: { message: expect.stringMatching(/over 1048576 bytes/) },
    });
    expect(authorize).not.toHaveBeenCalled();
  });

  it('stop reading a body that has no length and no end', async () => {
    let pulled = 0;
    const body = new ReadableStream({
      pull: (to) => (pulled++, to.enqueue(new Uint8Array(65_536))),
    });
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      duplex: 'half',
    };
    const response = await served().endpoint.fetch(new Request(HERE, { ...init, body }));
    expect([response.status, pulled < 20]).toEqual([413, true]);
  });

  it.each([
    ['nested over 64', [...range(65).map((n) => [n + 1]), 0]],
    ['nested|stack', [...range(50_000).map((n) => [n + 1]), 0]],
    ['empty array slots|Invalid', [[-7, 200_000_000]]],
    ['over 2097152 values', [Array(100).fill(1), 'x'.repeat(100_000)]],
    ['shared references', [...range(40).map((n) => [n + 1, n + 1]), 0]],
    ['__proto__', JSON.parse('[{"__proto__":1},{}]')],
  ])('refuse a payload with "%s", and take the next', async (text, payload) => {
    const { broker, direct } = await startServer();
    const messages = [
      { ...submission('room/1/say', 0), payload },
      submission('room/1/say', 'ok', 2),
    ];
    const { results } = await read(await fetch(postRequest(direct, { messages })));
    expect(results[0].error.code).toBe('invalid-payload');
    expect(results[0].error.message).toMatch(new RegExp(text));
    expect(kept(broker)).toEqual(['ok']);
  });

  it.each([
    [{ listen: range(1001) }, 413, /over 1000 patterns/],
    [{ listen: range(200).map((n) => `${n}${'/a'.repeat(60)}`) }, 413, /over 8000 segments/],
    [{ listen: ['a//b'] }, 400, /Invalid topic/],
    [{ listen: ['a'], cursors: [{ patterns: ['a'], position: { a: 'b' } }] }, 400, /position/],
    [{ messages: range(1001) }, 413, /over 1000 messages/],
    [{ messages: [{ topic: 'a' }] }, 400, /key/],
    [{ belfry: 2 }, 400, /update Belfry/],
    ['{', 400, /not JSON/],
  ])('name what is wrong with it (%#)', async (body, status, message) => {
    const answer = await read(await fetch(postRequest((await startServer()).direct, body)));
    expect(answer.status).toBe(status);
    expect(answer.error.message).toMatch(message);
  });

  it('allow each sender 1,000 publishes a second, whatever keys it uses', async () => {
    vi.useFakeTimers();
    const { endpoint } = served();
    let keys = 0;
    const send = async (user: string, count: number) => {
      const key = `key ${keys++}`;
      const messages = range(count).map((n) => submission('room/1/say', n, n, key));
      const request = postRequest(HERE, { messages }, { 'x-user': user });
      const { status, results, retryAfter } = await read(await endpoint.fetch(request));
      return [status, results.length, retryAfter];
    };
    expect(await send('ann', 900)).toEqual([200, 900, undefined]);
    expect(await send('ann', 300)).toEqual([429, 100, 200]);
    expect(await send('bob', 1000)).toEqual([200, 1000, undefined]);
    vi.advanceTimersByTime(200);
    expect(await send('ann', 201)).toEqual([429, 200, 1]);
  });

  it('must be numbers', () => {
    expect(thrownBy(() => served({ limits: { rate: 0 } })).message).toMatch(/limits.rate/);
  });
});

describe('a stream', () => {
  it('tells proxies not to buffer', async () => {
    const response = await fetch(listenRequest((await startServer()).direct, { listen: ['room'] }));
    readEvents(response);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
  });

  it('carries a history that is larger than what may be queued', async () => {
    const server = await startServer({ limits: { queued: 1000 } });
    for (const n of range(100)) server.broker.publish('room/1', `${n}`.repeat(5000));
    const ann = client(server.url);
    await ann.join();
    expect([kept(ann.broker).length, server.requests.length]).toEqual([100, 1]);
  });

  it('is ended for a client that falls behind, which resumes with nothing lost', async () => {
    const server = await startServer({ limits: { queued: 100_000 } }, { backlog: 1000 });
    const ann = client(server.url);
    await ann.join();
    const texts = range(1000).map((n) => `${n}`.padEnd(1000));
    for (const text of texts) server.broker.publish('room/1', text);
    await until(() => expect(ann.heard.length).toBe(1000));
    expect([ann.heard, ann.errors]).toEqual([texts, []]);
    expect(server.requests.length).toBeGreaterThan(1);
  });

  it('leaves no subscriber or timer, however its client goes', async () => {
    vi.useFakeTimers();
    let gate = Promise.resolve();
    const { broker, endpoint } = served({ authorize: () => gate.then(() => ({ read: 'room' })) });
    const open = (signal?: AbortSignal) =>
      endpoint.fetch(listenRequest(HERE, { listen: ['room'] }, signal && { signal }));
    const left = () => [broker.subscribers().length, vi.getTimerCount()];

    const cancelled = await open();
    expect(left()).toEqual([1, 2]);
    await cancelled.body!.cancel();
    expect(left()).toEqual([0, 0]);

    const aborted = new AbortController();
    await open(aborted.signal);
    aborted.abort();
    expect(left()).toEqual([0, 0]);

    const unread = await open();
    await vi.advanceTimersByTimeAsync(602_000);
    expect(left()).toEqual([0, 0]);
    await expect(unread.text()).rejects.toThrow('cut off');

    const closed = readEvents(await open());
    const slow = deferred();
    gate = slow.promise;
    const late = open();
    await endpoint.close();
    slow.resolve();
    expect([(await late).status, ...left()]).toEqual([503, 0, 0]);
    await vi.advanceTimersByTimeAsync(0);
    expect(closed.ended).toBe(true);
  });

  it('is never made for a client that leaves in the middle of authorize', async () => {
    const slow = deferred();
    const server = await startServer({ authorize: () => slow.promise.then(() => ({ read: '*' })) });
    const events: string[] = [];
    server.broker.observe(({ type }) => events.push(type));
    const ann = client(server.direct);
    ann.broker.subscribe('room', () => {});
    await until(() => expect(server.requests).toHaveLength(1));
    await ann.connection.close();
    await until(() => expect(server.requests[0]!.signal.aborted).toBe(true));
    slow.resolve();
    await new Promise(setImmediate);
    expect([events, server.errors]).toEqual([[], []]);
  });
});

it('serves 1,000 clients, one of which never reads, in a 256 MB heap', async () => {
  const output = await runNode(
    `import { once } from 'node:events';
     import { get } from 'node:http';
     import { createBroker } from '@belfry/core';
     import { serve } from '@belfry/core/server';
     import { serve as listen } from '@hono/node-server';

     const broker = createBroker({ backlog: { room: 100 } });
     const endpoint = serve(broker, { authorize: () => ({ read: '*' }) });
     const http = listen({ fetch: endpoint.fetch, hostname: '127.0.0.1', port: 0 });
     await once(http, 'listening');
     const until = async (done) => { while (!done()) await new Promise((go) => setTimeout(go, 5)); };
     const open = async (listen) => {
       const path = '/?belfry=' + encodeURIComponent(JSON.stringify({ belfry: 1, listen }));
       const request = get({ host: '127.0.0.1', port: http.address().port, path, agent: false });
       return (await once(request, 'response'))[0].on('error', () => {});
     };
     console.error = () => {};

     const deaf = (await open(['room', 'flood'])).pause();
     const readers = [];
     let heard = 0;
     for (let n = 0; n < 999; n += 37) {
       const some = Array.from({ length: 37 }, (_, m) => open(['room', 'user/' + (n + m)]));
       readers.push(...(await Promise.all(some)));
     }
     for (const each of readers) each.on('data', (data) => data.forEach((b) => b === 33 && heard++));

     let cutAt;
     for (let round = 1; round <= 3; round++) {
       for (let n = 0; n < 300; n++) {
         broker.publish('flood', Buffer.alloc(100_000, 97 + (n % 26)).toString());
         if (n % 10 === 0) await new Promise(setImmediate);
       }
       broker.publish('room', '!');
       await until(() => heard === round * 999);
       if (!broker.topics().includes('flood')) cutAt ??= round;
     }
     const connections = () => new Promise((done) => http.getConnections((_, n) => done(n)));
     while ((await connections()) > 999) await new Promise((go) => setTimeout(go, 50));
     // What waits for a client is bytes, which the heap's limit does not count.
     gc();
     await new Promise(setImmediate);
     gc();
     const small = process.memoryUsage().arrayBuffers < 30e6;
     for (const each of [deaf, ...readers]) each.destroy();
     await until(() => !broker.subscribers().length);
     // The endpoint stays open: the process can end only if no timer is left.
     http.close();
     console.log(JSON.stringify({ heard, cutAt, small }));`,
    ['--max-old-space-size=256', '--expose-gc'],
  );
  expect(JSON.parse(output)).toEqual({ heard: 2997, cutAt: 1, small: true });
});
