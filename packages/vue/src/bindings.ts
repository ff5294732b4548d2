import type { AnyTopics, Broker, Handler, Topic } from '@belfry/core';
import { checkProviderProps, noProvider, type PatternList } from '@belfry/core/internal';
import {
  hasInjectionContext,
  inject,
  toValue,
  type App,
  type MaybeRefOrGetter,
  type PublicProps,
  type VNode,
} from 'vue';
import { keepStartSoon } from './hydration.js';
import { APP, createProvider, type BrokerKey, type BrokerProviderProps } from './provider.js';
import { useConnectionStatus, type UseConnectionStatus } from './use-connection-status.js';
import type { ComposableOptions } from './use-lifecycle.js';
import { useListener, type UseListener } from './use-listener.js';
import { usePublish, type UsePublish, type UsePublishOptions } from './use-publish.js';
import { useSubscription, type UseSubscription } from './use-subscription.js';

/** An untyped provider takes a broker of any topic map. */
type Provided<Topics> = Topic extends keyof Topics
  ? Pick<Broker, 'close' | 'done' | 'snapshot'>
  : Broker<Topics>;

/** A provider and its composables, typed by one topic map. */
export interface Bindings<Topics = AnyTopics> {
  /** Gives the components inside a broker: a borrowed one, or one of its own. */
  readonly BrokerProvider: new () => {
    $props: PublicProps &
      (
        | BrokerProviderProps<Topics>
        | { broker: Provided<Topics>; options?: undefined; setup?: (broker: never) => unknown }
      );
    $slots: { default?: () => VNode[] };
  };
  /** Gives a whole app a broker: `app.use(brokerPlugin, broker)`. It never closes it. */
  readonly brokerPlugin: { install(app: App, broker: Provided<Topics>): void };
  /** The broker that the nearest provider has now. */
  readonly useBroker: () => Broker<Topics>;
  /** Shows messages as refs. The first render has the backlog, and the scope's end unsubscribes. */
  readonly useSubscription: UseSubscription<Topics>;
  /** Calls the handler, untracked, for each message, and never renders. */
  readonly useListener: UseListener<Topics>;
  /** Returns a function that publishes. */
  readonly usePublish: UsePublish<Topics>;
}

/** What `createBindings` returns. `Bindings` gains no member, so that a mock of it stays whole. */
export interface CreatedBindings<Topics = AnyTopics> extends Bindings<Topics> {
  /** How the bridges, sources and connections that carry these patterns, or any, are doing. */
  readonly useConnectionStatus: UseConnectionStatus<Topics>;
}

/** Makes typed composables on a key of their own. With a default broker they need no provider. */
export function createBindings<Topics = AnyTopics>(
  defaultBroker?: Broker<Topics>,
): CreatedBindings<Topics>;
export function createBindings(defaultBroker?: Broker): Record<keyof CreatedBindings, unknown> {
  const key: BrokerKey = Symbol('broker');
  function source(): MaybeRefOrGetter<Broker> {
    const broker = hasInjectionContext()
      ? (inject(key, null) ?? defaultBroker ?? noProvider())
      : (defaultBroker ??
        noProvider(
          'it was asked for outside setup, or after an await. Ask before the first await',
        ));
    keepStartSoon(broker);
    return broker;
  }
  return {
    BrokerProvider: createProvider(key),
    brokerPlugin: {
      install(app: App, broker: Broker): void {
        checkProviderProps({ broker });
        app.provide(key, broker);
        if (!app.runWithContext(() => inject(APP, null))) app.provide(APP, app);
      },
    },
    useBroker: () => toValue(source()),
    useSubscription: (patterns: MaybeRefOrGetter<PatternList>, options?: ComposableOptions) =>
      useSubscription(source(), patterns, options),
    useListener: (
      patterns: MaybeRefOrGetter<PatternList>,
      handler: Handler,
      options?: ComposableOptions,
    ) => useListener(source(), patterns, handler, options),
    usePublish: (topic?: MaybeRefOrGetter<Topic>, options?: UsePublishOptions) =>
      usePublish(source(), topic, options),
    useConnectionStatus: (patterns?: MaybeRefOrGetter<PatternList>) =>
      useConnectionStatus(source(), patterns),
  };
}
