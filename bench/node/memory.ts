// Prints the heap that each of 100,000 subscriptions or kept messages takes.
import { createBroker, type Broker } from '@belfry/core';
import { range } from '../contract.js';

const COUNT = 100_000;
const topics = Object.keys(Object.fromEntries(range(COUNT).map((n) => [`row/${n}`, 0])));
const handler = (): void => {};
const alive: Broker[] = [];

function bytesEach(backlog: number, step: (broker: Broker, index: number) => void): number {
  const broker = createBroker({ backlog });
  alive.push(broker);
  gc!();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < COUNT; index++) step(broker, index);
  gc!();
  return Math.round((process.memoryUsage().heapUsed - before) / COUNT);
}

console.log(`
| memory | bytes |
| --- | --- |
| an idle subscription, on a shared topic | ${bytesEach(0, (broker) => broker.subscribe('row', handler))} |
| an idle subscription, on a topic of its own | ${bytesEach(0, (broker, n) => broker.subscribe(topics[n]!, handler))} |
| a backlog message, on a shared topic | ${bytesEach(COUNT, (broker, n) => broker.publish('row', n))} |
| a backlog message, on a topic of its own | ${bytesEach(1, (broker, n) => broker.publish(topics[n]!, n))} |`);
