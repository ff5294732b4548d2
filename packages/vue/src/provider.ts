import type { AnyTopics, Broker } from '@belfry/core';
import {
  checkProviderProps,
  createOwned,
  type Owned,
  type ProviderProps,
} from '@belfry/core/internal';
import {
  defineComponent,
  onMounted,
  onUnmounted,
  provide,
  watch,
  type Component,
  type InjectionKey,
  type MaybeRefOrGetter,
} from 'vue';

/** The props of `BrokerProvider`: a `broker` to borrow, or `options` for one of its own. */
export type BrokerProviderProps<Topics = AnyTopics> = ProviderProps<Topics>;

export type BrokerKey = InjectionKey<MaybeRefOrGetter<Broker>>;

export function createProvider(key: BrokerKey): Component {
  return defineComponent(
    (props: BrokerProviderProps, { slots }) => {
      let owned: Owned | undefined;
      const current = (): Broker => {
        checkProviderProps(props);
        return props.broker ?? (owned ??= createOwned(props.options)).broker;
      };
      const release = (): void => {
        owned?.broker.close();
        owned = undefined;
      };

      provide(key, current);
      current();
      onMounted(() => {
        watch(current, () => (props.broker ? release() : owned!.arm()), {
          immediate: true,
          flush: 'post',
        });
      });
      onUnmounted(() => owned?.broker.close());
      return () => slots['default']?.();
    },
    { name: 'BrokerProvider', props: ['broker', 'options'] },
  );
}
