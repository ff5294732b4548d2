import {
  getCurrentInstance,
  onBeforeUnmount,
  onMounted,
  type ComponentInternalInstance,
} from 'vue';

/** The elements of components that were mounted before. A vnode that is used again still has one. */
const used = new WeakSet<object>();

export function noteMounted(instance: ComponentInternalInstance): void {
  if (instance.vnode.el) used.add(instance.vnode.el);
}

/** Says whether what is being set up is hydrating. If so, it calls `onEnd` when that is over. */
export function useHydration(onEnd: () => void): boolean {
  const instance = getCurrentInstance();
  const element = instance?.vnode.el;
  // Only while hydrating does a new component have its element before it is mounted.
  if (!element || instance.isMounted || used.has(element)) return false;
  onMounted(onEnd);
  // A store outlives the component that first used it, which may never mount.
  onBeforeUnmount(onEnd);
  return true;
}
