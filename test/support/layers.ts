import {
  createBroker,
  watchConnection,
  type Broker,
  type BrokerError,
  type BrokerOptions,
  type ConnectionStatus,
} from '@belfry/core';
import { bridge, type Frame, type Link, type Transport } from '@belfry/core/bridge';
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

export function statusOf(broker: Broker, pattern = '*') {
  let status!: ConnectionStatus;
  watchConnection(broker, pattern, (given) => (status = given))();
  return status;
}

/** A transport that the test feeds by hand. It is ready at once, unless `channel` says else. */
export function manual(channel: Partial<ReturnType<Transport['open']>> = {}) {
  const sent: Frame[] = [];
  let link!: Link;
  const transport: Transport = {
    open(given) {
      link = given;
      const send = (frame: Frame) => void sent.push(frame);
      return { send, close() {}, ready: Promise.resolve(), ...channel };
    },
  };
  return {
    transport,
    sent,
    link: () => link,
    feed: (frame: unknown) => link.receive(frame),
  };
}

/** An envelope from the broker `x`, whose time follows its number. */
export const envelope = (sequence: number, payload: unknown, fields: object = {}) => ({
  origin: 'x',
  sequence,
  time: sequence,
  topic: 'chat',
  payload,
  ...fields,
});

export const liveFrame = (...args: Parameters<typeof envelope>) => ({
  belfry: 1,
  type: 'message',
  message: envelope(...args),
});

export const historyFrame = (messages: unknown[], fields: object = {}) => ({
  belfry: 1,
  type: 'history',
  messages,
  ...fields,
});

/** Lets all frames on a `wire` arrive. It takes no timer, so it works on fake time too. */
export async function settle() {
  for (let round = 0; round < 100; round++) await Promise.resolve();
}

/** A channel in memory, whose frames arrive as structured clones a microtask later. */
export function wire() {
  const links = new Set<Link>();
  let online = true;
  const transport: Transport = {
    open(own) {
      links.add(own);
      return {
        send(frame) {
          const copy = structuredClone(frame);
          for (const link of links) {
            if (link !== own && online) void Promise.resolve().then(() => link.receive(copy));
          }
        },
        close: () => void links.delete(own),
        ready: Promise.resolve(),
      };
    },
  };
  return {
    transport,
    async join(...peers: Pick<Peer, 'broker' | 'options'>[]) {
      const bridges = peers.map(({ broker, options }) => bridge(broker, transport, options));
      await settle();
      return bridges;
    },
    /** The bridges are told of an outage, unless it is `silent`. */
    async setOnline(wanted: boolean, silent = false) {
      online = wanted;
      const state = online ? 'connected' : 'reconnecting';
      if (!silent) for (const link of links) link.setStatus?.({ state });
      await settle();
    },
  };
}
