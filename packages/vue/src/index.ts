import type { RegisteredTopics } from '@belfry/core/internal';
import { createBindings, type Bindings, type CreatedBindings } from './bindings.js';

// Annotated, so that the declarations follow `Register` in the user's program, not in this one.
type Direct = CreatedBindings<RegisteredTopics>;
const direct: Direct = createBindings();

/** Gives the components inside a broker: a borrowed one, or one of its own. */
export const BrokerProvider: Direct['BrokerProvider'] = direct.BrokerProvider;
/** Gives a whole app a broker: `app.use(brokerPlugin, broker)`. It never closes it. */
export const brokerPlugin: Direct['brokerPlugin'] = direct.brokerPlugin;
/** The broker that the nearest provider has now. */
export const useBroker: Direct['useBroker'] = direct.useBroker;
/** Shows messages as refs. The first render has the backlog, and the scope's end unsubscribes. */
export const useSubscription: Direct['useSubscription'] = direct.useSubscription;
/** Calls the handler, untracked, for each message, and never renders. */
export const useListener: Direct['useListener'] = direct.useListener;
/** Returns a function that publishes. */
export const usePublish: Direct['usePublish'] = direct.usePublish;
/** How the bridges, sources and connections that carry these patterns, or any, are doing. */
export const useConnectionStatus: Direct['useConnectionStatus'] = direct.useConnectionStatus;

export { createBindings, type Bindings, type CreatedBindings };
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
