import { createBroker } from '@belfry/core';
import { source } from '@belfry/core/source';
import { expectTypeOf, it } from 'vitest';

interface Topics {
  [topic: `room/${string}/text`]: string;
  'price/btc': number;
  'price/eth': number;
  404: Error;
}

it('types the topic by the pattern and the map', () => {
  const broker = createBroker<Topics>();
  source(broker, 'room/*', ({ topic }) => {
    expectTypeOf(topic).toEqualTypeOf<`room/${string}`>();
    broker.publish(`${topic}/text`, 'hello');
  });
  source(broker, 'price/*', ({ topic }) => {
    expectTypeOf(topic).toEqualTypeOf<'price/btc' | 'price/eth'>();
    broker.publish(topic, 1);
  });
  source(broker, 404, ({ topic }) => expectTypeOf(topic).toEqualTypeOf<404>());
  source(createBroker(), 'a/*', ({ topic }) => expectTypeOf(topic).toEqualTypeOf<`a/${string}`>());
  // @ts-expect-error -- no topic of the map is under it
  source(broker, 'hall/*', () => {});
});
