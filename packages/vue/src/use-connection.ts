import type { Broker, Patterns } from '@belfry/core';
import type { Connection, HookOptions, Host, PatternList } from '@belfry/core/internal';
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
import { afterRender } from './after-render.js';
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

const ISOLATED: Host = { isolate: untracked };
const BARE: Host = {};

type Phase = 'setup' | 'mounting' | 'mounted' | 'paused' | 'stopped';

/** What a composable adds to the life of its connections. */
export interface Adapter<Kind extends Connection> {
  readonly kind: new (
    broker: Broker,
    patterns: PatternList,
    options: HookOptions,
    host: Host,
  ) => Kind;
  /** Whether a message runs any of the user's functions, which must not be tracked. */
  readonly runsUserCode: boolean;
  /** Whether it must hear of the mount in `onMounted`. A tick later costs less. */
  readonly needsMountHook: boolean;
  /** Gets each new connection. */
  prepare(connection: Kind): void;
  /** Gets the connection whenever it comes on screen. */
  show(connection: Kind): void;
}

const canChange = (value: unknown): boolean =>
  typeof value === 'function' || isRef(value) || isReactive(value);

/**
 * Keeps a connection for these arguments, connected for as long as the scope lives. Returns it,
 * or a computed one where the arguments can change.
 */
export function useConnection<Kind extends Connection>(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  options: ComposableOptions,
  adapter: Adapter<Kind>,
): { readonly value: Kind } {
  const { enabled, resetKey, pauseWhenInactive } = options;
  const choose = (previous?: Kind): Kind => {
    const plain =
      (enabled ?? resetKey) === undefined
        ? (options as HookOptions)
        : { ...options, enabled: toValue(enabled), resetKey: toValue(resetKey) };
    if (previous?.fits(toValue(broker), toValue(patterns), plain)) return previous;
    const host = adapter.runsUserCode ? ISOLATED : BARE;
    const connection = new adapter.kind(toValue(broker), toValue(patterns), plain, host);
    adapter.prepare(connection);
    return connection;
  };
  const changeable =
    canChange(broker) || canChange(patterns) || canChange(enabled) || canChange(resetKey);
  // Computed, so that even a read in the same tick pairs new patterns with new state.
  const chosen = changeable ? computed(choose) : { value: choose() };
  let connection = chosen.value;
  if (hasInjectionContext() && inject(ssrContextKey, null)) return chosen;

  let phase: Phase = 'setup';
  const enter = (next: Phase): void => {
    if (phase === 'stopped') return;
    phase = next;
    if (phase === 'paused' || phase === 'stopped') connection.disconnect();
    else connection.connect();
    if (phase === 'mounted') adapter.show(connection);
  };

  if (isRef<Kind>(chosen)) {
    watch(chosen, (next) => {
      connection.disconnect();
      connection = next;
      enter(phase);
    });
  }
  onScopeDispose(() => enter('stopped'), true);
  const instance = getCurrentInstance();
  if (!instance || instance.isMounted) {
    untracked(enter)('mounted');
    return chosen;
  }

  enter('setup');
  if (adapter.needsMountHook) onMounted(() => enter('mounted'));
  afterRender(() => {
    if (phase !== 'setup') return;
    if (instance.isMounted && !adapter.needsMountHook) enter('mounted');
    else if (!instance.isMounted) {
      // An async setup may never finish, so it does not listen while it is suspended.
      enter('paused');
      onBeforeMount(() => enter('mounting'), instance);
      onMounted(() => enter('mounted'), instance);
    }
  });
  if (pauseWhenInactive) {
    onDeactivated(() => enter('paused'));
    onActivated(() => enter('mounted'));
  }
  return chosen;
}
