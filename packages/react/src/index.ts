'use client';

import type { RegisteredTopics } from '@belfry/core/internal';
import type { ReactElement } from 'react';
import { createBindings, type Bindings, type CreatedBindings } from './bindings.js';
import { createHydrationBoundary, type HydrationBoundaryProps } from './hydration-boundary.js';

// Annotated, so that the declarations follow `Register` in the user's program, not in this one.
type Direct = CreatedBindings<RegisteredTopics>;
const direct: Direct = createBindings();

/** Gives the components inside a broker: a borrowed one, or one of its own. */
export const BrokerProvider: Direct['BrokerProvider'] = direct.BrokerProvider;
/** The nearest provider's broker. */
export const useBroker: Direct['useBroker'] = direct.useBroker;
/** Shows messages as state. The first render has the backlog, and unmounting unsubscribes. */
export const useSubscription: Direct['useSubscription'] = direct.useSubscription;
/** Calls the newest handler for each message, and never renders. */
export const useListener: Direct['useListener'] = direct.useListener;
/** Returns a function that publishes. It changes only with the broker, topic or sender. */
export const usePublish: Direct['usePublish'] = direct.usePublish;
/** How the bridges, sources and connections that carry these patterns, or any, are doing. */
export const useConnectionStatus: Direct['useConnectionStatus'] = direct.useConnectionStatus;
/** Hands a page's dehydrated state to the nearest provider's broker. */
export const HydrationBoundary: (props: HydrationBoundaryProps) => ReactElement =
  /* @__PURE__ */ createHydrationBoundary(useBroker);

export {
  createBindings,
  createHydrationBoundary,
  type Bindings,
  type CreatedBindings,
  type HydrationBoundaryProps,
};
export type { Publish, PublishTo, Status } from '@belfry/core/internal';
export type { BrokerProviderProps } from './provider.js';
export type { UseConnectionStatus } from './use-connection-status.js';
export type { UseListener, UseListenerOptions } from './use-listener.js';
export type { UsePublish, UsePublishOptions } from './use-publish.js';
export type {
  UseSubscription,
  UseSubscriptionOptions,
  UseSubscriptionReturn,
} from './use-subscription.js';
