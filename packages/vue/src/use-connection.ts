import type { Broker } from '@belfry/core';
import type { Connection, HookOptions, Host, PatternList, Patterns } from '@belfry/core/internal';
import {
  computed,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  isReactive,
  isRef,
  onActivated,
  onBeforeMount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  ssrContextKey,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue';
import { untracked } from './untracked.js';

/** The options that both composables add to core's. */
export interface VueOptions {
  /** `false` subscribes to nothing. */
  enabled?: MaybeRefOrGetter<boolean | undefined>;
  /** Unsubscribes while inactive in a `<KeepAlive>`, and catches up from the backlog after. */
  pauseWhenInactive?: boolean | undefined;
}

/** Patterns, or a ref or a getter of them. */
export type VuePatterns<Topics, Wanted> = Patterns<
  Topics,
  Wanted,
  MaybeRefOrGetter<Wanted | readonly Wanted[]>
>;

export type ComposableOptions = Omit<HookOptions, 'enabled'> & VueOptions;

const HOST: Host = { isolate: untracked };

const canChange = (value: unknown): boolean =>
  typeof value === 'function' || isRef(value) || isReactive(value);

/**
 * Keeps a connection for these arguments, connected for as long as the scope lives. `prepare`
 * gets each new connection, and `show` gets it whenever it comes on screen.
 */
export function useConnection<Kind extends Connection>(
  kind: new (broker: Broker, patterns: PatternList, options: HookOptions, host: Host) => Kind,
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  options: ComposableOptions,
  prepare: (connection: Kind) => void,
  show: (connection: Kind) => void,
): () => Kind {
  const { enabled, resetKey, pauseWhenInactive } = options;
  const choose = (previous?: Kind): Kind => {
    const plain = { ...options, enabled: toValue(enabled), resetKey: toValue(resetKey) };
    if (previous?.fits(toValue(broker), toValue(patterns), plain)) return previous;
    const connection = new kind(toValue(broker), toValue(patterns), plain, HOST);
    prepare(connection);
    return connection;
  };
  // Computed, so that even a read in the same tick pairs new patterns with new state.
  const chosen = [broker, patterns, enabled, resetKey].some(canChange) && computed(choose);
  let connection = chosen ? chosen.value : choose();
  const current = (): Kind => (chosen ? chosen.value : connection);
  if (hasInjectionContext() && inject(ssrContextKey, null)) return current;

  const instance = getCurrentInstance();
  let phase: 'setup' | 'mounting' | 'mounted' | 'paused' | 'stopped' = 'setup';
  const enter = (next: typeof phase): void => {
    if (phase === 'stopped') return;
    phase = next;
    if (phase === 'paused' || phase === 'stopped') connection.disconnect();
    else connection.connect();
    if (phase === 'mounted') show(connection);
  };
  const settle = untracked(enter);

  if (chosen) {
    watch(chosen, (next) => {
      connection.disconnect();
      connection = next;
      settle(phase);
    });
  }
  onScopeDispose(() => enter('stopped'), true);
  if (!instance || instance.isMounted) {
    settle('mounted');
    return current;
  }

  settle('setup');
  // An async setup may never finish, so it does not listen while it is suspended.
  void Promise.resolve().then(() => phase === 'setup' && enter('paused'));
  onBeforeMount(() => enter('mounting'));
  onMounted(() => enter('mounted'));
  if (pauseWhenInactive) {
    onDeactivated(() => enter('paused'));
    onActivated(() => enter('mounted'));
  }
  return current;
}
