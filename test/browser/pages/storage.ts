import { createBroker, type Broker, type BrokerOptions } from '@belfry/core';
import { persist, type Persistence } from '@belfry/core/persist';
import { del, get, set, values } from 'idb-keyval';

const STORAGES = {
  localStorage: () => localStorage,
  IndexedDB: () => ({ getItem: get, setItem: set, removeItem: del }),
};

export let broker: Broker;
export let saved: Persistence;
export const errors: unknown[] = [];
export const kept = () => broker.backlog().map(({ payload }) => payload);

/** All that both storages hold, as one text. */
export const dump = async () => JSON.stringify([Object.values(localStorage), await values()]);

export function start(storage: keyof typeof STORAGES, options: BrokerOptions = { backlog: 1000 }) {
  broker = createBroker(options);
  saved = persist(broker, {
    storage: STORAGES[storage],
    key: 'test',
    topics: ['chat'],
    onError: ({ code, topic }) => void errors.push([code, topic]),
  });
  return saved.ready;
}

/** Publishes numbers as long texts, and asks for a write after every other one. */
export async function write(first: number, count: number) {
  for (let n = first; n < first + count; n++) {
    broker.publish('chat', `${n} `.padEnd(500));
    if (n % 2) void saved.flush();
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}
