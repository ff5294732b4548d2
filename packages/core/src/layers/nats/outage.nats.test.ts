import { describe, expect, test, vi } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { natsWorld, shiftClock, until } from '../../../../../test/support/nats.js';

/** A codec that calls back at the first message that it reads. */
function interrupting(interrupt: () => unknown) {
  let called = false;
  return {
    encode: JSON.stringify,
    decode(body: Uint8Array) {
      if (!called) interrupt();
      called = true;
      return JSON.parse(new TextDecoder().decode(body));
    },
  };
}

test('five kills of the server under 20,000 messages lose, repeat and reorder nothing', async () => {
  const { server, client, machine, operator } = await natsWorld();
  const [a, b] = [await machine(), await machine()];
  const slow = await machine({ connection: await client({ reconnectTimeWait: 1500 }) });
  for (const round of range(5)) {
    for (const n of range(4000)) a.broker.publish(n % 3 ? 'chat/room' : 'chat', round * 4000 + n);
    // The kill comes from a handler, so that publishes and deliveries are in flight.
    await b.broker.next('chat', { filter: (n) => (n as number) >= round * 4000 + 500 });
    await server.kill();
    await server.start();
  }
  for (const each of [b, slow]) {
    await until(() => expect(each.heard.length).toBeGreaterThanOrEqual(20_000));
  }
  expect((await (await operator()).state()).messages).toBe(20_000);
  for (const each of [a, b, slow]) {
    await until(() => expect(each.status()).toMatchObject({ state: 'connected', unsent: 0 }));
    expect([each.heard, each.kept(), each.errors]).toEqual([range(20_000), range(20_000), []]);
  }
}, 240_000);

describe('ready resolves', () => {
  async function filled() {
    const world = await natsWorld();
    const admin = await world.operator();
    await admin.create();
    await admin.store(
      'app.chat',
      range(500).map((n) => [n, 'x'.repeat(20_000)]),
    );
    return { ...world, admin };
  }

  test('when the server dies while history is read, and the rest comes later', async () => {
    const { server, machine } = await filled();
    const a = await machine({ codec: interrupting(server.kill) });
    expect(a.status()).toMatchObject({ state: 'reconnecting', error: { code: 'timeout' } });
    await server.start();
    await until(() => expect(a.status().state).toBe('connected'));
    expect([a.kept().length, a.heard]).toEqual([500, []]);
  });

  test.each(['purge', 'delete'] as const)('at a %s of the stream meanwhile', async (action) => {
    const { client, machine, admin } = await filled();
    const connection = await client();
    const subject = `$JS.API.STREAM.${action.toUpperCase()}.APP`;
    const codec = interrupting(() => connection.request(subject, '', { timeout: 30_000 }));
    const a = await machine({ connection, codec });
    await until(() => expect(a.status().state).toBe('connected'));
    expect(a.kept().length).toBeLessThan(500);
    await admin.store('app.chat', ['after']);
    await until(() => expect(a.heard).toEqual(['after']));
  });

  test.each([undefined, 'APP'])('on a connection that is down, with stream %s', async (stream) => {
    const { line, machine } = await natsWorld();
    const { connection, cut, mend } = await line();
    cut();
    await until(() => expect(connection.rtt()).rejects.toThrow('disconnected'));
    const a = await machine({ connection, stream });
    expect(a.status().state).toBe('reconnecting');
    mend();
    await until(() => expect(a.status().state).toBe('connected'));
  });

  test.each([undefined, 'APP'])('when the server is silent, with stream %s', async (stream) => {
    const { line, open } = await natsWorld();
    const { connection, stall } = await line();
    stall();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const a = await open({ connection, stream });
    await vi.advanceTimersByTimeAsync(10_000);
    await a.link.ready;
    expect(a.status()).toMatchObject({ state: 'connecting', error: { code: 'timeout' } });
  });
});

describe.each([undefined, 'APP'])('with stream %s', (stream) => {
  test('the status follows an outage', async () => {
    const { line, machine } = await natsWorld();
    const { connection, cut, mend } = await line();
    const a = await machine({ connection, stream });
    cut();
    await until(() => expect(a.status().state).toBe('reconnecting'));
    mend();
    await until(() => expect(a.status().state).toBe('connected'));
    await a.link.close();
    expect(a.states()).toEqual(['connecting', 'connected', 'reconnecting', 'connected', 'local']);
    expect(a.errors).toEqual([]);
  });

  test.each([{ maxReconnectAttempts: 2 }, { reconnect: false }])(
    'a client that gives up is an error, and failed: %o',
    async (options) => {
      const { server, client, machine } = await natsWorld();
      const a = await machine({ connection: await client(options), stream });
      await server.kill();
      await until(() => expect(a.status().state).toBe('failed'));
      expect(a.errors).toEqual([a.status().error]);
      expect(a.errors[0]!.message).toContain('given up');
    },
  );

  test('a connection that its owner closes is failed, with no report', async () => {
    const a = await (await natsWorld()).machine({ stream });
    await a.connection.close();
    await until(() => expect(a.status().state).toBe('failed'));
    expect(a.errors).toEqual([]);
  });
});

test('without a stream, a late process gets no backlog, and a publish in an outage is reported', async () => {
  const { server, machine } = await natsWorld();
  const a = await machine({ stream: undefined });
  a.broker.publish('chat', 'early');
  await a.connection.flush();
  const b = await machine({ stream: undefined });
  await server.kill();
  a.broker.publish('chat/lost', 'at once');
  await until(() => expect([a.status().state, b.status().state]).not.toContain('connected'));
  a.broker.publish('chat/lost', 'later');
  await server.start();
  await until(() => expect([a.status().state, b.status().state]).not.toContain('reconnecting'));
  a.broker.publish('chat', 'after');
  await until(() => expect(b.kept()).toEqual(['after']));
  expect(a.reported()).toEqual(range(2).map(() => ['transport', 'chat/lost']));
});

test('after a freeze of 100 s, a process hears again within a second', async () => {
  const { line, machine, operator } = await natsWorld();
  const { connection, stall, mend } = await line();
  const [a, admin] = [await machine({ connection }), await operator()];
  // What the server does meanwhile: the pulls expire, and then the consumers, without a word.
  stall();
  for (const { name } of await admin.consumers.list('APP').next()) {
    await until(async () => expect((await admin.consumers.info('APP', name)).num_waiting).toBe(0));
    await admin.consumers.delete('APP', name);
  }
  await admin.store('app.chat', ['meanwhile']);

  shiftClock(Date, 100_000);
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  mend();
  let waited = 0;
  await until(async () => {
    if (a.status().state === 'reconnecting' && waited < 1000) {
      await vi.advanceTimersByTimeAsync(250);
      waited += 250;
    }
    expect(a.heard).toEqual(['meanwhile']);
  });
  expect(a.errors).toEqual([]);
});
