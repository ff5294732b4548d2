import type { Broker } from '@belfry/core';
import { keepStartIfAsked, startOf } from '@belfry/core/internal';
import {
  getCurrentInstance,
  onBeforeUnmount,
  onMounted,
  toValue,
  watchPostEffect,
  type ComponentInternalInstance,
  type MaybeRefOrGetter,
} from 'vue';
import { untracked } from './untracked.js';

/** The elements of components that were mounted before. A vnode that is used again still has one. */
const used = new WeakSet<object>();

export function noteMounted(instance: ComponentInternalInstance): void {
  if (instance.vnode.el) used.add(instance.vnode.el);
}

/** Whether what is being set up is hydrating. */
export function isHydrating(): boolean {
  const instance = getCurrentInstance();
  const element = instance?.vnode.el as Partial<Node> | null | undefined;
  // A new component has its element before it is mounted while hydrating, or from a vnode's last use.
  if (!element || instance!.isMounted || used.has(element)) return false;
  // That one has been removed since. An app may also hydrate outside the document.
  return (
    !!element.isConnected ||
    element.getRootNode?.() === (instance!.root.vnode.el as typeof element | null)?.getRootNode?.()
  );
}

/**
 * Call it in a setup that has the broker. The server ran the same setups, so the start is taken
 * after those, and before the `onMounted` of this component and of those after it.
 */
export function keepStartSoon(broker: MaybeRefOrGetter<Broker>): void {
  if (isHydrating() && !startOf(toValue(broker))) {
    watchPostEffect(untracked(() => keepStartIfAsked(toValue(broker))));
  }
}

export function afterHydration(job: () => void): void {
  onMounted(job);
  // A store outlives the component that first used it, which may never mount.
  onBeforeUnmount(job);
}
