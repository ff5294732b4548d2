import { mountInspector } from '@belfry/core/inspector';
import type { Decorator } from '@storybook/vue3-vite';
import { defineComponent, h, shallowRef, watchPostEffect } from 'vue';
import { BrokerProvider, useBroker } from './belfry.js';

/** Gives each story a fresh broker, made from its `parameters.broker`, and closes it after. */
export const withBroker: Decorator = (story, { args, parameters }) => {
  const inner = story();
  return () =>
    h(BrokerProvider, { key: JSON.stringify(args), options: parameters['broker'] ?? {} }, () =>
      h(inner),
    );
};

const Inspector = defineComponent(() => {
  const broker = useBroker();
  const element = shallowRef<Element>();
  watchPostEffect((onCleanup) => element.value && onCleanup(mountInspector(broker, element.value)));
  return () => h('div', { ref: element });
});

/** Shows the inspector below the story. List it before `withBroker`. */
export const withInspector: Decorator = (story) => {
  const inner = story();
  return () => h('div', { class: 'stage' }, [h(inner), h(Inspector)]);
};
