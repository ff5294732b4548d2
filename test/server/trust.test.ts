import { createBroker } from '@belfry/core';
import { serve } from '@belfry/core/server';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { range, thrownBy } from '../support/helpers.js';
import {
  client,
  kept,
  listenRequest,
  outage,
  postRequest,
  readEvents,
  served,
  startServer,
  submission,
  until,
} from './support.js';

const listen = async (url: string, fields: object, init?: RequestInit) =>
  readEvents(await fetch(listenRequest(url, fields, init)));

async function post(url: string, messages: object[], headers?: object) {
  const response = await fetch(postRequest(url, { messages }, headers));
  return { status: response.status, ...(await response.json()) };
}

describe('authorize', () => {
  it('is required', () => {
    const error = thrownBy(() => serve(createBroker(), {} as never));
    expect(error.message).toMatch(/^Invalid authorize/);
  });

  it('runs for every request, and a position opens nothing without it', async () => {
    let grant: object | null = { read: 'room', write: 'room' };
    const authorize = vi.fn(() => grant);
    const { broker, direct } = await startServer({ authorize });
    const { position } = await (await listen(direct, { listen: ['room'] })).first('ready');
    await post(direct, [submission('room/1', 'secret')]);
    expect(authorize).toHaveBeenCalledTimes(2);

    const resume = { listen: ['room'], cursors: [{ patterns: ['*'], position }], handover: true };
    grant = { read: 'room/2' };
    const narrowed = await listen(direct, resume);
    await narrowed.first('ready');
    expect(narrowed.text).not.toContain('secret');
    grant = null;
    expect((await fetch(listenRequest(direct, resume))).status).toBe(403);
    expect((await post(direct, [submission('room/1', 'more', 2)])).status).toBe(403);
    expect(kept(broker)).toEqual(['secret']);
  });

  it.each([
    () => Promise.reject(new Error('password hunter2')),
    () => ({ read: ['a//hunter2'] }),
    () => ({ read: 'room', expires: 'hunter2' }),
    () => true,
  ])('that fails is reported, and tells the client nothing (%#)', async (authorize) => {
    const { direct, errors } = await startServer({ authorize: authorize as never });
    const response = await fetch(listenRequest(direct, { listen: ['room'] }));
    expect([response.status, errors.length]).toEqual([500, 1]);
    expect(await response.text()).not.toContain('hunter2');
  });

  it.each([
    [5000, 5000],
    [Infinity, 600_000],
  ])('with %d ms to live ends a stream after %d', async (life, end) => {
    vi.useFakeTimers();
    const { broker, endpoint } = served({
      authorize: () => ({ read: 'room', expires: Date.now() + life }),
    });
    const request = listenRequest('http://127.0.0.1/', { listen: ['room'] });
    const stream = readEvents(await endpoint.fetch(request));
    await vi.advanceTimersByTimeAsync(end - 1);
    broker.publish('room', 'in time');
    expect(stream.ended).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    broker.publish('room', 'too late');
    await vi.advanceTimersByTimeAsync(1);
    expect([stream.ended, stream.all('message').map(({ json }) => json)]).toEqual([
      true,
      ['in time'],
    ]);
  });

  it('refuses a grant that has expired', async () => {
    const { direct } = await startServer({ authorize: () => ({ write: '*', expires: 1.8e9 }) });
    expect(await post(direct, [])).toMatchObject({
      status: 403,
      error: { message: expect.stringMatching(/in ms/) },
    });
  });

  it('is asked again at each expiry, and the client notices nothing', async () => {
    let short = 3;
    const authorize = () => ({ read: 'room', expires: Date.now() + (short-- > 0 ? 1500 : 1e6) });
    const server = await startServer({ authorize }, { backlog: 0 });
    const ann = client(server.url);
    await ann.join();
    let count = 0;
    const timer = setInterval(() => server.broker.publish('room/1', count++), 2);
    await until(() => expect(short).toBeLessThan(0)).finally(() => clearInterval(timer));
    await until(() => expect(ann.heard).toEqual(range(count)));
    expect([ann.states, ann.errors]).toEqual([['connecting', 'connected'], []]);
  });

  it.each([
    [2, 'connected', []],
    [3, 'failed', [['forbidden', undefined]]],
  ])('that takes token %d leaves a client %s after two tries', async (good, state, reported) => {
    const server = await startServer({
      authorize: ({ headers }) => (headers.get('token') === `${good}` ? { read: 'room' } : null),
    });
    let token = 0;
    const ann = client(server.url, { headers: async () => ({ token: `${++token}` }) });
    await ann.join('room', state);
    await ann.connection.ready;
    expect([token, ann.reported()]).toEqual([2, reported]);
    expect(ann.status().error).toBe(ann.errors[0]);
  });

  it.each(['reads', 'writes'])('fails no client that %s by refusals far apart', async (what) => {
    const server = await startServer();
    const statuses = [403, 503, 403];
    const ann = client(server.url, {
      fetch: async (url, init) =>
        statuses.length ? new Response(null, { status: statuses.shift()! }) : fetch(url, init),
    });
    if (what === 'reads') await ann.join();
    ann.broker.publish('room/1/say', 'hi');
    await until(() => expect(ann.status().unsent).toBe(0));
    expect([kept(server.broker), ann.errors]).toEqual([['hi'], []]);
  });
});

describe('a grant', () => {
  it('of a number opens nothing below the string of its digits', async () => {
    const { broker, direct } = await startServer({ authorize: () => ({ read: [7] }) });
    broker.publish('7/secret', 'hidden');
    broker.publish(7, 'shown');
    const stream = await listen(direct, { listen: ['*/*', '*/secret', '*'] });
    expect((await stream.first('ready')).granted).toEqual([[], [], [7]]);
    expect(stream.all('history').map(({ json }) => json)).toEqual(['shown']);
  });

  it('allows nothing that it does not list', async () => {
    const { broker, direct } = await startServer({ authorize: () => ({}) });
    broker.publish('room', 'secret');
    const stream = await listen(direct, { listen: ['*', '/', 'room'] });
    expect((await stream.first('ready')).granted).toEqual([[], [], []]);
    expect(stream.text).not.toContain('secret');
    const { results } = await post(direct, [submission('room', 1)]);
    expect([results[0].error.code, kept(broker)]).toEqual(['forbidden', ['secret']]);
  });

  it('checks each message by its own topic', async () => {
    const { broker, direct } = await startServer();
    const topics = [
      'room/1/say',
      'room/1',
      'room/1/sayx',
      'rooms/1/say',
      'room/*/say',
      'room//say',
      {},
    ];
    const { results } = await post(
      direct,
      [...topics, '/room/2/say/x'].map((topic, n) => submission(topic, n, n)),
    );
    expect(results.map(({ error }: never) => (error as { code: string })?.code)).toEqual([
      undefined,
      ...Array(3).fill('forbidden'),
      ...Array(3).fill('invalid-topic'),
      undefined,
    ]);
    expect(kept(broker)).toEqual([0, 7]);
  });

  it('gives a wider pattern the granted part, and one outside it an error of its own', async () => {
    const server = await startServer({ authorize: () => ({ read: ['room/*/say'] }) });
    const publish = (text: string) => {
      for (const topic of ['room/1/admin', 'room/1', 'staff', 'room/1/say']) {
        server.broker.publish(topic, `${text} ${topic}`);
      }
    };
    publish('old');
    const ann = client(server.url, { topics: '*' });
    await ann.join('staff', 'failed');
    await ann.join('room');
    await (
      await outage(server)
    )();
    await until(() => expect(ann.states).toContain('failed'));
    await ann.reaches('connected', 'room');
    publish('new');
    await until(() => expect(kept(ann.broker)).toEqual(['old room/1/say', 'new room/1/say']));
    expect(ann.reported()).toEqual([['forbidden', 'staff']]);
  });

  it('that has grown by the next stream brings the history of its new part', async () => {
    let read = 'room/1';
    const server = await startServer({ authorize: () => ({ read }) });
    server.broker.publish('room/2', 'old');
    const ann = client(server.url);
    await ann.join();
    read = 'room';
    await (
      await outage(server, ann)
    )();
    expect([kept(ann.broker), ann.heard]).toEqual([['old'], []]);
  });

  it('hides other topics from positions and gaps: 1,000 secrets change no byte', async () => {
    async function transcript(secrets: number) {
      vi.useFakeTimers({ now: 1.8e12 });
      const { broker, endpoint } = served({}, { backlog: 2 });
      const open = async (fields: object) =>
        readEvents(await endpoint.fetch(listenRequest('http://127.0.0.1/', fields)));
      const step = async (text: string) => {
        for (const n of range(secrets)) broker.publish(`secret/${n % 7}`, n);
        if (secrets) broker.clearBacklog('secret/3', { everywhere: true });
        // Time passes, as it does for a real clock.
        await vi.advanceTimersByTimeAsync(100);
        broker.publish('room/1', text);
        await vi.advanceTimersByTimeAsync(100);
      };
      await step('history');
      const first = await open({ listen: ['*'] });
      await step('live');
      const { position } = first.all('ready')[0];
      await step('missed');
      const second = await open({ listen: ['*'], cursors: [{ patterns: ['*'], position }] });
      await vi.advanceTimersByTimeAsync(15_000);
      vi.useRealTimers();
      expect(second.all('message')).toHaveLength(2);
      const start = first.all('history')[0].arrived;
      return (first.text + second.text)
        .replaceAll(first.all('open')[0].run, 'run')
        .replace(/\d{16}/g, (time) => `${+time - start}`);
    }
    expect(await transcript(1000)).toBe(await transcript(0));
  });
});

describe('what a client claims', () => {
  it('sets no sender, order, place or recipient, and brings no history or clear', async () => {
    const { broker, direct } = await startServer();
    const events: string[] = [];
    broker.publish('room/1/say', 'first');
    broker.observe((event) => events.push(`${event.type} ${'to' in event}`));
    const place = { stream: 'mine', sequence: 0, time: 0 };
    const claims = { sender: 'admin', time: 0, at: 0, place, to: 'panel', restored: 1, input: 1 };
    const body = {
      type: 'history',
      clears: [{ pattern: '*', origin: 'x', time: 4e15 }],
      messages: [
        { ...submission('room/1/say', 'early', 9), ...claims, age: 1e300 },
        { ...submission('room/1/say', 'late', 3), time: 4e15, age: -1e300 },
      ],
    };
    await fetch(postRequest(direct, body, { 'x-user': 'mallory' }));
    await post(direct, [{ ...submission('room/1/say', 'nameless', 4), sender: 'admin' }]);
    broker.publish('room/1/say', 'last');
    expect(broker.backlog().map(({ payload, sender }) => [payload, sender])).toEqual([
      ['first', undefined],
      ['early', 'mallory'],
      ['late', 'mallory'],
      ['nameless', undefined],
      ['last', undefined],
    ]);
    expect(events).toEqual(Array(4).fill('publish false'));
  });

  it("cannot suppress, replace or pose as another's message, even as the same sender", async () => {
    const server = await startServer();
    const headers = { 'x-user': 'guest' };
    const [ann, bob] = [client(server.url, { headers }), client(server.url)];
    await Promise.all([ann.join(), bob.join()]);
    const spy = await listen(server.direct, { listen: ['room'] });
    ann.broker.publish('room/1/say', 'one');
    const { origin, sequence } = await spy.first('message');
    const { run } = await spy.first('open');
    const forged = [origin, origin.slice(1), run].flatMap((key) =>
      [sequence, sequence + 1].map((n) => ({
        ...submission('room/1/say', 'fake', n, key),
        origin,
      })),
    );
    await post(server.direct, forged, headers);
    await until(() => expect(ann.heard).toHaveLength(7));
    ann.broker.publish('room/1/say', 'two');
    const all = ['one', ...Array(6).fill('fake'), 'two'];
    await until(() => expect(bob.heard).toEqual(all));
    expect([ann.heard, kept(ann.broker), kept(server.broker)]).toEqual([all, all, all]);
  });

  it('hears no message with a to, whatever ids the server has', async () => {
    const server = await startServer();
    const ann = client(server.url);
    await ann.join();
    server.broker.publish('room/1', 'private', { to: server.broker.subscribers()[0]!.id });
    server.broker.publish('room/1', 'public');
    await until(() => expect(ann.heard).toEqual(['public']));
  });

  it('is told nothing of what a schema throws', async () => {
    const validate = () => Promise.reject(new Error('hunter2'));
    const throwing = { '~standard': { version: 1 as const, vendor: 'test', validate } };
    const { direct, errors } = await startServer({ schemas: { room: throwing } });
    const { results } = await post(direct, [submission('room/1/say', 'hi')]);
    expect(results).toEqual([{ error: { code: 'invalid-payload', message: 'a schema failed' } }]);
    expect(errors).toMatchObject([{ cause: { message: 'hunter2' } }]);
  });

  it('passes the schemas, and the others get what they made of it', async () => {
    const schemas = { 'room/*/say': z.object({ text: z.string().trim() }) };
    const { broker, direct, reported } = await startServer({ schemas });
    const { results } = await post(direct, [
      submission('room/1/say', { text: 5 }, 1),
      submission('room/1/say', { text: ' hi ', admin: true }, 2),
    ]);
    expect(results[0].error).toMatchObject({
      code: 'invalid-payload',
      message: expect.stringMatching(/string/),
    });
    expect([kept(broker), reported()]).toEqual([
      [{ text: 'hi' }],
      [['invalid-payload', 'room/1/say']],
    ]);
  });
});

describe("another site's page", () => {
  const other = 'https://other.example';

  it.each([
    [{ origin: other }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: other, 'sec-fetch-site': 'cross-site' }, 403],
    [{ origin: 'http://127.0.0.1:1', 'sec-fetch-site': 'same-site' }, 403],
    [{ origin: 'https://app.example.other.example' }, 403],
    [{ 'content-type': 'text/plain' }, 415],
    [{ origin: 'https://app.example', 'sec-fetch-site': 'cross-site' }, 200],
    [{ origin: 'https://proxied.example', 'sec-fetch-site': 'same-origin' }, 200],
    [{ origin: 'https://proxied.example', 'x-forwarded-host': 'proxied.example' }, 200],
    [{}, 200],
  ])('with %o gets %d for a POST', async (headers, status) => {
    const authorize = vi.fn(() => ({ write: 'room' }));
    const { broker, direct } = await startServer({ authorize, origins: ['https://app.example'] });
    expect(await post(direct, [submission('room', 1)], headers)).toMatchObject({ status });
    expect([kept(broker).length, authorize.mock.calls.length]).toEqual(
      Array(2).fill(+(status === 200)),
    );
  });

  it('gets CORS headers only if its origin is allowed', async () => {
    const { direct } = await startServer({ origins: ['https://app.example'] });
    const allowed = async (origin: string) =>
      (await fetch(direct, { method: 'OPTIONS', headers: { origin } })).headers.get(
        'access-control-allow-origin',
      );
    expect(await allowed('https://app.example')).toBe('https://app.example');
    expect(await allowed(other)).toBe(null);
    expect(await allowed(new URL(direct).origin)).toBe(null);
  });

  it.each(['*', 'app.example', 'https://app.example/', 'null'])(
    'cannot be allowed as %s',
    (one) => {
      expect(thrownBy(() => served({ origins: [one] })).code).toBe('invalid-option');
    },
  );
});
