import type { Pattern, PayloadOf } from '@belfry/core';
import { createBindings, type Bindings } from '@belfry/vue';
import { expectTypeOf, test } from 'vitest';
import type { FlatTopics, Topics } from '../../../test/support/topics.js';

const { useListener, usePublish, useSubscription } = createBindings<Topics>();
const flat = createBindings<FlatTopics>();

test('a wrapper can be generic in its pattern', () => {
  function useEvent<P extends Pattern<Topics>>(pattern: P, f: (x: PayloadOf<Topics, P>) => void) {
    useListener(pattern, f);
    useListener(() => pattern, f);
    // @ts-expect-error not every pattern gets a number
    useListener(pattern, (payload: number) => payload);
  }
  function useLatest<P extends Pattern<Topics>>(pattern: P): PayloadOf<Topics, P> | undefined {
    return useSubscription(pattern).data.value;
  }
  function useSelected<P extends Pattern<Topics>, Data>(
    pattern: P,
    select: (x: PayloadOf<Topics, P>) => Data,
  ): Data | undefined {
    return useSubscription(pattern, { select }).data.value;
  }
  useEvent('house/*/temp', (payload) => expectTypeOf(payload).toEqualTypeOf<number>());
  expectTypeOf(useLatest('cart')).toEqualTypeOf<string[] | number | undefined>();
  expectTypeOf(useSelected('chat/message', ({ text }) => text)).toEqualTypeOf<string | undefined>();
});

test('a wrapper can be generic in its topic, where no topic lies under another', () => {
  function useEvent<K extends keyof FlatTopics>(topic: K, f: (x: FlatTopics[K]) => void) {
    flat.useListener(topic, f);
  }
  function useLatest<K extends keyof FlatTopics>(topic: K, initial: FlatTopics[K]): FlatTopics[K] {
    return flat.useSubscription(topic, { initial }).data.value;
  }
  function useAll<K extends keyof FlatTopics>(topic: K): FlatTopics[K][] {
    return flat.useSubscription(topic, {
      initial: [] as FlatTopics[K][],
      reduce: (all, payload) => [...all, payload],
    }).data.value;
  }
  useEvent('chat/typing', (payload) => expectTypeOf(payload).toBeBoolean());
  expectTypeOf(useLatest('cart/total', 0)).toBeNumber();
  expectTypeOf(useAll('cart/total')).toEqualTypeOf<number[]>();
});

test('where one does, the wrapper needs exact', () => {
  function useTopic<K extends keyof Topics>(topic: K, f: (x: Topics[K]) => void) {
    useListener(topic, f, { exact: true });
    // @ts-expect-error `cart` would also get the number of `cart/total`
    useListener(topic, f);
    const latest: Topics[K] | undefined = useSubscription(topic, { exact: true }).data.value;
    return [latest, usePublish(topic)] as const;
  }
  expectTypeOf(useTopic('cart', () => {})[0]).toEqualTypeOf<string[] | undefined>();
});

test('a mock of the bindings needs no more than it did in the first release', () => {
  const { useConnectionStatus, ...mock } = createBindings<Topics>();
  expectTypeOf(mock).toExtend<Bindings<Topics>>();
  expectTypeOf(useConnectionStatus).toBeCallableWith('cart');
});
