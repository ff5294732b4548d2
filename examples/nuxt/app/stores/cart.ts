import { usePublish, useSubscription } from '@belfry/vue';
import type { Product } from '#shared/topics';

export const useCart = defineStore('cart', () => {
  const { byTopic } = useSubscription('cart', { byTopic: true });
  const publish = usePublish();
  const lines = computed(() => [...byTopic.value.values()].map(({ payload }) => payload));
  const count = computed(() => lines.value.reduce((sum, line) => sum + line.count, 0));
  const total = computed(() => lines.value.reduce((sum, line) => sum + line.count * line.price, 0));

  function add({ id, price }: Product): void {
    const before = byTopic.value.get(`cart/${id}`)?.payload.count ?? 0;
    publish(`cart/${id}`, { price, count: before + 1 });
  }

  return { count, total, add };
});
