import type { Broker } from '@belfry/core';
import { keepStart, lacksStart } from '@belfry/core/internal';
import {
  getCurrentInstance,
  onBeforeUnmount,
  onMounted,
  watchPostEffect,
  type ComponentInternalInstance,
} from 'vue';

/** The elements of components that were mounted before. A vnode that is used again still has one. */
const used = new WeakSet<object>();

export function noteMounted(instance: ComponentInternalInstance): void {
  if (instance.vnode.el) used.add(instance.vnode.el);
}

/** Whether what is being set up is hydrating. */
export function isHydrating(): boolean {
  const instance = getCurrentInstance();
  const element = instance?.vnode.el;
  // Only while hydrating does a new component have its element before it is mounted.
  return !!element && !instance.isMounted && !used.has(element);
}

/**
 * Call it while hydrating. The server ran the same setups, so the start is taken after those, and
 * before any `onMounted` that comes later.
 */
export function keepStartSoon(broker: Broker): void {
  if (lacksStart(broker)) watchPostEffect(() => keepStart(broker));
}

export function afterHydration(job: () => void): void {
  onMounted(job);
  // A store outlives the component that first used it, which may never mount.
  onBeforeUnmount(job);
}
