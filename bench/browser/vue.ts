import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/vue';
import { useStore } from '@nanostores/vue';
import { useEventBus } from '@vueuse/core';
import { atom } from 'nanostores';
import { createApp, defineComponent, h, nextTick, shallowRef, type App, type Ref } from 'vue';
import type { Rows, RowsByLibrary } from './rows.js';

function list<Source>(
  sources: Source[],
  useValue: (source: Source) => Readonly<Ref<number>>,
  set: (source: Source, value: number) => void,
): Rows {
  const Row = defineComponent(
    ({ index }: { index: number }) => {
      const shown = useValue(sources[index]!);
      return () => h('li', shown.value);
    },
    { props: ['index'] },
  );
  let app: App;
  return {
    mount(container) {
      app = createApp(() =>
        h(
          'ul',
          sources.map((_, index) => h(Row, { key: index, index })),
        ),
      );
      app.mount(container);
    },
    setAll(value) {
      sources.forEach((source) => set(source, value));
      return nextTick();
    },
    unmount: () => app.unmount(),
  };
}

export const LIBRARIES: RowsByLibrary = {
  belfry(topics) {
    const broker = createBroker<Record<string, number>>();
    const { useSubscription } = createBindings(broker);
    const useValue = (topic: string): Readonly<Ref<number>> =>
      useSubscription(topic, { initial: 0 }).data;
    return list(topics, useValue, (topic, value) => broker.publish(topic, value));
  },
  vueuse(topics) {
    const buses = topics.map((topic) => ({ topic, emit: useEventBus<number>(topic).emit }));
    const useValue = ({ topic }: { topic: string }): Ref<number> => {
      const shown = shallowRef(0);
      useEventBus<number>(topic).on((value) => (shown.value = value));
      return shown;
    };
    return list<(typeof buses)[number]>(buses, useValue, ({ emit }, value) => emit(value));
  },
  nanostores: (topics) =>
    list(
      topics.map(() => atom(0)),
      (store) => useStore(store),
      (store, value) => store.set(value),
    ),
};
