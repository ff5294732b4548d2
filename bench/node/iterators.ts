import { createBroker } from '@belfry/core';
import { Effect, Fiber, PubSub, Stream } from 'effect';
import Emittery from 'emittery';

/** Sends 1 so many times, awaiting each, to a reader that adds them up. */
type Relay = (count: number, capacity: number) => Promise<number>;

async function sum(source: AsyncIterable<number>, count: number): Promise<number> {
  let total = 0;
  for await (const amount of source) if ((total += amount) === count) break;
  return total;
}

export const RELAYS: Record<string, Relay> = {
  async belfry(count, capacity) {
    const broker = createBroker<{ n: number }>();
    const reading = (async () => {
      let total = 0;
      for await (const { payload } of broker.subscribe('n', { capacity })) {
        if ((total += payload) === count) break;
      }
      return total;
    })();
    for (let n = 0; n < count; n++) await broker.publishAndWait('n', 1);
    return reading;
  },

  async 'web streams'(count, capacity) {
    const { readable, writable } = new TransformStream<number, number>(
      {},
      {},
      { highWaterMark: capacity },
    );
    const reading = sum(readable as unknown as AsyncIterable<number>, count);
    const writer = writable.getWriter();
    for (let n = 0; n < count; n++) await writer.write(1);
    return reading;
  },

  // Its queue has no capacity.
  async emittery(count) {
    const emitter = new Emittery<{ n: number }>();
    const reading = sum(emitter.events('n'), count);
    for (let n = 0; n < count; n++) await emitter.emit('n', 1);
    return reading;
  },

  // The same job in Effect's terms: a promise at each end of its PubSub, and `for await`.
  async effect(count, capacity) {
    const pubsub = Effect.runSync(PubSub.bounded<number>(capacity));
    const reading = sum(Stream.toAsyncIterable(Stream.fromPubSub(pubsub)), count);
    await new Promise(setImmediate);
    for (let n = 0; n < count; n++) await Effect.runPromise(PubSub.publish(pubsub, 1));
    return reading;
  },

  // Fibers at both ends, with no promise for a message: how an Effect program would do it.
  'effect (fibers)': (count, capacity) =>
    Effect.gen(function* () {
      const pubsub = yield* PubSub.bounded<number>(capacity);
      const subscription = yield* PubSub.subscribe(pubsub);
      const reader = yield* Effect.forkChild(
        Effect.gen(function* () {
          let total = 0;
          while (total < count) total += yield* PubSub.take(subscription);
          return total;
        }),
      );
      for (let n = 0; n < count; n++) yield* PubSub.publish(pubsub, 1);
      return yield* Fiber.join(reader);
    }).pipe(Effect.scoped, Effect.runPromise),
};
