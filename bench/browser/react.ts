import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import { useStore as useNanoStore } from '@nanostores/react';
import { bind } from '@react-rxjs/core';
import { notifyManager, QueryClient, skipToken, useQuery } from '@tanstack/react-query';
import { atom as jotaiAtom, createStore as createJotaiStore, useAtomValue } from 'jotai';
import { atom } from 'nanostores';
import {
  createContext,
  createElement,
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { Subject } from 'rxjs';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Rows, RowsByLibrary } from './rows.js';

function list<Source>(
  sources: Source[],
  useValue: (source: Source) => number,
  set: (source: Source, value: number) => void,
): Rows {
  const Row = ({ source }: { source: Source }): ReactNode =>
    createElement('li', null, useValue(source));
  let root: Root;
  return {
    mount(container) {
      root = createRoot(container);
      flushSync(() =>
        root.render(
          createElement(
            'ul',
            null,
            sources.map((source, key) => createElement(Row, { key, source })),
          ),
        ),
      );
    },
    setAll: (value) => flushSync(() => sources.forEach((source) => set(source, value))),
    unmount: () => root.unmount(),
  };
}

const context = createContext(undefined);

/** A zustand store behind the React hooks that Belfry's guarantees need, with nothing in them. */
function useWithEmptyEffects(store: StoreApi<number>): number {
  useContext(context);
  useState(store);
  const value = useSyncExternalStore(store.subscribe, store.getState);
  useInsertionEffect(() => () => {}, [store]);
  useLayoutEffect(() => () => {}, [value]);
  return value;
}

export const LIBRARIES: RowsByLibrary = {
  belfry(topics) {
    const broker = createBroker<Record<string, number>>();
    const { useSubscription } = createBindings(broker);
    const useValue = (topic: string): number => useSubscription(topic, { initial: 0 }).data;
    return list(topics, useValue, (topic, value) => broker.publish(topic, value));
  },
  // A store for each row: with one store, every update would run every row's selector.
  zustand: (topics) =>
    list(
      topics.map(() => createStore(() => 0)),
      (store) => useStore(store),
      (store, value) => store.setState(value),
    ),
  'empty effects': (topics) =>
    list(
      topics.map(() => createStore(() => 0)),
      useWithEmptyEffects,
      (store, value) => store.setState(value),
    ),
  nanostores: (topics) =>
    list(
      topics.map(() => atom(0)),
      (store) => useNanoStore(store),
      (store, value) => store.set(value),
    ),
  jotai(topics) {
    const store = createJotaiStore();
    const options = { store };
    return list(
      topics.map(() => jotaiAtom(0)),
      (cell) => useAtomValue(cell, options),
      (cell, value) => store.set(cell, value),
    );
  },
  // With a default value, its hooks need no `<Subscribe>` above them.
  'react-rxjs': (topics) =>
    list(
      topics.map(() => {
        const changes = new Subject<number>();
        const [useValue] = bind(changes, 0);
        return { changes, useValue };
      }),
      ({ useValue }) => useValue(),
      ({ changes }, value) => changes.next(value),
    ),
  'tanstack query'(topics) {
    // By default it notifies from a timer, whose wait would count against it.
    notifyManager.setScheduler((notify) => notify());
    // Data that is pushed is never fetched and never stale, so no query needs a timer.
    const client = new QueryClient({
      defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } },
    });
    return list(
      topics.map((topic) => [topic]),
      (queryKey) => useQuery({ queryKey, queryFn: skipToken, initialData: 0 }, client).data!,
      (queryKey, value) => client.setQueryData(queryKey, value),
    );
  },
};
