import { createBroker, type Message } from '@belfry/core';
import { BrokerProvider, createBindings, useSubscription as useUntyped } from '@belfry/react';
import { expectTypeOf, test } from 'vitest';
import type { Topics } from '../../../test/support/topics.js';

const broker = createBroker<Topics>();
const { useSubscription, useListener, usePublish, ...typed } = createBindings(broker);

test('data follows the pattern, initial, select and reduce', function Component() {
  expectTypeOf(useSubscription('house/*/temp').data).toEqualTypeOf<number | undefined>();
  expectTypeOf(useSubscription('cart/total', { initial: 0 }).data).toEqualTypeOf<number>();
  expectTypeOf(useSubscription('cart', { exact: true, initial: null }).data).toEqualTypeOf<
    string[] | null
  >();
  const selected = useSubscription('chat/message', {
    select: ({ text }) => text,
    equals: (a, b) => a.length === b.length,
  });
  expectTypeOf(selected.data).toEqualTypeOf<string | undefined>();
  const folded = useSubscription('cart/total', { initial: 0, reduce: (sum, total) => sum + total });
  expectTypeOf(folded.data).toEqualTypeOf<number>();
  expectTypeOf(useUntyped('anything').data).toBeUnknown();
  // @ts-expect-error no such topic
  useSubscription('chta');
  // @ts-expect-error select with reduce
  useSubscription('cart/total', { initial: 0, reduce: (sum: number) => sum, select: String });
  // @ts-expect-error reduce starts from initial
  useSubscription('cart/total', { reduce: (sum: number) => sum });
});

test('messages exists only with history', function Component() {
  expectTypeOf(useSubscription('chat/typing', { history: 5 }).messages).toEqualTypeOf<
    readonly Message<boolean, 'chat/typing'>[]
  >();
  expectTypeOf(useSubscription('chat/typing')).not.toHaveProperty('messages');
});

test('listeners and publishers are typed', function Component() {
  useListener('chat/typing', (typing) => expectTypeOf(typing).toBeBoolean());
  useListener('chat/typing', (_, { ack }) => ack(), { ack: 'manual' });
  usePublish('chat/message')({ text: 'hi' });
  void usePublish().andWait('cart/total', 1, { until: 'acked' });
  // @ts-expect-error a wrong payload
  usePublish('chat/message')('hi');
  // @ts-expect-error a wrong payload
  usePublish()('cart/total', '1');
  const logout = usePublish('auth/logout');
  void (<button onClick={() => logout()}>Log out</button>);
  // @ts-expect-error it would publish the click event
  void (<button onClick={logout}>Log out</button>);
});

test('a provider takes a broker or options', () => {
  expectTypeOf(typed.useBroker).returns.toEqualTypeOf(broker);
  void (<BrokerProvider broker={broker} />);
  void (<BrokerProvider options={{ backlog: { any: 1 } }} />);
  void (<typed.BrokerProvider options={{ backlog: { chat: 1 } }} />);
  // @ts-expect-error both
  void (<typed.BrokerProvider broker={broker} options={{}} />);
  // @ts-expect-error another map
  void (<typed.BrokerProvider broker={createBroker<{ other: 1 }>()} />);
});
