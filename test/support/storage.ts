import type { BrokerOptions } from '@belfry/core';
import { persist, type PersistOptions, type PersistStorage } from '@belfry/core/persist';
import { vi } from 'vitest';
import { peer } from './layers.js';

export const KINDS = ['sync', 'async'] as const;

/**
 * A storage in memory with a quota, as `localStorage` has, that counts its use. An async one runs
 * each call after `pause()`, which by default takes no time.
 */
export function createStorage(kind: string = 'sync', pause = () => Promise.resolve()) {
  const items = new Map<string, string>();
  const answer = <Value>(job: () => Value) => (kind === 'sync' ? job() : pause().then(job));
  const storage = {
    items,
    quota: Infinity,
    /** Characters read and written. */
    traffic: 0,
    size: () => [...items].reduce((sum, [key, text]) => sum + key.length + text.length, 0),
    text: () => [...items.values()].join('\n'),
    getItem: (key: string) =>
      answer(() => {
        storage.traffic += items.get(key)?.length ?? 0;
        return items.get(key) ?? null;
      }),
    removeItem: (key: string) => answer(() => items.delete(key)),
    setItem: (key: string, text: string) =>
      answer(() => {
        const growth = text.length - (items.get(key)?.length ?? -key.length);
        if (growth > 0 && storage.quota < Infinity && storage.size() + growth > storage.quota) {
          throw new DOMException('The quota is used up', 'QuotaExceededError');
        }
        storage.traffic += text.length;
        items.set(key, text);
      }),
  };
  return storage;
}

type Options = Partial<PersistOptions> & Pick<BrokerOptions, 'backlog' | 'maxAge'>;

/** A tab that persists `chat` under the key `app`. */
export function visit(storage: PersistStorage | (() => PersistStorage), given: Options = {}) {
  const { backlog = 100, maxAge, ...options } = given;
  const tab = peer({ backlog, maxAge });
  return { ...tab, ...persist(tab.broker, { storage, key: 'app', ...tab.options, ...options }) };
}

/** The payloads that a new tab finds, with room for all of them. */
export async function stored(storage: PersistStorage, options: Options = {}) {
  const tab = visit(storage, { backlog: 100_000, topics: '*', ...options });
  await tab.ready;
  await tab.close();
  return tab.kept();
}

/** Stores payloads through a tab that then closes. */
export async function store(storage: PersistStorage, payloads: unknown[], topic = 'chat') {
  const tab = visit(storage, { backlog: 100_000, topics: topic });
  for (const payload of payloads) tab.broker.publish(topic, payload);
  await tab.close();
}

/** Gives the tabs that are opened from now on a page, and returns a way to send it events. */
export function stubPage() {
  const page = new EventTarget();
  vi.stubGlobal('window', page);
  return (type: string, fields = {}) => page.dispatchEvent(Object.assign(new Event(type), fields));
}
