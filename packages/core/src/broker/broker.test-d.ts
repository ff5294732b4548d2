import {
  createBroker,
  pipe,
  type Broker,
  type Message,
  type PayloadOf,
  type Topic,
} from '@belfry/core';
import { bridge, broadcastChannel, messagePort } from '@belfry/core/bridge';
import { persist } from '@belfry/core/persist';
import { MessageChannel as NodeChannel, type Worker as NodeWorker } from 'node:worker_threads';
import { expectTypeOf, test } from 'vitest';
import { tick, type Topics } from '../../../../test/support/topics.js';

declare const room: string;
const broker = createBroker<Topics>({ backlog: { chat: 100, 'house/*/temp': 1, 404: 1 } });

test('publish checks the topic and the payload', () => {
  expectTypeOf(broker.publish('chat/message', { text: 'hi' })).toEqualTypeOf<boolean>();
  broker.publish(`house/${room}/temp`, 21);
  broker.publish('auth/logout');
  broker.publish('auth/logout', undefined, { sender: 'me' });
  broker.publish(404, new Error());
  broker.publish(tick, new Date());
  // @ts-expect-error no such topic
  broker.publish('chat/mesage', { text: 'hi' });
  // @ts-expect-error a wrong payload
  broker.publish('house/hall/light', 21);
  // @ts-expect-error a missing payload
  broker.publish('chat/message');
  // @ts-expect-error a payload on a void topic
  broker.publish('auth/logout', 1);
  // @ts-expect-error a pattern
  broker.publish('chat', { text: 'hi' });
  // @ts-expect-error only publishAndWait waits
  broker.publish('chat/typing', true, { until: 'acked' });
});

test('a pattern’s messages are a union that narrows on the topic', () => {
  broker.subscribe('chat', (payload, message) => {
    expectTypeOf(payload).toEqualTypeOf<{ text: string } | boolean>();
    if (message.topic === 'chat/typing') expectTypeOf(message.payload).toEqualTypeOf<boolean>();
    else expectTypeOf(message.payload).toEqualTypeOf<{ text: string }>();
  });
  broker.subscribe('house/*/temp', (payload) => expectTypeOf(payload).toEqualTypeOf<number>());
  broker.subscribe(`house/${room}/temp`, (payload) =>
    expectTypeOf(payload).toEqualTypeOf<number>(),
  );
  broker.subscribe('/house/hall', (payload) =>
    expectTypeOf(payload).toEqualTypeOf<number | 'on' | 'off'>(),
  );
  broker.subscribe('*/*/temp', (payload) => expectTypeOf(payload).toEqualTypeOf<number>());
  broker.subscribe(['chat/typing', 404, tick], (payload) =>
    expectTypeOf(payload).toEqualTypeOf<boolean | Error | Date>(),
  );
  broker.subscribe('cart', (payload) => expectTypeOf(payload).toEqualTypeOf<string[] | number>());
  broker.subscribe('cart', (payload) => expectTypeOf(payload).toEqualTypeOf<string[]>(), {
    exact: true,
  });
  broker.subscribe(
    '*',
    (_, message) => message.topic === 404 && expectTypeOf(message.payload).toEqualTypeOf<Error>(),
  );
  expectTypeOf(broker.backlog('chat/typing')).toEqualTypeOf<Message<boolean, 'chat/typing'>[]>();
  expectTypeOf(broker.backlog()[0]!.topic).toExtend<keyof Topics>();
  expectTypeOf(broker.next('cart/total', { filter: (total) => total > 0 }))
    .resolves.toHaveProperty('payload')
    .toBeNumber();
});

test('a pattern that matches nothing does not compile', () => {
  expectTypeOf<PayloadOf<Topics, 'cha'>>().toBeNever();
  // @ts-expect-error half a segment
  broker.subscribe('cha', () => {});
  // @ts-expect-error nothing lies there
  broker.subscribe('house/hall/humidity', () => {});
  // @ts-expect-error one of two is wrong
  broker.subscribe(['chat', 'chta']);
  // @ts-expect-error a wrong handler
  broker.subscribe('chat/typing', (text: string) => text);
  // @ts-expect-error a wrong backlog key
  createBroker<Topics>({ backlog: { chta: 1 } });
});

test('only manual acks have ack()', async () => {
  for await (const message of broker.subscribe('cart/total', { ack: 'manual' })) {
    expectTypeOf(message.payload).toBeNumber();
    message.ack();
  }
  broker.subscribe('cart/total', (_, { nack }) => nack(), { ack: 'manual' });
  // @ts-expect-error acks are automatic
  broker.subscribe('cart/total', (_, message) => message.ack());
});

test('a failure can be published again', async () => {
  const { failures } = await broker.publishAndWait('chat/typing', true);
  for (const { message, subscriberId } of failures) {
    expectTypeOf(
      broker.publish(message.topic, message.payload, { to: subscriberId }),
    ).toBeBoolean();
  }
});

test('with no map any topic goes, and payloads are unknown', () => {
  const loose = createBroker({ backlog: { anything: 1 } });
  expectTypeOf(loose).toEqualTypeOf<Broker>();
  loose.publish(Symbol());
  loose.subscribe(room as Topic, (payload) => expectTypeOf(payload).toBeUnknown());
  loose.subscribe(['a/*', 1], (payload) => expectTypeOf(payload).toBeUnknown());
  createBroker<Record<string, number>>().subscribe('a/*/b', (payload) =>
    expectTypeOf(payload).toBeNumber(),
  );
});

test('pipe and the layers follow the map', () => {
  expectTypeOf(pipe([1], broker, 'cart/total')).resolves.toBeVoid();
  void pipe(new ReadableStream<number>(), broker, 'cart/total');
  // @ts-expect-error a wrong source
  void pipe(['1'], broker, 'cart/total');
  bridge(broker, broadcastChannel('app'), { topics: ['chat', 'house/*/temp'] });
  // @ts-expect-error a wrong pattern
  persist(broker, { storage: localStorage, key: 'app', topics: ['chta'] });
  [
    new Worker('w'),
    new MessageChannel().port1,
    new NodeChannel().port1,
    {} as NodeWorker,
    self,
  ].map(messagePort);
});
