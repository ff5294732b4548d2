import { createBindings } from '@belfry/vue';
import type { Topics } from '../app.js';

export const {
  BrokerProvider,
  useBroker,
  useConnectionStatus,
  useListener,
  usePublish,
  useSubscription,
} = createBindings<Topics>();
