import { escapeSegment, type Topic } from '@belfry/core';
import { bridge } from '@belfry/core/bridge';
import { nats, type NatsOptions } from '@belfry/core/nats';
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { headers, type NatsConnection } from '@nats-io/nats-core';
import { connect } from '@nats-io/transport-node';
import { parse, stringify } from 'devalue';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { range, sleep, thrownBy } from '../../../../../test/support/helpers.js';
import { peer } from '../../../../../test/support/layers.js';
import { runNode } from '../../../../../test/support/run-node.js';
import { startNats } from '../../../../../test/support/nats-server.js';

let server: Awaited<ReturnType<typeof startNats>>;
const connections: NatsConnection[] = [];
const until = (check: () => unknown) => vi.waitFor(check, 20_000);

async function client(reconnectTimeWait = 50) {
  const connection = await connect({
    servers: server.servers,
    reconnectTimeWait,
    maxReconnectAttempts: -1,
  });
  connections.push(connection);
  return connection;
}

async function machine(
  options: Partial<NatsOptions>,
  topics: Topic[] = ['chat'],
  connection?: NatsConnection,
) {
  const local = peer({ backlog: 100_000 });
  const transport = nats(connection ?? (await client()), { prefix: 'app', ...options });
  const { ready, close } = bridge(local.broker, transport, { ...local.options, topics });
  await ready;
  return { ...local, close };
}

beforeEach(async () => void (server = await startNats()));
afterEach(async () => {
  await Promise.all(connections.splice(0).map((connection) => connection.close()));
  await server.stop();
});

describe.each([undefined, 'APP'])('with stream %s', (stream) => {
  test('two processes and a plain client talk, and the other process then exits', async () => {
    const here = await machine({ stream }, ['chat', 'chat/*', '*/room']);
    const plain = await client();
    const onWire: unknown[] = [];
    plain.subscribe('app.>', {
      callback: (_, message) => void onWire.push([message.subject, message.json()]),
    });
    await plain.flush();
    const other = runNode(`
      import { createBroker } from '@belfry/core';
      import { bridge } from '@belfry/core/bridge';
      import { nats } from '@belfry/core/nats';
      import { connect } from '@nats-io/transport-node';
      const connection = await connect({ servers: '${server.servers}' });
      const broker = createBroker();
      const link = bridge(broker, nats(connection, ${JSON.stringify({ prefix: 'app', stream })}), { topics: 'chat' });
      await link.ready;
      broker.publish('private', 'unlisted');
      broker.publish('chat/room', { text: 'hello' }, { sender: 'Zoë 100%' });
      console.log((await broker.next('chat/room')).payload.text);
      broker.publish('chat', 'bye');
      await link.close();
      await connection.close();`);
    await until(() => expect(here.heard).toHaveLength(1));
    plain.publish('app.chat.room', '{"text":"from a plain client"}');
    expect(await other).toBe('from a plain client');
    await until(() =>
      expect(onWire).toEqual([
        ['app.chat.room', { text: 'hello' }],
        ['app.chat.room', { text: 'from a plain client' }],
        ['app.chat', 'bye'],
      ]),
    );
    await until(() =>
      expect(here.heard).toEqual([{ text: 'hello' }, { text: 'from a plain client' }, 'bye']),
    );
    expect([here.broker.backlog()[0]!.sender, here.errors]).toEqual(['Zoë 100%', []]);
  });

  test('topics stay text, and messages come once, in order, with no echo', async () => {
    const [a, b] = [await machine({ stream }, ['/']), await machine({ stream }, ['/'])];
    const topics = [
      'a.b',
      'a/b',
      '/a/b',
      '>',
      'x y/\t',
      '日本語/😀',
      escapeSegment('*'),
      escapeSegment(''),
      1,
      '1',
      -2.5,
    ];
    for (const topic of topics) a.broker.publish(topic);
    for (const n of range(2000)) a.broker.publish('n', n);
    await until(() => expect(b.heard).toHaveLength(topics.length + 2000));
    expect(b.broker.backlog()).toEqual(a.broker.backlog());
    expect([a.heard.length, a.errors, b.errors]).toEqual([topics.length + 2000, [], []]);
  });

  test('what cannot be sent is reported with its topic, and the rest goes on', async () => {
    const [a, b] = [await machine({ stream }), await machine({ stream })];
    const long = `chat/${'\u3000'.repeat(500)}`;
    a.broker.publish('chat/bigint', 1n);
    a.broker.publish('chat/map', { inner: new Map() });
    a.broker.publish(long, 1);
    a.broker.publish('chat/big', 'x'.repeat(70_000));
    a.broker.publish('chat', 'fine');
    await until(() => expect(b.heard).toEqual(['fine']));
    expect(a.reported()).toEqual([
      ['unserializable', 'chat/bigint'],
      ['unserializable', 'chat/map'],
      ['transport', long],
      ['transport', 'chat/big'],
    ]);
    expect([a.errors[3]!.message, a.heard.length]).toEqual([
      expect.stringContaining('max_payload'),
      5,
    ]);
    await connections[0]!.close();
    a.broker.publish('chat/late', 1);
    await until(() => expect(a.reported().at(-1)).toEqual(['transport', 'chat/late']));
  });

  test('unreadable and newer messages are reported and skipped; version 1 is read', async () => {
    const a = await machine({ stream });
    const plain = await client();
    const send = (subject: string, body: string, fields: Record<string, string> = {}) => {
      const all = headers();
      for (const [name, value] of Object.entries(fields)) all.set(name, value);
      plain.publish(subject, body, { headers: all });
    };
    send('app.unlisted', 'not json');
    send('app.chat.broken', 'not json');
    send('app.chat.newer', '1', { 'Belfry-Version': '2' });
    send('app.chat.room', '{"n":1}', {
      'Belfry-Version': '1',
      'Belfry-Time': '1797700000000000',
      'Nats-Msg-Id': 'k3 1',
      'Belfry-Sender': 'Zo%C3%AB',
      'Belfry-Slash': '1',
    });
    await until(() =>
      expect(a.broker.backlog()).toEqual([
        { id: 1, topic: '/chat/room', payload: { n: 1 }, sender: 'Zoë' },
      ]),
    );
    expect(a.reported()).toEqual([
      ['invalid-frame', 'chat/broken'],
      ['newer-version', 'chat/newer'],
    ]);
  });

  test('a codec carries what JSON cannot', async () => {
    const codec = {
      encode: (payload: unknown) => stringify(payload),
      decode: (body: Uint8Array) => parse(new TextDecoder().decode(body)),
    };
    const [a, b] = [await machine({ stream, codec }), await machine({ stream, codec })];
    a.broker.publish('chat', new Set([1n]));
    await until(() => expect(b.heard).toEqual([new Set([1n])]));
  });

  test('a subject that the server forbids is reported', async () => {
    await server.stop();
    server = await startNats(`no_auth_user: u
      authorization { users: [{ user: u, password: p, permissions: { publish: { deny: "app.chat.locked" } } }] }`);
    const a = await machine({ stream });
    a.broker.publish('chat/locked', 1);
    await until(() => expect(a.errors[0]?.message).toContain('app.chat.locked'));
    const b = await machine({ stream });
    a.broker.publish('chat', 'allowed');
    await until(() => expect(b.heard).toEqual(['allowed']));
  });
});

test('without a stream, a late process gets no backlog, and a publish in an outage is reported', async () => {
  const a = await machine({});
  a.broker.publish('chat', 'early');
  await connections[0]!.flush();
  const b = await machine({});
  await server.kill();
  a.broker.publish('chat/lost', 'at once');
  await sleep(100);
  a.broker.publish('chat/lost', 'later');
  await server.start();
  await until(() => Promise.all(connections.map((connection) => connection.flush())));
  a.broker.publish('chat', 'after');
  await until(() => expect(b.kept()).toEqual(['after']));
  expect(a.reported()).toEqual(range(2).map(() => ['transport', 'chat/lost']));
});

describe('a stream', () => {
  const stream = 'APP';

  test('gives a new process its backlog as history, however long', async () => {
    const a = await machine({ stream });
    for (const n of range(12_000)) a.broker.publish('chat', n);
    await a.close();
    await jetstream(await client()).publish('app.chat', '"plain"');
    const late = await machine({ stream });
    expect([late.kept(), late.heard, a.errors]).toEqual([[...range(12_000), 'plain'], [], []]);
  });

  test('loses and repeats nothing when the server is killed in mid-stream', async () => {
    const [a, b] = [await machine({ stream }), await machine({ stream })];
    const slow = await machine({ stream }, ['chat'], await client(2500));
    const outages = (async () => {
      for (const _ of range(2)) {
        const { length } = b.heard;
        await until(() => expect(b.heard.length).toBeGreaterThan(length + 100));
        await server.kill();
        await sleep(200);
        await server.start();
      }
    })();
    let [count, done] = [0, false];
    void outages.finally(() => (done = true));
    while (!done) {
      for (const _ of range(20)) a.broker.publish('chat', count++);
      await sleep(5);
    }
    await outages;
    for (const each of [b, slow]) await until(() => expect(each.heard.at(-1)).toBe(count - 1));
    const { state } = await (await jetstreamManager(connections[0]!)).streams.info(stream);
    expect([a.heard, b.heard, slow.heard]).toEqual(range(3).map(() => range(count)));
    expect([state.messages, a.errors, b.errors, slow.errors]).toEqual([count, [], [], []]);
  });

  test('that is deleted is made anew, and followed from its start', async () => {
    const [a, b] = [await machine({ stream }), await machine({ stream })];
    a.broker.publish('chat', 1);
    await until(() => expect(b.heard).toEqual([1]));
    await (await jetstreamManager(await client())).streams.delete(stream);
    a.broker.publish('chat', 2);
    await until(() => expect(b.heard).toEqual([1, 2]));
  });

  test('reports what is still unsent when the bridge closes in an outage', async () => {
    const a = await machine({ stream });
    await server.kill();
    a.broker.publish('chat', 1);
    await sleep(100);
    await a.close();
    expect(a.reported()).toEqual([['transport', 'chat']]);
  });

  test('that cannot be had is reported, and ready resolves', async () => {
    await (
      await jetstreamManager(await client())
    ).streams.add({ name: 'OTHER', subjects: ['app.>'] });
    const a = await machine({ stream });
    expect(a.errors).toMatchObject([
      { code: 'transport', message: expect.stringContaining('overlap') },
    ]);
  });
});

test.each([
  ['prefix "app.*"', { prefix: 'app.*' }],
  ['prefix undefined', {}],
  ['stream "a.b"', { prefix: 'app', stream: 'a.b' }],
  ['codec.encode', { prefix: 'app', codec: {} }],
])('bad input is refused: %s', async (text, options) => {
  const connection = await client();
  expect(thrownBy(() => nats(connection, options as never)).message).toContain(text);
});
