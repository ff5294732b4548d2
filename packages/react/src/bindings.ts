import type { AnyTopics, Broker, Handler, Topic } from '@belfry/core';
import { noProvider, type HookOptions, type PatternList } from '@belfry/core/internal';
import { createContext, useContext, type ReactElement } from 'react';
import { createProvider, type BrokerProviderProps } from './provider.js';
import { useConnectionStatus, type UseConnectionStatus } from './use-connection-status.js';
import { useListener, type UseListener } from './use-listener.js';
import { usePublish, type UsePublish, type UsePublishOptions } from './use-publish.js';
import { useSubscription, type UseSubscription } from './use-subscription.js';

/** A provider and its hooks, typed by one topic map. */
export interface Bindings<Topics = AnyTopics> {
  /** Gives the components inside a broker: a borrowed one, or one of its own. */
  readonly BrokerProvider: Topic extends keyof Topics
    ? <Given = Topics>(props: BrokerProviderProps<Given>) => ReactElement
    : (props: BrokerProviderProps<Topics>) => ReactElement;
  /** The nearest provider's broker. */
  readonly useBroker: () => Broker<Topics>;
  /** Shows messages as state. The first render has the backlog, and unmounting unsubscribes. */
  readonly useSubscription: UseSubscription<Topics>;
  /** Calls the newest handler for each message, and never renders. */
  readonly useListener: UseListener<Topics>;
  /** Returns a function that publishes. It changes only with the broker, topic or sender. */
  readonly usePublish: UsePublish<Topics>;
}

/** What `createBindings` returns. `Bindings` gains no member, so that a mock of it stays whole. */
export interface CreatedBindings<Topics = AnyTopics> extends Bindings<Topics> {
  /** How the bridges, sources and connections that carry these patterns, or any, are doing. */
  readonly useConnectionStatus: UseConnectionStatus<Topics>;
}

/** Makes typed hooks on a context of their own. With a default broker they need no provider. */
export function createBindings<Topics = AnyTopics>(
  defaultBroker?: Broker<Topics>,
): CreatedBindings<Topics>;
export function createBindings(defaultBroker?: Broker): Record<keyof CreatedBindings, unknown> {
  const context = createContext(defaultBroker);
  const useBroker = (): Broker => useContext(context) ?? noProvider();
  return {
    BrokerProvider: createProvider(context),
    useBroker,
    useSubscription: (patterns: PatternList, options?: HookOptions) =>
      useSubscription(useBroker(), patterns, options),
    useListener: (patterns: PatternList, handler: Handler, options?: HookOptions) =>
      useListener(useBroker(), patterns, handler, options),
    usePublish: (topic?: Topic, options?: UsePublishOptions) =>
      usePublish(useBroker(), topic, options),
    useConnectionStatus: (patterns?: PatternList) => useConnectionStatus(useBroker(), patterns),
  };
}
