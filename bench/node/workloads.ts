import { range, type Peers, type Trial } from '../contract.js';
import { belfry, EMITTERS, replaySubjects, type Emitter } from './emitters.js';
import { createHandler, takeTotal } from './handlers.js';
import { RELAYS } from './iterators.js';

export interface Workload {
  readonly peers: readonly Peers[];
  /** Sets a library up, at 1 or 10 times the workload's size. */
  setUp(library: string, scale: number): Trial;
}

const DELIVERIES = 1_000_000;
const COMMON = ['mitt', 'eventemitter3', 'rxjs'];
const PUBLISH_PEERS = [COMMON, ['nanoevents', 'node:events', 'tseep']];

const emitter = (library: string): Emitter => EMITTERS[library as keyof typeof EMITTERS]();

/** As property keys they are interned, like the string literals of a real program. */
const names = (count: number, name: (index: number) => string): string[] =>
  Object.keys(Object.fromEntries(range(count).map((index) => [name(index), 0])));

/** Publishes on the topics in turn, each of which reaches `reach` handlers. */
function inTurn(bus: Emitter, topics: string[], reach: number, deliveries = DELIVERIES): Trial {
  const laps = Math.ceil(deliveries / reach / topics.length);
  const units = laps * topics.length * reach;
  const lap = (): void => {
    for (let index = 0; index < topics.length; index++) bus.emit(topics[index]!, 1);
  };
  return {
    units,
    expected: units,
    run() {
      for (let done = 0; done < laps; done++) lap();
      return takeTotal();
    },
  };
}

function publishing(
  bus: Emitter,
  topicCount: number,
  handlers: number,
  deliveries?: number,
): Trial {
  const topics = names(topicCount, (index) => `app/topic${index}`);
  for (const n of range(topicCount * handlers))
    bus.on(topics[Math.floor(n / handlers)]!, createHandler(n));
  return inTurn(bus, topics, handlers, deliveries);
}

export const WORKLOADS: Record<string, Workload> = {
  'publish, 20 topics × 1 handler': {
    peers: PUBLISH_PEERS,
    setUp: (library, scale) => publishing(emitter(library), 20 * scale, 1),
  },
  'publish, 20 topics × 10 handlers': {
    peers: PUBLISH_PEERS,
    setUp: (library, scale) => publishing(emitter(library), 20 * scale, 10),
  },
  'publish, 1 topic × 1,000 handlers': {
    peers: PUBLISH_PEERS,
    setUp: (library, scale) => publishing(emitter(library), 1, 1000 * scale),
  },
  'publish, 10,000 topics in turn': {
    peers: PUBLISH_PEERS,
    setUp: (library, scale) => publishing(emitter(library), 10_000 * scale, 1),
  },
  'publish with a backlog of 100': {
    peers: [['ReplaySubject']],
    setUp(library, scale) {
      const backlog = 100 * scale;
      return publishing(
        library === 'belfry' ? belfry({ backlog }) : replaySubjects(backlog),
        20,
        1,
        1e6,
      );
    },
  },
  '1,000 patterns, 2,000 topics': {
    peers: [['eventemitter2', 'qlobber']],
    setUp(library, scale) {
      const bus = emitter(library);
      const sensors = 1000 * scale;
      for (const n of range(sensors)) bus.on(`house/*/s${n}`, createHandler(n));
      return inTurn(
        bus,
        names(2 * sensors, (n) => `house/r${n >= sensors ? 1 : 0}/s${n % sensors}`),
        1,
        200_000,
      );
    },
  },
  'subscribe 10,000, unsubscribe scattered': {
    peers: [COMMON],
    setUp(library, scale) {
      const bus = emitter(library);
      const units = 10_000 * scale;
      const handlers = range(units).map(createHandler);
      // 7,919 is prime, so this visits every index once.
      const order = range(units).map((n) => (n * 7919) % units);
      return {
        units,
        expected: units,
        run() {
          const stops = handlers.map((handler) => bus.on('app/topic', handler));
          bus.emit('app/topic', 1);
          for (const index of order) stops[index]!();
          bus.emit('app/topic', 1);
          return takeTotal();
        },
      };
    },
  },
  'subscribe between publishes, 1,000 topics': {
    peers: [COMMON],
    setUp(library, scale) {
      const bus = emitter(library);
      const topics = names(1000 * scale, (n) => `row/${n}`);
      const handlers = topics.map((_, n) => createHandler(n));
      topics.forEach((topic, n) => bus.on(topic, handlers[n]!));
      const visitor = createHandler(0);
      const steps = 20_000;
      return {
        units: steps * 10,
        expected: steps * 10,
        // Each step subscribes to one topic, publishes on it and on eight others, and unsubscribes.
        run() {
          for (let step = 0; step < steps; step++) {
            const stop = bus.on(topics[step % topics.length]!, visitor);
            for (let n = 0; n < 9; n++) bus.emit(topics[(step + n * 101) % topics.length]!, 1);
            stop();
          }
          return takeTotal();
        },
      };
    },
  },
  '`publishAndWait` into `for await`': {
    peers: [['effect', 'web streams', 'emittery'], ['effect (fibers)']],
    setUp(library, scale) {
      const units = 20_000 * scale;
      return { units, expected: units, run: () => RELAYS[library]!(units, 64 * scale) };
    },
  },
};
