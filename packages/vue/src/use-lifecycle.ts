import type { Broker, Patterns } from '@belfry/core';
import {
  misuse,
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
  ssrContextKey,
  toValue,
  watch,
  type ComponentInternalInstance,
  type ComputedRef,
  type EffectScope,
  type MaybeRefOrGetter,
} from 'vue';
import { afterRender } from './after-render.js';
import { Lifecycle } from './lifecycle.js';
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

type Scope = EffectScope & { readonly parent?: Scope };

const BARE: Host = { afterRender };
/** For a composable that runs functions of the user's, which must not be tracked. */
const ISOLATED: Host = { afterRender, isolate: untracked };

const canChange = (value: unknown): boolean =>
  typeof value === 'function' || isRef(value) || isReactive(value);

export const onServer = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null);

/**
 * The component whose end stops the current scope. A store is set up under a detached scope, while
 * whichever component first uses it is current, and outlives that.
 */
export function findOwner(): ComponentInternalInstance | undefined {
  const instance = getCurrentInstance();
  const own = (instance as { scope?: unknown } | null)?.scope;
  let scope: Scope | undefined = getCurrentScope();
  while (scope && scope !== own) scope = scope.detached ? undefined : scope.parent;
  return scope && instance!;
}

/** Warns if nothing will end what a composable starts. */
export function checkScope(broker: MaybeRefOrGetter<Broker>): void {
  if (!getCurrentScope()) misuse?.noScope(toValue(broker));
}

/** What a composable was called with, and what it makes of that. */
export interface Call<Kind extends Attachment> {
  readonly broker: MaybeRefOrGetter<Broker>;
  readonly patterns: MaybeRefOrGetter<PatternList>;
  readonly options: ComposableOptions;
  readonly runsUserCode: boolean;
  readonly server: boolean;
  /** Gets each new attachment. */
  prepare(attachment: Kind): void;
}

type Constructor<Kind> = new (
  broker: Broker,
  patterns: PatternList,
  options: HookOptions,
  host: Host,
) => Kind;

/** The `previous` attachment if it fits the arguments as they are now, or else a new one. */
function choose<Kind extends Attachment>(
  kind: Constructor<Kind>,
  call: Call<Kind>,
  owner: ComponentInternalInstance | undefined,
  previous?: Kind,
): Kind {
  const { options, runsUserCode } = call;
  const { enabled, resetKey } = options;
  const broker = toValue(call.broker);
  const patterns = toValue(call.patterns);
  const plain =
    (enabled ?? resetKey) === undefined
      ? (options as HookOptions)
      : { ...options, enabled: toValue(enabled), resetKey: toValue(resetKey) };
  if (previous?.fits(broker, patterns, plain)) return previous;
  const next = new kind(broker, patterns, plain, runsUserCode ? ISOLATED : BARE);
  if (misuse) next.name = () => owner?.type.name ?? owner?.type.__name;
  if (runsUserCode) untracked(call.prepare.bind(call))(next);
  else call.prepare(next);
  return next;
}

/**
 * Keeps an attachment for a call, subscribed for as long as the scope lives. Returns it, or a
 * computed one where the arguments can change.
 */
export function useLifecycle<Kind extends Attachment>(
  kind: Constructor<Kind>,
  call: Call<Kind>,
): { readonly value: Kind } {
  const { broker, patterns, options } = call;
  const owner = findOwner();
  const changeable =
    canChange(broker) ||
    canChange(patterns) ||
    canChange(options.enabled) ||
    canChange(options.resetKey);
  // Computed, so that even a read in the same tick pairs new patterns with new state.
  const chosen = changeable
    ? computed<Kind>((previous) => choose(kind, call, owner, previous))
    : { value: choose(kind, call, owner) };
  // A store may be set up within an effect, which must not come to depend on the arguments.
  const first = changeable ? untracked(toValue<Kind>)(chosen as ComputedRef<Kind>) : chosen.value;
  const lifecycle = new Lifecycle(first, owner, call.runsUserCode);
  if (call.server) return chosen;
  checkScope(broker);
  if (changeable) watch(chosen as ComputedRef<Kind>, (next) => lifecycle.replace(next));
  lifecycle.start(options.pauseWhenInactive);
  return chosen;
}
