import { getEventListeners } from 'node:events';
import { createBroker } from '@belfry/core';
import { expect, test } from 'vitest';

test('next gives the next live message that passes the filter, and leaves nothing behind', async () => {
  const broker = createBroker({ backlog: 9, capacity: 0 });
  const { signal } = new AbortController();
  broker.publish('n', 2);
  const next = broker.next('n', { filter: (n) => n !== 3, signal, timeout: 1e6 });
  broker.publish('n', 3);
  const sent = broker.publishAndWait('n', 4, { until: 'acked' });
  broker.publish('n', 5);
  expect([(await next).payload, (await sent).ok]).toEqual([4, true]);
  expect([broker.subscribers(), getEventListeners(signal, 'abort')]).toEqual([[], []]);
});

test('next rejects with a timeout, with the signal’s reason, or as closed', async () => {
  const broker = createBroker();
  const error = (code: string) => ({
    name: 'BrokerError',
    code,
    message: expect.stringContaining('"n"'),
  });
  await expect(broker.next('n', { timeout: 1 })).rejects.toMatchObject(error('timeout'));
  await expect(broker.next('n', { signal: AbortSignal.abort('why') })).rejects.toBe('why');
  expect(broker.subscribers()).toEqual([]);
  const pending = broker.next('n');
  broker.close();
  await expect(pending).rejects.toMatchObject(error('closed'));
  await expect(broker.next('n')).rejects.toMatchObject(error('closed'));
});

test('next keeps a message that came just before the abort', async () => {
  const broker = createBroker();
  const controller = new AbortController();
  const next = broker.next('n', { signal: controller.signal });
  broker.publish('n', 1);
  controller.abort();
  expect((await next).payload).toBe(1);
});
