import type { Broker, Patterns } from '@belfry/core';
import {
  misuse,
  startOf,
  type Attachment,
  type HookOptions,
  type Host,
  type PatternList,
} from '@belfry/core/internal';
import {
  computed,
  getCurrentInstance,
  getCurrentScope,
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
  type ComponentInternalInstance,
  type MaybeRefOrGetter,
} from 'vue';
import { afterRender } from './after-render.js';
import { noteMounted } from './hydration.js';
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

const BARE: Host = { afterRender };
/** For a composable that runs functions of the user's, which must not be tracked. */
const ISOLATED: Host = { afterRender, isolate: untracked };

const canChange = (value: unknown): boolean =>
  typeof value === 'function' || isRef(value) || isReactive(value);

export const onServer = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null);

/**
 * The component that owns what is being set up. A store is set up in a scope of its own, while
 * whichever component first uses it is current, and outlives that.
 */
export function findOwner(): ComponentInternalInstance | undefined {
  const instance = getCurrentInstance();
  const scope = getCurrentScope();
  if (!scope) return undefined;
  return (instance as { scope?: unknown } | null)?.scope === scope ? instance! : undefined;
}

/** Warns if nothing will end what a composable starts. */
export function checkScope(broker: MaybeRefOrGetter<Broker>): void {
  if (!getCurrentScope()) misuse?.noScope(toValue(broker));
}

/**
 * Keeps an attachment for these arguments, subscribed for as long as the scope lives. Returns it,
 * or a computed one where the arguments can change. `prepare` gets each new one.
 */
export function useLifecycle<Kind extends Attachment>(
  kind: new (broker: Broker, patterns: PatternList, options: HookOptions, host: Host) => Kind,
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  options: ComposableOptions,
  runsUserCode: boolean,
  prepare: (attachment: Kind) => void,
): { readonly value: Kind } {
  const { enabled, resetKey, pauseWhenInactive } = options;
  const owner = findOwner();
  const choose = (previous?: Kind): Kind => {
    const plain =
      (enabled ?? resetKey) === undefined
        ? (options as HookOptions)
        : { ...options, enabled: toValue(enabled), resetKey: toValue(resetKey) };
    if (previous?.fits(toValue(broker), toValue(patterns), plain)) return previous;
    const next = new kind(
      toValue(broker),
      toValue(patterns),
      plain,
      runsUserCode ? ISOLATED : BARE,
    );
    if (misuse) next.name = () => owner?.type.name ?? owner?.type.__name;
    (runsUserCode ? untracked(prepare) : prepare)(next);
    return next;
  };
  const changeable =
    canChange(broker) || canChange(patterns) || canChange(enabled) || canChange(resetKey);
  // Computed, so that even a read in the same tick pairs new patterns with new state.
  const chosen = changeable ? computed(choose) : { value: choose() };
  let attachment = chosen.value;
  if (onServer()) return chosen;
  checkScope(broker);

  let phase: 'mounting' | 'mounted' | 'paused' | 'stopped' = 'mounting';
  const step = (next: typeof phase): void => {
    if (phase === 'stopped') return;
    phase = next;
    // It slows garbage collection, and matters only where the server may have shown something else.
    if (owner?.isMounted && startOf(attachment.broker)) noteMounted(owner);
    if (phase === 'paused' || phase === 'stopped') attachment.unsubscribe();
    else attachment.subscribe();
    if (phase === 'mounted') attachment.show();
  };
  const enter = runsUserCode ? untracked(step) : step;

  if (changeable) {
    watch(chosen as ReturnType<typeof computed<Kind>>, (next) => {
      attachment.unsubscribe();
      attachment = next;
      enter(phase);
    });
  }
  onScopeDispose(() => enter('stopped'), true);
  if (!owner || owner.isMounted) enter('mounted');
  else {
    enter('mounting');
    // Only a listener's replay waits for the mount itself. A tick later costs less.
    if (options.replay) onMounted(() => enter('mounted'));
    afterRender(() => {
      if (phase !== 'mounting') return;
      if (owner.isMounted && !options.replay) enter('mounted');
      else if (!owner.isMounted) {
        // An async setup may never finish, so it does not listen while it is suspended.
        enter('paused');
        onBeforeMount(() => enter('mounting'), owner);
        onMounted(() => enter('mounted'), owner);
      }
    });
  }
  if (owner && pauseWhenInactive) {
    onDeactivated(() => enter('paused'));
    onActivated(() => enter('mounted'));
  }
  return chosen;
}
