import { JetStreamApiError } from '@nats-io/jetstream';
import { describe, expect, test, vi } from 'vitest';
import { brief, isSettled, range, sleep } from '../../../../../test/support/helpers.js';
import { natsWorld, shiftClock, until } from '../../../../../test/support/nats.js';

const quiet = { backlog: 0, onError() {} };

async function offline() {
  const world = await natsWorld();
  const line = await world.line();
  const a = await world.machine({ connection: line.connection, broker: quiet });
  line.cut();
  await until(() => expect(a.status().state).toBe('reconnecting'));
  return { ...world, ...line, a };
}

test('100,000 awaited publishes are all stored, since the publisher waits for room', async () => {
  const { client, machine, operator } = await natsWorld();
  const a = await machine({ broker: quiet, connection: await client({ noAsyncTraces: true }) });
  let [accepted, mostUnsent] = [0, 0];
  for (const n of range(100_000)) {
    if ((await a.broker.publishAndWait('chat', n)).ok) accepted++;
    mostUnsent = Math.max(mostUnsent, a.status().unsent);
  }
  expect(await a.broker.drain()).toEqual({ drained: true, unprocessed: [] });
  const { messages } = await (await operator()).state();
  expect([accepted, messages, a.errors]).toEqual([100_000, 100_000, []]);
  expect(mostUnsent).toBeLessThanOrEqual(32_768);
}, 300_000);

test.each([undefined, 'APP'])('a drain waits for the unsent, with stream %s', async (stream) => {
  const { machine, operator } = await natsWorld();
  const admin = await operator();
  await admin.create();
  const a = await machine({ stream });
  for (const n of range(1000)) a.broker.publish('chat', n);
  expect(a.status().unsent).toBe(1000);
  expect(await a.broker.drain()).toEqual({ drained: true, unprocessed: [] });
  await a.connection.drain();
  await until(async () =>
    expect(await admin.state()).toMatchObject({ messages: 1000, consumer_count: 0 }),
  );
  expect(a.errors).toEqual([]);
});

test('a drain lists what is unsent at its deadline, and what is refused meanwhile', async () => {
  const { a, machine } = await offline();
  a.broker.publish('chat', 'unsent');
  const late = await a.broker.drain({ timeout: 20 });
  expect([late.drained, brief(late.unprocessed)]).toEqual([
    false,
    [['closed', 'unsent', undefined, false]],
  ]);

  const b = await machine({ broker: quiet });
  b.broker.publish('chat/big', 'x'.repeat(70_000));
  b.broker.publish('chat', 'fine');
  const { drained, unprocessed } = await b.broker.drain();
  expect([drained, unprocessed.map(({ message }) => message.topic)]).toEqual([false, ['chat/big']]);
});

describe('a full outbox', () => {
  test.each([
    ['65,536 messages', 65_536, 'x', 1],
    ['64 MiB', 2048, 'x', 2 ** 15 - 2],
    ['64 MiB in characters of three bytes', 2048, '語', (2 ** 15 - 2) / 3],
  ])('of %s refuses a publish, and holds one that can wait', async (_, count, character, size) => {
    const { a } = await offline();
    const payload = character.repeat(size);
    for (const _ of range(count)) a.broker.publish('chat', payload);
    expect([a.status().unsent, a.errors]).toEqual([count, []]);
    a.broker.publish('chat/refused', 1);
    expect(a.reported()).toEqual([['transport', 'chat/refused']]);

    const receipt = await a.broker.publishAndWait('chat/waits', 1, { timeout: 20 });
    expect(receipt).toMatchObject({ ok: false, failures: [{ code: 'timeout', taken: true }] });
    expect(a.status().unsent).toBe(count + 1);
  });
});

test('a message is given up after 60 s on the steady clock, whatever the wall clock does', async () => {
  const { a, mend, machine } = await offline();
  a.broker.publish('chat/old', 1);
  shiftClock(Date, 3_600_000);
  shiftClock(performance, 30_000);
  await sleep(600);
  expect([a.status().unsent, a.errors]).toEqual([1, []]);
  a.broker.publish('chat/young', 2);
  shiftClock(Date, -7_200_000);
  shiftClock(performance, 30_000);
  await until(() => expect(a.reported()).toEqual([['transport', 'chat/old']]));
  // The client paces its reconnects by the wall clock.
  shiftClock(Date, 7_200_000);
  mend();
  await until(() => expect(a.status().unsent).toBe(0));
  expect((await machine()).kept()).toEqual([2]);
});

test('a publish outside the stream’s subjects fails alone, until the stream has them', async () => {
  const { machine, operator } = await natsWorld();
  const admin = await operator();
  await admin.create({ subjects: ['app.chat.in.>'] });
  // With a subscriber there, the server does not answer that nobody listens.
  admin.connection.subscribe('app.chat.out');
  const a = await machine();
  for (const [n, topic] of ['in/a', 'out', 'in/b'].entries()) a.broker.publish(`chat/${topic}`, n);
  await until(() => expect(a.status().unsent).toBe(0));
  expect([a.reported(), (await machine()).kept()]).toEqual([[['transport', 'chat/out']], [0, 2]]);
  expect(a.errors[0]!.message).toContain('does not store the subject app.chat.out');

  await admin.streams.update('APP', { subjects: ['app.>'] });
  a.broker.publish('chat/out', 3);
  await until(() => expect(a.status().unsent).toBe(0));
  await admin.store('app.chat.out', [4]);
  await until(() => expect(a.heard).toEqual(range(5)));
});

test.each([
  [10_167, 429, 'too many requests', [1, 2], 0],
  [10_158, 409, 'duplicate message id is in process', [1, 2], 0],
  [10_054, 400, 'message size exceeds maximum allowed', [2], 1],
])(
  'the answer %i is tried again only if it may pass',
  async (err_code, code, description, kept, errors) => {
    const { machine } = await natsWorld();
    const [a, b] = [await machine(), await machine()];
    const answer = new JetStreamApiError({ err_code, code, description });
    const data = new TextEncoder().encode(JSON.stringify({ error: answer.apiError() }));
    const request = a.connection.request.bind(a.connection);
    let answers = 1;
    vi.spyOn(a.connection, 'request').mockImplementation(async (subject, ...rest) =>
      subject === 'app.chat' && answers-- > 0 ? ({ data } as never) : request(subject, ...rest),
    );
    a.broker.publish('chat', 1);
    a.broker.publish('chat', 2);
    await until(() => expect(b.heard).toEqual(kept));
    expect(a.errors).toHaveLength(errors);
  },
);

describe('closing', () => {
  test.each([undefined, 'APP'])('waits 5 s for the server, with stream %s', async (stream) => {
    const { line, machine } = await natsWorld();
    const { connection, stall } = await line();
    const a = await machine({ connection, stream });
    stall();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    a.broker.publish('chat', 1);
    const closing = a.link.close();
    await vi.advanceTimersByTimeAsync(4999);
    expect([await isSettled(closing), a.errors]).toEqual([false, []]);
    await vi.advanceTimersByTimeAsync(1);
    await closing;
    expect(a.reported()).toEqual([['transport', 'chat']]);
  });

  test('waits on for as long as the server confirms', async () => {
    const { machine, operator } = await natsWorld();
    const a = await machine();
    const request = a.connection.request.bind(a.connection);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    // Each window of 256 takes 3 s.
    vi.spyOn(a.connection, 'request').mockImplementation((subject, body, options) => {
      if (subject === 'app.chat' && Number(body) % 256 === 1) vi.advanceTimersByTime(3000);
      return request(subject, body, { ...options, timeout: 60_000 });
    });
    for (const n of range(1000)) a.broker.publish('chat', n);
    await a.link.close();
    vi.useRealTimers();
    expect([(await (await operator()).state()).messages, a.errors]).toEqual([1000, []]);
  });

  test('in an outage reports what is unsent', async () => {
    const { a } = await offline();
    a.broker.publish('chat', 1);
    await a.link.close();
    expect(a.reported()).toEqual([['transport', 'chat']]);
  });
});
