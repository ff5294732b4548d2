import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  createBroker,
  watchConnection,
  type Broker,
  type BrokerError,
  type BrokerOptions,
  type ConnectionStatus,
  type Topic,
} from '@belfry/core';
import { connect, type ConnectOptions } from '@belfry/core/client';
import { serve, type ServeOptions } from '@belfry/core/server';
import { serve as listen } from '@hono/node-server';
import { stringify } from 'devalue';
import { afterEach, vi } from 'vitest';
import { startProxy } from './proxy.js';

const cleanups: (() => unknown)[] = [];
export const onCleanup = (cleanup: () => unknown) => void cleanups.push(cleanup);
afterEach(async () => {
  vi.useRealTimers();
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 50_000, interval: 5 });

const collect = () => {
  const errors: BrokerError[] = [];
  return {
    errors,
    onError: (error: BrokerError) => void errors.push(error),
    reported: () => errors.map(({ code, topic }) => [code, topic]),
  };
};

export const kept = (broker: Broker, pattern: Topic = '*') =>
  broker.backlog(pattern).map(({ payload }) => payload);

/** Grants `room` to the user in the header `x-user`. */
export const authorize: ServeOptions['authorize'] = ({ headers }) => ({
  read: ['room'],
  write: ['room/*/say'],
  sender: headers.get('x-user') ?? undefined,
});

/** A served broker, with no network. */
export function served(options: Partial<ServeOptions> = {}, given: BrokerOptions | Broker = {}) {
  const broker = 'publish' in given ? given : createBroker({ backlog: 100, ...given });
  const { onError, ...log } = collect();
  const endpoint = serve(broker, { authorize, onError, ...options });
  onCleanup(() => broker.close());
  return { broker, endpoint, ...log };
}

/** A served broker on loopback. `url` leads through a proxy, and `direct` past it. */
export async function startServer(...parameters: Parameters<typeof served>) {
  const server = served(...parameters);
  const requests: Request[] = [];
  const http = listen({
    fetch: (request) => (requests.push(request), server.endpoint.fetch(request)),
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  }) as Server;
  await once(http, 'listening');
  const { port } = http.address() as AddressInfo;
  const proxy = await startProxy(port);
  onCleanup(async () => {
    await proxy.close();
    http.closeAllConnections();
    await new Promise((resolve) => http.close(resolve));
  });
  const [url, direct] = [`http://127.0.0.1:${proxy.port}/live`, `http://127.0.0.1:${port}/live`];
  return { ...server, requests, port, proxy, url, direct };
}

/** A broker that connects, with what it heard, was told and went through. */
export function client(
  url: string,
  options: Partial<ConnectOptions> = {},
  given: BrokerOptions | Broker = {},
) {
  const broker = 'publish' in given ? given : createBroker({ backlog: 100, ...given });
  const { onError, ...log } = collect();
  const connection = connect(broker, url, {
    topics: ['room'],
    send: ['room'],
    linger: 0,
    onError,
    ...options,
  });
  const heard: unknown[] = [];
  const states: string[] = [];
  const status = (pattern: Topic = '*') => {
    let now!: ConnectionStatus;
    watchConnection(broker, pattern, (each) => (now = each))();
    return now;
  };
  const reaches = (state: string, pattern?: Topic) =>
    until(() => {
      if (status(pattern).state !== state) throw new Error(`It is ${status(pattern).state}`);
    });
  watchConnection(broker, '*', ({ state }) => state === states.at(-1) || states.push(state));
  onCleanup(() => broker.close());
  return {
    broker,
    connection,
    heard,
    states,
    status,
    reaches,
    ...log,
    /** Subscribes, and waits until the pattern's history is in. */
    async join(pattern: Topic = 'room', state = 'connected') {
      const subscription = broker.subscribe(pattern, (payload) => void heard.push(payload), {
        replay: false,
      });
      await new Promise(setImmediate);
      await reaches(state, pattern);
      return subscription;
    },
  };
}

/** Takes the line down until the result is called. */
export async function outage(
  { proxy }: Awaited<ReturnType<typeof startServer>>,
  ...clients: ReturnType<typeof client>[]
) {
  proxy.down = true;
  proxy.cut();
  for (const each of clients) await each.reaches('reconnecting');
  return async () => {
    proxy.down = false;
    for (const each of clients) await each.reaches('connected');
  };
}

// Requests made by hand.

export const listenRequest = (url: string, fields: object, init?: RequestInit) =>
  new Request(
    `${url}?belfry=${encodeURIComponent(JSON.stringify({ belfry: 1, ...fields }))}`,
    init,
  );

export const postRequest = (url: string, body: object | string, headers: object = {}) =>
  new Request(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify({ belfry: 1, ...body }),
  });

export const submission = (topic: unknown, payload: unknown, sequence = 1, key = 'a key') => ({
  key,
  sequence,
  topic,
  payload: JSON.parse(stringify(payload)),
});

/** Reads a stream's events as they come. */
export function readEvents(response: Response) {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  const stream = {
    text: '',
    ended: false,
    events: () =>
      [...stream.text.matchAll(/(?:event: (\w+)\n)?data: (.*)\n\n/g)].map(([, type, data]) => ({
        type: type ?? 'message',
        ...JSON.parse(data!),
      })),
    all: (type: string) => stream.events().filter((event) => event.type === type),
    async first(type: string) {
      await until(() => {
        if (!stream.all(type).length) throw new Error(`No ${type} in ${stream.text}`);
      });
      return stream.all(type)[0];
    },
    cancel: () => reader.cancel().catch(() => {}),
  };
  void (async () => {
    for (let step; !(step = await reader.read()).done;) stream.text += step.value;
  })()
    .catch(() => {})
    .then(() => (stream.ended = true));
  onCleanup(stream.cancel);
  return stream;
}
