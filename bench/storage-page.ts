// The page of the storage benchmark: a full backlog in a real storage, and a steady flow on top.
import { createBroker } from '@belfry/core';
import { persist, type PersistStorage } from '@belfry/core/persist';
import { del, get, set } from 'idb-keyval';
import { createJSONStorage, persist as persistState } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
import { range } from './contract.js';

export interface Setup {
  readonly library: 'belfry' | 'zustand';
  readonly storage: 'localStorage' | 'IndexedDB' | 'none';
  readonly topics: number;
  readonly kept: number;
}

interface Log {
  add(n: number): void;
  /** The numbers of the messages that a reload would find. */
  reload(): Promise<number[]>;
}

interface Run {
  /** Adds messages for so long. Each has a task of its own, however late that comes. */
  flow(seconds: number): Promise<void>;
  /** Throws unless the storage has kept up. */
  verify(): Promise<void>;
}

const RATE = 100;
const chat = (n: number) => ({ n, from: 'ann', text: `Message number ${n}, of a usual length` });
type Chat = ReturnType<typeof chat>;

function openBelfry({ storage: name, topics, kept }: Setup): Log {
  const storage: PersistStorage =
    name === 'localStorage' ? localStorage : { getItem: get, setItem: set, removeItem: del };
  const open = () => {
    const broker = createBroker({ backlog: kept / topics, maxBacklog: kept });
    const saved =
      name === 'none' ? undefined : persist(broker, { storage, key: 'log', topics: '*' });
    return { broker, saved };
  };
  const { broker, saved } = open();
  // Once all are full, topics are picked unevenly, so that what rolls off is all over the storage.
  const topicOf = (n: number): number => (n < kept ? n % topics : (n * n * 7) % 1009) % topics;
  return {
    add: (n) => broker.publish(`chat/${topicOf(n)}`, chat(n)),
    async reload() {
      await saved?.flush();
      const next = saved ? open() : { broker, saved };
      await next.saved?.ready;
      await next.saved?.close();
      return next.broker.backlog().map(({ payload }) => (payload as Chat).n);
    },
  };
}

function openZustand({ kept }: Setup): Log {
  const open = () =>
    createStore(
      persistState(() => ({ messages: range(kept).map(chat) }), {
        name: 'log',
        storage: createJSONStorage(() => localStorage),
      }),
    );
  const store = open();
  return {
    add(n) {
      if (n >= kept)
        store.setState(({ messages }) => ({ messages: [...messages.slice(1), chat(n)] }));
    },
    reload: async () =>
      open()
        .getState()
        .messages.map(({ n }) => n),
  };
}

/** Fills the backlog. */
export async function prepare(setup: Setup): Promise<Run> {
  const log = setup.library === 'belfry' ? openBelfry(setup) : openZustand(setup);
  let count = 0;
  while (count < setup.kept) log.add(count++);
  await log.reload();
  return {
    flow: (seconds: number) =>
      new Promise<void>((resolve) => {
        const end = count + seconds * RATE;
        const timer = setInterval(() => {
          log.add(count++);
          if (count < end) return;
          clearInterval(timer);
          resolve();
        }, 1000 / RATE);
      }),
    async verify() {
      const found = await log.reload();
      if (found.length === setup.kept && found.at(-1) === count - 1) return;
      throw new Error(`A reload found ${found.length} messages, up to ${found.at(-1)}`);
    },
  };
}
