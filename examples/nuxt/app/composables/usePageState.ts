import { hydrate, type DehydratedState } from '@belfry/core/hydration';
import { useBroker } from '@belfry/vue';

/** Fetches a state, which Nuxt sends along with the page, and hands it to the broker. */
export async function usePageState(url: string): Promise<void> {
  const broker = useBroker(); // Before the await, while Vue knows whose request this is.
  const { data, error } = await useFetch<DehydratedState>(url);
  if (!data.value) throw createError({ statusCode: error.value?.statusCode, fatal: true });
  hydrate(broker, data.value);
}
