import { createBindings } from '@belfry/vue';
import type { Topics } from '../app.js';

export const { BrokerProvider, useBroker, useListener, usePublish, useSubscription } =
  createBindings<Topics>();
