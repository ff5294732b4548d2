import type { AnyTopics, Broker } from '@belfry/core';
import { Provision, type ProviderProps } from '@belfry/core/internal';
import {
  defineComponent,
  onUnmounted,
  provide,
  watchPostEffect,
  type App,
  type Component,
  type InjectionKey,
  type MaybeRefOrGetter,
} from 'vue';
import { keepStartSoon } from './hydration.js';
import { untracked } from './untracked.js';

/** The props of `BrokerProvider`: a `broker` to borrow, or `options` for one of its own. */
export type BrokerProviderProps<Topics = AnyTopics> = ProviderProps<Topics>;

export type BrokerKey = InjectionKey<MaybeRefOrGetter<Broker>>;

/** The app that the plugin is in, for a store that is set up outside any component. */
export const APP: InjectionKey<App> = Symbol();

export function createProvider(key: BrokerKey): Component {
  return defineComponent(
    (props: BrokerProviderProps, { slots }) => {
      const provision = new Provision();
      const current = (): Broker => provision.choose(props);
      const start = untracked(provision.start.bind(provision));
      provide(key, current);
      keepStartSoon(current());
      // Queued here, it first runs on mount, ahead of the children's `onMounted`.
      watchPostEffect(() => start(current(), props.setup));
      onUnmounted(() => provision.stop());
      return () => slots['default']?.();
    },
    { name: 'BrokerProvider', props: ['broker', 'options', 'setup'] },
  );
}
