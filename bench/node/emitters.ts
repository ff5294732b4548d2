import { EventEmitter as NodeEmitter } from 'node:events';
import { createBroker, type BrokerOptions } from '@belfry/core';
import EventEmitter2 from 'eventemitter2';
import { EventEmitter as EventEmitter3 } from 'eventemitter3';
import mitt from 'mitt';
import { createNanoEvents } from 'nanoevents';
import { Qlobber } from 'qlobber';
import { ReplaySubject, Subject } from 'rxjs';
import { EventEmitter as Tseep } from 'tseep';
import type { Handler } from './handlers.js';

/** The least that every library can do. A process runs one library, so these calls are inlined. */
export interface Emitter {
  on(topic: string, handler: Handler): () => void;
  emit(topic: string, amount: number): void;
}

interface NodeStyle {
  on(topic: string, handler: Handler): unknown;
  off(topic: string, handler: Handler): unknown;
  emit(topic: string, amount: number): unknown;
}

const nodeStyle = (emitter: NodeStyle): Emitter => ({
  on(topic, handler) {
    emitter.on(topic, handler);
    return () => emitter.off(topic, handler);
  },
  emit: (topic, amount) => emitter.emit(topic, amount),
});

export function belfry(options?: BrokerOptions<Record<string, number>>): Emitter {
  const broker = createBroker<Record<string, number>>(options);
  return {
    on(topic, handler) {
      const subscription = broker.subscribe(topic, handler);
      return () => subscription.unsubscribe();
    },
    emit: (topic, amount) => broker.publish(topic, amount),
  };
}

/** RxJS has no topics, so it gets a subject for each. */
function subjects(create: () => Subject<number>): Emitter {
  const byTopic = new Map<string, Subject<number>>();
  return {
    on(topic, handler) {
      if (!byTopic.has(topic)) byTopic.set(topic, create());
      const subscription = byTopic.get(topic)!.subscribe(handler);
      return () => subscription.unsubscribe();
    },
    emit: (topic, amount) => byTopic.get(topic)?.next(amount),
  };
}

export const replaySubjects = (size: number): Emitter => subjects(() => new ReplaySubject(size));

export const EMITTERS = {
  belfry: () => belfry(),
  mitt: () => nodeStyle(mitt<Record<string, number>>()),
  eventemitter3: () => nodeStyle(new EventEmitter3()),
  rxjs: () => subjects(() => new Subject()),
  nanoevents: () => createNanoEvents<Record<string, Handler>>(),
  'node:events': () => nodeStyle(new NodeEmitter().setMaxListeners(0)),
  tseep: () => nodeStyle(new Tseep().setMaxListeners(Infinity)),
  eventemitter2: () =>
    nodeStyle(new EventEmitter2({ wildcard: true, delimiter: '/', maxListeners: 0 })),
  qlobber() {
    const matcher = new Qlobber<Handler>({ separator: '/' });
    return {
      on(pattern, handler) {
        matcher.add(pattern, handler);
        return () => matcher.remove(pattern, handler);
      },
      emit(topic, amount) {
        for (const handler of matcher.match(topic)) handler(amount);
      },
    };
  },
} satisfies Record<string, () => Emitter>;
