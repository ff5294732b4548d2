import { createBroker } from '@belfry/core';
import { bridge, type Transport } from '@belfry/core/bridge';
import { nats } from '@belfry/core/nats';
import { expect, test } from 'vitest';
import { freePort } from '../../../../../test/support/free-port.js';
import { payloads, range, thrownBy } from '../../../../../test/support/helpers.js';
import { natsWorld, until } from '../../../../../test/support/nats.js';

const account = (limits: string) =>
  `accounts { A { jetstream { ${limits} }, users: [{ user: u, password: p }] } }, no_auth_user: u`;

test.each([
  ['10GB', 2 ** 30],
  ['100MB', 2 ** 26],
])('on a server with %s, a created stream keeps %i bytes', async (room, bytes) => {
  const { machine, operator } = await natsWorld('', { jetStream: `max_file_store: ${room}` });
  const all = await Promise.all([machine(), machine()]);
  const { config } = await (await operator()).streams.info('APP');
  expect(config).toMatchObject({ subjects: ['app.>'], max_msgs: 100_000, max_bytes: bytes });
  expect(all.flatMap(({ errors }) => errors)).toEqual([]);
});

test.each([
  'max_file: 1MB',
  'max_file: 1MB, max_bytes_required: true',
  'disk_max_stream_bytes: 300KB',
])(
  'under an account’s %s, a created stream drops its oldest and refuses nothing',
  async (limits) => {
    const { machine, operator } = await natsWorld(account(limits));
    const a = await machine();
    for (const n of range(100)) a.broker.publish('chat', 'x'.repeat(20_000) + n);
    await until(() => expect(a.status().unsent).toBe(0));
    const { last_seq, first_seq } = await (await operator()).state();
    expect([last_seq, first_seq > 1]).toEqual([100, true]);
    expect(a.errors.filter(({ code }) => code !== 'gap')).toEqual([]);
  },
);

test('consumers are deleted at close, and one does for all where too few are allowed', async () => {
  const { machine, operator } = await natsWorld();
  const admin = await operator();
  await admin.create({ max_consumers: 3 });
  for (const [n, topics] of [...range(4).map(() => ['chat']), ['chat', 'b', 'c']].entries()) {
    const a = await machine({ topics });
    await admin.store('app.other', ['unlisted']);
    await admin.store('app.chat', [n]);
    await until(() => expect(a.kept()).toEqual(range(n + 1)));
    await a.link.close();
    expect([a.errors, (await admin.state()).consumer_count]).toEqual([[], 0]);
  }
});

test('a server’s limit on a pull is kept', async () => {
  const jetStream = 'max_file_store: 100MB, limits { max_request_batch: 7 }';
  const { machine, operator } = await natsWorld('', { jetStream });
  const [a, admin] = [await machine(), await operator()];
  await admin.store('app.chat', range(50));
  await until(() => expect(a.heard).toEqual(range(50)));
  expect([(await machine()).kept(), a.errors]).toEqual([range(50), []]);
});

test('a message that is larger than a pull arrives', async () => {
  const { machine, operator } = await natsWorld('', { maxPayload: 2 ** 22 });
  const [a, admin] = [await machine(), await operator()];
  await admin.store('app.chat', ['x'.repeat(3e6), 'small']);
  await until(() => expect(a.heard).toHaveLength(2));
  expect([(await machine()).kept().length, a.errors]).toEqual([2, []]);
});

test('with `create: false` a missing stream is reported, and used once it is there', async () => {
  const { machine, operator } = await natsWorld();
  const [a, admin] = [await machine({ create: false }), await operator()];
  expect(a.errors).toMatchObject([{ message: expect.stringContaining('stream not found') }]);
  expect([a.status().state, await admin.streams.names().next()]).toEqual(['connecting', []]);
  a.broker.publish('chat', 1);
  await admin.create();
  await until(() => expect(a.status()).toEqual({ state: 'connected', unsent: 0 }));
  expect((await admin.state()).messages).toBe(1);
});

test.each([
  ['overlap', { name: 'OTHER' }],
  ['stores none of app.chat', { subjects: ['other.>'] }],
])('a stream that cannot be had is reported, and ready resolves: %s', async (text, config) => {
  const { machine, operator } = await natsWorld();
  await (await operator()).create(config);
  expect((await machine()).errors).toMatchObject([
    { code: 'transport', message: expect.stringContaining(text) },
  ]);
});

test('a leaf node uses the stream of another domain, and makes none of its own', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const hub = await natsWorld(`server_name: hub, leafnodes { listen: "${address}" }`, {
    jetStream: 'max_file_store: 100MB, domain: hub',
  });
  const leaf = await natsWorld(
    `server_name: leaf, leafnodes { remotes: [{ url: "nats://${address}" }] }`,
    { jetStream: 'max_file_store: 100MB, domain: leaf' },
  );
  const a = await hub.machine();
  a.broker.publish('chat', 1);
  await until(() => expect(a.status().unsent).toBe(0));
  const connection = await leaf.client();
  await until(() => connection.request('$JS.hub.API.STREAM.INFO.APP'));
  const b = await leaf.machine({ connection, domain: 'hub' });
  b.broker.publish('chat', 2);
  await until(() => expect(a.heard).toEqual([1, 2]));
  a.broker.publish('chat', 3);
  await until(() => expect(b.kept()).toEqual([1, 2, 3]));
  expect([await (await leaf.operator()).streams.names().next(), b.errors]).toEqual([[], []]);
});

test('a transport that wraps it with a link of its own still works', async () => {
  const { client, machine } = await natsWorld();
  const a = await machine();
  a.broker.publish('chat', 1);
  await until(() => expect(a.status().unsent).toBe(0));
  const inner = nats(await client(), { prefix: 'app', stream: 'APP' });
  const wrapped: Transport = {
    open: ({ topics, receive, report }) => inner.open({ topics, receive, report }),
  };
  using broker = createBroker({ backlog: 10 });
  await bridge(broker, wrapped, { topics: 'chat' }).ready;
  broker.publish('chat', 2);
  await until(() =>
    expect([a.heard, payloads(broker.backlog())]).toEqual(range(2).map(() => [1, 2])),
  );
});

test('bad input is refused', async () => {
  const connection = await (await natsWorld()).client();
  for (const [text, options] of [
    ['prefix "app.*"', { prefix: 'app.*' }],
    ['prefix undefined', {}],
    ['stream "a.b"', { prefix: 'app', stream: 'a.b' }],
    ['domain "a.b"', { prefix: 'app', stream: 'APP', domain: 'a.b' }],
    ['stream undefined', { prefix: 'app', domain: 'hub' }],
    ['create "no"', { prefix: 'app', stream: 'APP', create: 'no' }],
    ['codec.encode', { prefix: 'app', codec: {} }],
  ] as const) {
    expect(thrownBy(() => nats(connection, options as never)).message).toContain(text);
  }
});
