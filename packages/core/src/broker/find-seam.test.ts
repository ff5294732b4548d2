import { BrokerError, createBroker } from '@belfry/core';
import { persist } from '@belfry/core/persist';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../../../../test/support/helpers.js';
import { loadReleased } from '../../../../test/support/released.js';

function createStorage() {
  const items = new Map<string, string>();
  return {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  };
}

async function loadOtherCopy() {
  vi.resetModules();
  const core = await import('@belfry/core');
  expect(core.createBroker).not.toBe(createBroker);
  return { ...core, ...(await import('@belfry/core/persist')) };
}

test('the layers of two copies of core share a broker, and its one history', async () => {
  const other = await loadOtherCopy();
  const storages = [createStorage(), createStorage()];
  const visit = (broker: ReturnType<typeof createBroker<Record<string, unknown>>>) =>
    [persist, other.persist].map((open, n) =>
      open(broker, { storage: storages[n]!, key: 'app', topics: 'n' }),
    );
  const first = createBroker<Record<string, unknown>>({ backlog: 9 });
  const layers = visit(first);
  first.publish('n', 1);
  await Promise.all(layers.map((layer) => layer.close()));
  const second = other.createBroker<Record<string, unknown>>({ backlog: 9 });
  visit(second);
  expect(second.backlog()).toMatchObject([{ payload: 1 }]);
  second.close();
});

test('an error of one copy is an instance of the other’s class, and of no subclass', async () => {
  const other = await loadOtherCopy();
  class Own extends BrokerError {}
  const error = new other.BrokerError('closed', 'text');
  const values: unknown[] = [error, new Error(), null, 'text'];
  expect(values.map((value) => value instanceof BrokerError)).toEqual([true, false, false, false]);
  expect([error, new Own('closed', '')].map((each) => each instanceof Own)).toEqual([false, true]);
});

test('a broker of a version with another seam is named as that', async () => {
  const broker = (await loadReleased('core')).createBroker({ backlog: 1 });
  const open = () => persist(broker, { storage: createStorage(), key: 'app', topics: 'n' });
  expect(thrownBy(open).message).toContain('one version of Belfry');
});
