import type { Broker, ConnectionStatus, Pattern } from '@belfry/core';
import { LOCAL, onConnectionChange, readConnection, type PatternList } from '@belfry/core/internal';
import {
  computed,
  shallowRef,
  toValue,
  triggerRef,
  watch,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { afterHydration, isHydrating } from './hydration.js';
import { checkScope, onServer, type VuePatterns } from './use-lifecycle.js';

type StatusRefs = {
  readonly [Key in keyof ConnectionStatus]: Readonly<Ref<ConnectionStatus[Key]>>;
};

/** The type of `useConnectionStatus` under a topic map. */
export type UseConnectionStatus<Topics> = <Wanted extends Pattern<Topics> = Pattern<Topics>>(
  patterns?: VuePatterns<Topics, Wanted>,
) => StatusRefs;

export function useConnectionStatus(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList> = '/',
): StatusRefs {
  /** Also triggered when any connection changes. */
  const live = shallowRef(false);
  if (!onServer()) {
    checkScope(broker);
    if (isHydrating()) afterHydration(() => (live.value = true));
    else live.value = true;
    watch(
      () => toValue(broker),
      (current, _, onCleanup) => onCleanup(onConnectionChange(current, () => triggerRef(live))),
      { immediate: true, flush: 'sync' },
    );
  }
  const status = computed(() =>
    live.value ? readConnection(toValue(broker), toValue(patterns)) : LOCAL,
  );
  return {
    state: computed(() => status.value.state),
    unsent: computed(() => status.value.unsent),
    error: computed(() => status.value.error),
  };
}
