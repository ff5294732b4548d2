import { createBroker } from '@belfry/core';
import { brokerPlugin } from '@belfry/vue';
import { options, type Topics } from '#shared/topics';

// A plugin runs for each request on the server, and once for the tab in the browser.
export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(brokerPlugin, createBroker<Topics>(options));
});
