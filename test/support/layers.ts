import { createBroker, type Broker, type BrokerError, type BrokerOptions } from '@belfry/core';
import { afterEach } from 'vitest';

const open: Broker[] = [];
afterEach(() => open.splice(0).forEach((broker) => broker.close()));

/** A broker that closes after the test, with what its handler heard and what its layers reported. */
export function peer(brokerOptions: BrokerOptions = { backlog: 100 }) {
  const broker = createBroker(brokerOptions);
  const heard: unknown[] = [];
  const errors: BrokerError[] = [];
  open.push(broker);
  broker.subscribe('*', (payload) => heard.push(payload));
  return {
    broker,
    heard,
    errors,
    options: { topics: ['chat'], onError: (error: BrokerError) => void errors.push(error) },
    kept: () => broker.backlog().map(({ payload }) => payload),
    reported: () => errors.map(({ code, topic }) => [code, topic]),
  };
}

export type Peer = ReturnType<typeof peer>;
