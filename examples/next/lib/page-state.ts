import { createBroker, type Broker } from '@belfry/core';
import { dehydrate, type DehydratedState } from '@belfry/core/hydration';
import { options, type Topics } from './topics';

/** A page's data, from a broker that no other request can see. */
export function pageState(fill: (broker: Broker<Topics>) => void): DehydratedState {
  const broker = createBroker<Topics>(options);
  fill(broker);
  return dehydrate(broker);
}
