import { createBroker } from '@belfry/core';
import { BrokerProvider, brokerPlugin, createBindings } from '@belfry/vue';
import { expectTypeOf, test } from 'vitest';
import { createApp, h, ref, type ButtonHTMLAttributes } from 'vue';
import type { Topics } from '../../../test/support/topics.js';

const broker = createBroker<Topics>();
const { useSubscription, useListener, usePublish, ...typed } = createBindings(broker);
const room = ref('hall');

test('refs and getters keep their types, and results are read-only refs', () => {
  const { data } = useSubscription(() => `house/${room.value}/temp` as const, {
    enabled: ref(true),
  });
  expectTypeOf(data.value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useSubscription(() => `house/${room.value}/temp`).data.value).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(useSubscription(ref('cart/total' as const), { initial: 0 }).data.value).toBeNumber();
  const folded = useSubscription('cart/total', {
    initial: 0,
    reduce: (sum, total) => sum + total,
    history: 2,
  });
  expectTypeOf(folded.data.value).toBeNumber();
  expectTypeOf(folded.messages.value[0]!.payload).toBeNumber();
  expectTypeOf(
    useSubscription('chat/message', { select: ({ text }) => text }).data.value,
  ).toEqualTypeOf<string | undefined>();
  expectTypeOf(useSubscription('chat')).not.toHaveProperty('messages');
  // @ts-expect-error read-only
  data.value = 1;
  // @ts-expect-error no such topic
  useSubscription(() => 'chta');
});

test('listeners and publishers are typed', () => {
  useListener('chat/typing', (typing) => expectTypeOf(typing).toBeBoolean());
  usePublish(() => `house/${room.value}/temp`)(21);
  // @ts-expect-error a wrong payload
  usePublish('chat/message')('hi');
  // @ts-expect-error it would publish the click event
  void ({ onClick: usePublish('auth/logout') } satisfies ButtonHTMLAttributes);
});

test('the provider and the plugin take a typed broker', () => {
  expectTypeOf(typed.useBroker).returns.toEqualTypeOf(broker);
  h(BrokerProvider, { broker });
  createApp({}).use(brokerPlugin, broker).use(typed.brokerPlugin, broker);
  // @ts-expect-error another map
  createApp({}).use(typed.brokerPlugin, createBroker<{ other: 1 }>());
});
