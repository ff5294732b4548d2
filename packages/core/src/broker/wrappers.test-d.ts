import {
  createBroker,
  type Broker,
  type Failure,
  type Message,
  type MessageOf,
  type Pattern,
  type Patterns,
  type PayloadOf,
} from '@belfry/core';
import { expectTypeOf, test } from 'vitest';
import type { FlatTopics, Topics } from '../../../../test/support/topics.js';

const broker = createBroker<Topics>();
const flat = createBroker<FlatTopics>();

test('a wrapper can be generic in its pattern', () => {
  function on<P extends Pattern<Topics>>(pattern: P, handler: (x: PayloadOf<Topics, P>) => void) {
    broker.subscribe(pattern, handler);
    broker.subscribe([pattern], (payload) => handler(payload));
    broker.subscribe(pattern, handler, { ack: 'manual' });
    const kept: MessageOf<Topics, P>[] = broker.backlog(pattern);
    kept.forEach(({ payload }) => handler(payload));
    // @ts-expect-error not every pattern gets a number
    broker.subscribe(pattern, (payload: number) => payload);
    return broker.next(pattern);
  }
  const next = on('house/*/temp', (payload) => expectTypeOf(payload).toEqualTypeOf<number>());
  expectTypeOf(next).resolves.toHaveProperty('payload').toBeNumber();
});

test('a wrapper can be generic in its topic, where no other topic can arrive', () => {
  function on<K extends keyof FlatTopics>(topic: K, handler: (x: FlatTopics[K]) => void) {
    flat.subscribe(topic, handler);
    flat.subscribe(topic, (payload) => handler(payload));
    flat.subscribe(topic, handler, { ack: 'manual' });
    void flat.next(topic).then(({ payload }) => handler(payload));
  }
  function onExactly<K extends keyof Topics>(topic: K, handler: (x: Topics[K]) => void) {
    broker.subscribe(topic, handler, { exact: true });
    // @ts-expect-error `cart` would also get the number of `cart/total`
    broker.subscribe(topic, handler);
  }
  function onChat<K extends 'chat/message' | 'chat/typing'>(
    topic: K,
    handler: (x: Topics[K]) => void,
  ) {
    broker.subscribe(topic, handler);
  }
  on('chat/typing', (payload) => expectTypeOf(payload).toBeBoolean());
  onExactly('cart', (payload) => expectTypeOf(payload).toEqualTypeOf<string[]>());
  onChat('chat/typing', (payload) => expectTypeOf(payload).toBeBoolean());
});

test('a wrapper can be generic in its map too', () => {
  function on<Map, P extends Pattern<Map>>(
    target: Broker<Map>,
    pattern: Patterns<Map, P>,
    handler: (x: PayloadOf<Map, P>) => void,
  ) {
    target.subscribe(pattern, handler);
  }
  on(broker, 'cart/total', (payload) => expectTypeOf(payload).toBeNumber());
});

test('a template does not swallow a slash', () => {
  expectTypeOf<PayloadOf<Topics, 'house/a/b/temp'>>().toBeNever();
  // @ts-expect-error one segment too many
  broker.subscribe('house/a/b/temp', () => {});
  // @ts-expect-error and beside a good pattern
  broker.subscribe(['chat', 'house/a/b/temp'], () => {});
});

test('the messages of any map are messages, and their topics are topics', () => {
  function log<Map>(target: Broker<Map>, failure: Failure<Map>, sink: (each: Message) => void) {
    target.observe((event) => event.type === 'publish' && sink(event.message));
    sink(failure.message);
    createBroker().publish(failure.message.topic, failure.message.payload);
  }
  const messageOf = <Map extends object>({ message }: Failure<Map>): Message => message;
  expectTypeOf(log<Topics>).toBeCallableWith(broker, {} as Failure<Topics>, () => {});
  expectTypeOf(messageOf<Topics>).returns.toEqualTypeOf<Message>();
});

test('clearBacklog fits a callback that gets more arguments, and a fake fits it', () => {
  (['cart', 'chat'] as const).forEach(broker.clearBacklog);
  expectTypeOf<(patterns?: unknown) => void>().toExtend<Broker['clearBacklog']>();
  createBroker<{ wipe: 'cart' }>().subscribe('wipe', broker.clearBacklog);
  const wrapped: Broker<Topics> = {
    ...broker,
    clearBacklog: (...args) => broker.clearBacklog(...args),
  };
  // @ts-expect-error a second pattern is no option
  wrapped.clearBacklog('cart', 'chat');
});
