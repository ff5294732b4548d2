import { createBindings } from '@belfry/vue';
import type { Topics } from './broker.js';

// No default broker: on a server, requests would share it.
export const { brokerPlugin, useSubscription, usePublish } = createBindings<Topics>();
