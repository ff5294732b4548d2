import type { ConsumerInfo } from '@nats-io/jetstream';
import { TimeoutError } from '@nats-io/nats-core';
import { describe, expect, test } from 'vitest';
import { range, sleep } from '../../../../../../test/support/helpers.js';
import {
  editStreamInfo,
  onCreation,
  TOO_MANY_CONSUMERS,
} from '../../../../../../test/support/nats-requests.js';
import { natsWorld, until } from '../../../../../../test/support/nats.js';

/** A connection to which every stream seems to have three replicas. */
async function replicated() {
  const world = await natsWorld();
  const [admin, connection] = [await world.operator(), await world.client()];
  editStreamInfo(connection, (info) => {
    info.config.num_replicas = 3;
    info.cluster = { leader: 'leader' };
  });
  const filters = async () =>
    (await admin.consumers.list('APP').next()).map(({ config }) => config.filter_subject!).sort();
  return { ...world, admin, connection, filters };
}

/** Says how often it has had a key before. */
function counter() {
  const counts = new Map<unknown, number>();
  return (key: unknown) => counts.set(key, (counts.get(key) ?? -1) + 1).get(key)!;
}

describe('a replica that does not answer', () => {
  const silence = new Promise<never>(() => {});

  test('holds up none of ten consumers, and what it was given is deleted', async () => {
    const { open, admin, connection, filters } = await replicated();
    await admin.create({ max_consumers: 10 });
    const count = counter();
    onCreation(connection, async ({ config, send }) => {
      const isLost = count(config.filter_subject) < 2;
      const info = await send();
      return isLost ? silence : info;
    });
    const a = await open({ connection, topics: range(10).map((n) => `t${n}/*`) });
    await until(() => expect(a.status().state).toBe('connected'));
    await admin.store((n) => `app.t${n}.a`, range(10));
    await until(() => expect(a.heard).toEqual(range(10)));
    await until(async () => expect(await filters()).toEqual(range(10).map((n) => `app.t${n}.>`)));
    expect(a.errors).toEqual([]);
  });

  test('does not make the bridge widen its filter while a deletion is on its way', async () => {
    const { open, admin, connection, filters } = await replicated();
    await admin.create();
    const count = counter();
    onCreation(connection, ({ config, send }) => {
      const tries = count(config.filter_subject);
      return tries === 0 ? silence : tries === 1 ? TOO_MANY_CONSUMERS : send();
    });
    const a = await open({ connection });
    await until(() => expect(a.status().state).toBe('connected'));
    await until(async () => expect(await filters()).toEqual(['app.chat', 'app.chat.>']));
  });

  test('keeps no consumer that the client itself has given up', async () => {
    const { open, admin, connection, filters } = await replicated();
    await admin.create();
    const count = counter();
    onCreation(connection, async ({ config, send }) => {
      const isLost = !count(config.filter_subject);
      const answer = send();
      if (!isLost) return answer;
      answer.catch(() => {});
      throw new TimeoutError();
    });
    const a = await open({ connection, topics: ['chat/*'] });
    await until(() => expect(a.status().state).toBe('connected'));
    await until(async () => expect(await filters()).toEqual(['app.chat.>']));
  });

  test('may only be slow, and then leaves no consumer behind', async () => {
    const { open, admin, connection, filters } = await replicated();
    await admin.create();
    let underWay = 0;
    onCreation(connection, async ({ send }) => {
      underWay++;
      await sleep(1000);
      return send().finally(() => underWay--);
    });
    const a = await open({ connection, topics: ['chat/*'] });
    await until(() => expect([a.status().state, underWay]).toEqual(['connected', 0]));
    await until(async () => expect(await filters()).toEqual(['app.chat.>']));
  });
});

describe('a replica that is catching up', () => {
  const on = (leader: string, info: ConsumerInfo) => ({ ...info, cluster: { leader } });

  test('makes no handler hear old messages', async () => {
    const { machine, admin, connection } = await replicated();
    await admin.create();
    await admin.store('app.chat.a', range(2500));
    onCreation(connection, ({ config, send }) => {
      config.opt_start_seq = 11;
      return send();
    });
    const a = await machine({ connection, broker: { backlog: 0 } });
    await admin.store('app.chat.a', ['new']);
    await until(() => expect(a.heard).toContain('new'));
    expect([a.heard, a.errors]).toEqual([['new'], []]);
  });

  test.each([
    [1, 600],
    [3, 600],
    [100, 990],
    [1000, 600],
  ])('gives no history to a backlog of %i, when it has %i of 1,000', async (backlog, has) => {
    const { open, admin, connection } = await replicated();
    await admin.create({ name: 'BEHIND' });
    await admin.store('app.chat.a', range(has));
    await admin.streams.update('BEHIND', { subjects: ['behind'] });
    await admin.create();
    await admin.store('app.chat.a', range(1000));
    const count = counter();
    onCreation(connection, async ({ config: { opt_start_seq: start }, send }) =>
      start !== 1001 && count(start) < 2
        ? on('follower', await send('BEHIND'))
        : on('leader', await send()),
    );
    const a = await open({ connection, topics: ['chat/*'], broker: { backlog } });
    await until(() => expect(a.status().state).toBe('connected'));
    expect([a.kept(), a.heard, a.errors]).toEqual([range(1000).slice(-backlog), [], []]);
  });

  test('is not taken for a leader that never comes up', async () => {
    const { open, admin, connection } = await replicated();
    await admin.create();
    await admin.store('app.chat.a', [1]);
    let server = 'follower';
    onCreation(connection, async ({ send }) => on(server, await send()));
    const a = await open({ connection });
    await until(() => expect(a.errors[0]?.message).toContain('leader has made no consumer'));
    expect([a.status().state, a.kept()]).toEqual(['connecting', []]);
    server = 'leader';
    await until(() => expect([a.status().state, a.kept()]).toEqual(['connected', [1]]));
  });
});
