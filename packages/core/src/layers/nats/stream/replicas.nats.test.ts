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
