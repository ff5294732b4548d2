import { armAutoClose } from '../broker/auto-close.js';
import { createBroker } from '../broker/broker.js';
import { BrokerError, invalid } from '../support/errors.js';
import { checkOptions } from '../support/options.js';
import type { AnyTopics } from '../broker/topics/types.js';
import type { Broker, BrokerOptions } from '../broker/types.js';

/** A provider borrows a broker or owns one. */
export type ProviderProps<Topics = AnyTopics> =
  | {
      /** The broker to provide. The provider never closes it. */
      broker: Broker<Topics>;
      options?: undefined;
    }
  | {
      /** Options for a broker of the provider's own, read once. It closes on unmount. */
      options: BrokerOptions<Topics>;
      broker?: undefined;
    };

/** A provider's own broker. It starts no timer and adds no listener until it is armed. */
export interface Owned {
  readonly broker: Broker;
  /** Only the first call counts. */
  readonly arm: () => void;
}

export function createOwned(options: BrokerOptions): Owned {
  checkOptions(options);
  const broker = createBroker({ ...options, signal: undefined, idleTimeout: undefined });
  let armed = false;
  return {
    broker,
    arm() {
      if (!armed && !broker.closed) armAutoClose(broker, options);
      armed = true;
    },
  };
}

export function checkProviderProps({ broker, options }: Partial<ProviderProps>): void {
  if (broker ? options || !broker.subscribe : !options) {
    invalid('BrokerProvider broker', broker, 'either a broker or options, to create one');
  }
}

export function noProvider(): never {
  throw new BrokerError(
    'no-provider',
    'No broker: wrap the component in <BrokerProvider>, or use createBindings(broker).',
  );
}
