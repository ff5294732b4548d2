import { escapeSegment } from '@belfry/core';
import { headers } from '@nats-io/nats-core';
import { parse, stringify } from 'devalue';
import { describe, expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { natsWorld, until } from '../../../../../test/support/nats.js';
import { runNode } from '../../../../../test/support/run-node.js';

describe.each([undefined, 'APP'])('with stream %s', (stream) => {
  test('two processes and a plain client talk, and the other process then exits', async () => {
    const { server, client, machine } = await natsWorld();
    const here = await machine({ stream, topics: ['chat', 'chat/*', '*/room'] });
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
    const { machine } = await natsWorld();
    const [a, b] = [
      await machine({ stream, topics: ['/'] }),
      await machine({ stream, topics: ['/'] }),
    ];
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
    const { machine } = await natsWorld();
    const [a, b] = [await machine({ stream }), await machine({ stream })];
    const long = `chat/${'\u3000'.repeat(500)}`;
    a.broker.publish('chat/bigint', 1n);
    a.broker.publish('chat/map', { inner: new Map() });
    a.broker.publish('chat/error', new Error('lost'));
    a.broker.publish(long, 1);
    a.broker.publish('chat/big', 'x'.repeat(70_000));
    a.broker.publish('chat', 'fine');
    await until(() => expect(b.heard).toEqual(['fine']));
    expect(a.reported()).toEqual([
      ['unserializable', 'chat/bigint'],
      ['unserializable', 'chat/map'],
      ['unserializable', 'chat/error'],
      ['transport', long],
      ['transport', 'chat/big'],
    ]);
    expect([a.errors[4]!.message, a.heard.length]).toEqual([
      expect.stringContaining('max_payload'),
      6,
    ]);
    await a.connection.close();
    a.broker.publish('chat/late', 1);
    await until(() => expect(a.reported().at(-1)).toEqual(['transport', 'chat/late']));
  });

  test('unreadable and newer messages are reported and skipped; version 1 is read', async () => {
    const { client, machine } = await natsWorld();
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
    const { machine } = await natsWorld();
    const codec = {
      encode: (payload: unknown) => stringify(payload),
      decode: (body: Uint8Array) => parse(new TextDecoder().decode(body)),
    };
    const [a, b] = [await machine({ stream, codec }), await machine({ stream, codec })];
    a.broker.publish('chat', new Set([1n]));
    await until(() => expect(b.heard).toEqual([new Set([1n])]));
  });

  test('a codec may reuse its bytes or give none, and what is no body fails alone', async () => {
    const { machine } = await natsWorld();
    const codec = {
      encode: (payload: unknown) => payload as Uint8Array,
      decode: (body: Uint8Array) => [...body],
    };
    const [a, b] = [await machine({ stream, codec }), await machine({ stream, codec })];
    a.broker.publish('chat', undefined);
    a.broker.publish('chat/bad', new ArrayBuffer(1));
    const bytes = Buffer.alloc(1);
    for (const n of range(3)) a.broker.publish('chat', bytes.fill(n));
    await until(() => expect(b.heard).toEqual([[], [0], [1], [2]]));
    expect(a.reported()).toEqual([['unserializable', 'chat/bad']]);
  });

  test('a forbidden subject that the server must quote fails alone', async () => {
    const { machine } = await natsWorld(`no_auth_user: u
      authorization { users: [{ user: u, password: p, permissions: { publish: { deny: "app.chat.*" } } }] }`);
    const [a, b] = [await machine({ stream }), await machine({ stream })];
    const topics = ['chat/"a"', 'chat/a\\u0041', 'chat/a\u200Db', 'chat/\u{E0067}'];
    for (const topic of topics) a.broker.publish(topic, 'forbidden');
    a.broker.publish('chat', 'allowed');
    await until(() => expect(b.heard).toEqual(['allowed']));
    await until(() => expect(a.reported()).toEqual(topics.map((topic) => ['transport', topic])));
  });

  test('a subject that the server forbids is reported', async () => {
    const { machine } = await natsWorld(`no_auth_user: u
      authorization { users: [{ user: u, password: p, permissions: { publish: { deny: "app.chat.locked" } } }] }`);
    const a = await machine({ stream });
    a.broker.publish('chat/locked', 1);
    await until(() => expect(a.errors[0]?.message).toContain('app.chat.locked'));
    const b = await machine({ stream });
    a.broker.publish('chat', 'allowed');
    await until(() => expect(b.heard).toEqual(['allowed']));
  });
});
