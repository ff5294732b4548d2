// What a library or a monorepo exports. With `declaration`, each of these types must have a name.
import { createBroker, type Pattern } from '@belfry/core';
import * as inReact from '@belfry/react';
import * as inVue from '@belfry/vue';

export const loose = createBroker();
export const broker = createBroker<{ n: number }>();
export const { publish, subscribe, next, backlog } = broker;
export const reader = broker.subscribe('n', { ack: 'manual' });

export const { BrokerProvider, useListener, usePublish, useSubscription } =
  inReact.createBindings(broker);
export const useCount = () => useSubscription('n', { history: 1 });
export const useSend = () => [usePublish('n'), usePublish()];

export const { brokerPlugin, ...vue } = inVue.createBindings(broker);
export const vueCount = () => vue.useSubscription('n', { history: 1 });
export const vueSend = () => [vue.usePublish('n'), vue.usePublish()];

export const on = <P extends Pattern<{ n: number }>>(pattern: P) => broker.next(pattern);
export const useTopic = <P extends Pattern<{ n: number }>>(pattern: P) => useSubscription(pattern);
