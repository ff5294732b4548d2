import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range } from '../../../../../test/support/helpers.js';
import { linkTabs, natsWorld, until } from '../../../../../test/support/nats.js';

const page = readFileSync(new URL('../../../../../docs/nats.md', import.meta.url), 'utf8');
const documented = /```conf\n(.*?)```/s.exec(page)![1]!;
const login = (user: string) => ({ user, pass: 'change-me', inboxPrefix: `_INBOX_${user}` });

async function secured(config = documented) {
  const world = await natsWorld(config);
  const admin = await world.operator(login('operator'));
  await admin.create();
  const as = async (user: string, options: Parameters<typeof world.machine>[0] = {}) => {
    const connection = await world.client(login(user));
    return world.machine({ connection, topics: ['chat/*'], create: false, ...options });
  };
  return { ...world, admin, as };
}

test('the documented rights are enough to read, write, clear and close', async () => {
  const { server, admin, as } = await secured();
  await admin.store((n) => (n % 2 ? 'app.chat.a' : 'app.admin'), range(2000));
  const broker = { backlog: 2 };
  const [reader, writer] = [await as('reader', { broker }), await as('writer', { broker })];
  writer.broker.publish('chat/b', 'hello');
  await until(() => expect(reader.kept()).toEqual([1997, 1999, 'hello']));
  writer.broker.clearBacklog('chat/a', { everywhere: true });
  await until(() => expect(reader.kept()).toEqual(['hello']));
  await Promise.all([reader.link.close(), writer.link.close()]);
  expect([reader.errors, writer.errors, (await admin.state()).consumer_count]).toEqual([[], [], 0]);
  expect(server.log()).not.toContain('Violation');
});

test('they allow no other topic, and a reader no publish', async () => {
  const { admin, as } = await secured();
  await admin.store('app.admin', ['secret']);
  const curious = await as('writer', { topics: ['admin'] });
  expect([curious.kept(), curious.status().state]).toEqual([[], 'failed']);
  expect(curious.errors).toMatchObject([{ message: expect.stringContaining('app.admin') }]);

  const reader = await as('reader');
  reader.broker.publish('chat/a', 1);
  await until(() => expect(reader.reported()).toEqual([['transport', 'chat/a']]));
  expect([reader.status().unsent, (await admin.state()).messages]).toEqual([0, 1]);
});

test.each(['STREAM.INFO', 'CONSUMER.CREATE', 'CONSUMER.MSG.NEXT'])(
  'without %s, reading fails with an error that names it, and writing works',
  async (right) => {
    const { admin, as } = await secured(documented.replaceAll(right, 'NOTHING'));
    const writer = await as('writer');
    expect(writer.status().state).toBe('failed');
    writer.broker.publish('chat/a', 1);
    await until(() => expect(writer.status().unsent).toBe(0));
    expect(writer.errors).toMatchObject([{ message: expect.stringContaining(right) }]);
    expect((await admin.state()).messages).toBe(1);
  },
);

test('without CONSUMER.DELETE, consumers are left to expire', async () => {
  const { admin, as } = await secured(documented.replaceAll('CONSUMER.DELETE', 'NOTHING'));
  const reader = await as('reader');
  await reader.link.close();
  expect([reader.errors, await admin.consumers.list('APP').next()]).toMatchObject([
    [],
    [{ config: { inactive_threshold: 60e9 } }],
  ]);
});

test.each([undefined, 'APP'])(
  'two bridged tabs of a reader publish nothing, with stream %s',
  async (stream) => {
    const plain = '"app.chat.*", "app.chat.*.>", "_INBOX_reader.>"';
    const config = stream ? documented : documented.replace('"_INBOX_reader.>"', plain);
    const { server, line, machine, as } = await secured(config);
    const { connection, stall, mend } = await line(login('reader'));
    const a = await machine({ connection, stream, topics: ['chat/*'] });
    const [b, writer] = [await as('reader', { stream }), await as('writer')];
    await linkTabs(a, b);
    // So the first tab gets each message, and the clear, from the second before NATS.
    stall();
    for (const n of range(200)) writer.broker.publish('chat/a', n);
    await until(() => expect(a.heard).toHaveLength(200));
    writer.broker.clearBacklog('chat/a', { everywhere: true });
    writer.broker.publish('chat/a', 200);
    await until(() => expect(a.kept()).toEqual([200]));
    mend();
    await until(() => expect(a.status().unsent).toBe(0));
    await Promise.all([a.connection.flush(), b.connection.flush()]);
    expect([a.heard, b.heard, a.errors, b.errors]).toEqual([range(201), range(201), [], []]);
    expect([a.kept(), b.kept()]).toEqual([[200], [200]]);
    expect(server.log()).not.toContain('Violation');
  },
);

test('a user who may not widen the filter waits for a free consumer', async () => {
  const { admin, as } = await secured(
    documented.replaceAll(
      /"[^"]*CREATE[^"]*"/g,
      (right) => `${right}, ${right.replace('chat', 'news')}`,
    ),
  );
  await admin.streams.delete('APP');
  await admin.create({ max_consumers: 2 });
  const first = await as('reader');
  const second = await as('reader', { topics: ['chat/*', 'news/*'] });
  expect(second.status().state).toBe('connecting');
  expect(second.errors).toMatchObject([{ message: expect.stringContaining('maximum consumers') }]);
  await first.link.close();
  await admin.store('app.news.a', [1]);
  await until(() => expect(second.heard).toEqual([1]));
});
