import { createBindings } from '@belfry/react';
import type { Topics } from '../app.js';

export const {
  BrokerProvider,
  useBroker,
  useConnectionStatus,
  useListener,
  usePublish,
  useSubscription,
} = createBindings<Topics>();
