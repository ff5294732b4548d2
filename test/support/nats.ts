import { once } from 'node:events';
import { connect as dial, createServer, type AddressInfo, type Socket } from 'node:net';
import { watchConnection, type BrokerOptions, type ConnectionStatus } from '@belfry/core';
import { bridge, messagePort, type BridgeOptions } from '@belfry/core/bridge';
import { nats, type NatsOptions } from '@belfry/core/nats';
import { jetstreamManager, type StreamConfig } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/nats-core';
import { connect, type NodeConnectionOptions } from '@nats-io/transport-node';
import { afterEach, vi } from 'vitest';
import { peer, type Peer } from './layers.js';
import { startNats } from './nats-server.js';

const cleanups: (() => unknown)[] = [];
afterEach(async () => {
  vi.useRealTimers();
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** Waits for a check to pass. Unlike `vi.waitFor`, it moves no fake clock. */
export async function until(check: () => unknown) {
  for (const end = process.uptime() + 45; ; await new Promise((next) => realTimeout(next, 20))) {
    try {
      return await check();
    } catch (error) {
      if (process.uptime() > end) throw error;
    }
  }
}
const realTimeout = setTimeout;

/** Moves one of this process's clocks by so many ms, until the end of the test. */
export function shiftClock(clock: { now: () => number }, ms: number) {
  const { now } = clock;
  clock.now = () => now.call(clock) + ms;
  cleanups.push(() => (clock.now = now));
}

export interface MachineOptions extends Partial<NatsOptions>, Partial<BridgeOptions> {
  broker?: BrokerOptions;
  local?: Peer;
  connection?: NatsConnection;
}

/** A server, and ways to use it. All is closed after the test. */
export async function natsWorld(...config: Parameters<typeof startNats>) {
  const server = await startNats(...config);
  cleanups.push(server.stop);

  async function client(options: NodeConnectionOptions = {}) {
    const defaults = { servers: server.servers, reconnectTimeWait: 50, maxReconnectAttempts: -1 };
    const connection = await connect({ ...defaults, ...options });
    cleanups.push(() => connection.close());
    return connection;
  }

  /** A broker with a bridge that has just been opened: on the stream `APP`, unless told else. */
  async function open(options: MachineOptions = {}) {
    const { broker, local: given, connection: own, topics = ['chat'], schemas, ...rest } = options;
    const connection = own ?? (await client());
    const local = given ?? peer(broker ?? { backlog: 100_000 });
    const transport = nats(connection, { prefix: 'app', stream: 'APP', ...rest });
    const link = bridge(local.broker, transport, { ...local.options, topics, schemas });
    const statuses: ConnectionStatus[] = [];
    watchConnection(local.broker, '/', (status) => statuses.push(status));
    return {
      ...local,
      connection,
      link,
      status: () => statuses.at(-1)!,
      states: () =>
        statuses.map(({ state }) => state).filter((state, n, all) => state !== all[n - 1]),
    };
  }

  async function machine(options?: MachineOptions) {
    const opened = await open(options);
    await opened.link.ready;
    return opened;
  }

  /** An operator, who also publishes as an ordinary client. */
  async function operator(options?: NodeConnectionOptions) {
    const connection = await client(options);
    const { streams, consumers } = await jetstreamManager(connection, { checkAPI: false });
    return {
      connection,
      streams,
      consumers,
      state: async () => (await streams.info('APP')).state,
      create: (config: Partial<StreamConfig> = {}) =>
        streams.add({ name: 'APP', subjects: ['app.>'], ...config }),
      /** Stores payloads, each under a subject or the one that a function gives. */
      async store(subject: string | ((n: number) => string), payloads: readonly unknown[]) {
        let bytes = 0;
        for (const [n, payload] of payloads.entries()) {
          const to = typeof subject === 'string' ? subject : subject(n);
          const body = JSON.stringify(payload);
          // An ack now and then keeps the server's queue short.
          if ((bytes += body.length + 500) < 1e6 && n < payloads.length - 1) {
            connection.publish(to, body);
          } else {
            await connection.request(to, body, { timeout: 30_000 });
            bytes = 0;
          }
        }
      },
    };
  }

  /** A client whose line the test can cut or stall, while the server and the others go on. */
  async function line(options?: NodeConnectionOptions) {
    const sockets = new Set<Socket>();
    let isCut = false;
    const proxy = createServer((near) => {
      if (isCut) return void near.destroy();
      const far = dial(Number(server.servers.split(':')[1]), '127.0.0.1');
      for (const [from, to] of [
        [near, far],
        [far, near],
      ] as const) {
        sockets.add(from.setNoDelay());
        from.on('data', (data) => to.write(data)).on('error', () => {});
        from.on('close', () => (sockets.delete(from), to.destroy()));
      }
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const cut = () => ((isCut = true), sockets.forEach((socket) => socket.destroy()));
    cleanups.push(() => (cut(), proxy.close()));
    const servers = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
    return {
      connection: await client({ servers, ...options }),
      cut,
      stall: () => sockets.forEach((socket) => socket.pause()),
      mend: () => ((isCut = false), sockets.forEach((socket) => socket.resume())),
    };
  }

  return { server, client, open, machine, operator, line };
}

/** Bridges two brokers as tabs. */
export async function linkTabs(a: Peer, b: Peer) {
  const { port1, port2 } = new MessageChannel();
  cleanups.push(() => port1.close());
  await Promise.all([
    bridge(a.broker, messagePort(port1), a.options).ready,
    bridge(b.broker, messagePort(port2), b.options).ready,
  ]);
}

/** A storage for `persist`. */
export function memoryStorage() {
  const items = new Map<string, string>();
  return {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => void items.set(key, value),
    removeItem: (key: string) => void items.delete(key),
  };
}
