import { createBroker, type AnyTopics, type Broker, type BrokerOptions } from '../broker/index.js';
import { armAutoClose, keepStart } from '../broker/seam.js';
import { BrokerError, invalid } from '../support/errors.js';
import { callback, check, checkOptions } from '../support/options.js';

/** Opens a broker's layers, and may return a function that closes them. */
export type Setup<Topics = AnyTopics> = (broker: Broker<Topics>) => void | (() => unknown);

/** A provider borrows a broker or owns one. */
export type ProviderProps<Topics = AnyTopics> = (
  | {
      /** The broker to provide. The provider never closes it. */
      broker: Broker<Topics>;
      options?: undefined;
    }
  | {
      /** Options for a broker of the provider's own, read once. It closes on unmount. */
      options: BrokerOptions<Topics>;
      broker?: undefined;
    }
) & {
  /** Runs in the browser only: on mount, and again for another broker or other code. */
  setup?: Setup<Topics> | undefined;
};

export function checkProviderProps({ broker, options, setup }: Partial<ProviderProps>): void {
  if (broker ? options || !broker.subscribe : !options) {
    invalid('BrokerProvider broker', broker, 'either a broker or options, to create one');
  }
  if (setup !== undefined) check('setup', setup, callback);
}

/** The life of a provider's broker. Until it starts, it has no timer and no listener. */
export class Provision {
  #owned: [broker: Broker, options: BrokerOptions] | undefined;
  #running: Broker | undefined;
  #code: string | undefined;
  #cleanUp: unknown;

  /** The broker to provide under these props. */
  choose(props: ProviderProps): Broker {
    checkProviderProps(props);
    const { broker, options } = props;
    if (broker) return broker;
    if (!this.#owned) {
      checkOptions(options);
      this.#owned = [
        createBroker({ ...options, signal: undefined, idleTimeout: undefined }),
        options,
      ];
    }
    return this.#owned[0];
  }

  /** The provider is mounted with this broker. Only the first call for each counts. */
  start(broker: Broker, setup: Setup | undefined): void {
    // An inline function is new at each render, so it goes by its code, which a hot reload changes.
    const code = String(setup);
    if (broker === this.#running && code === this.#code) return;
    const armed = broker === this.#running;
    this.#code = code;
    this.stop(broker);
    this.#running = broker;
    if (!armed && broker === this.#owned?.[0] && !broker.closed) armAutoClose(...this.#owned);
    if (setup) keepStart(broker);
    this.#cleanUp = setup?.(broker);
  }

  /** Ends what was started, and closes its own broker unless that is the `next` one. */
  stop(next?: Broker): void {
    const [owned] = this.#owned ?? [];
    const cleanUp = this.#cleanUp;
    this.#running = this.#cleanUp = undefined;
    try {
      if (typeof cleanUp === 'function') cleanUp();
    } finally {
      if (owned !== next) owned?.close();
      if (next && owned !== next) this.#owned = undefined;
    }
  }
}

export function noProvider(
  text = 'wrap the component in <BrokerProvider>, or use createBindings(broker)',
): never {
  throw new BrokerError('no-provider', `No broker: ${text}.`);
}
