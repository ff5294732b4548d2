// One library's server, on loopback. It publishes a round when asked, and tells its CPU time.
import { once } from 'node:events';
import { createServer, type Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerParent, steadyNow, TOPIC, type Library, type Round, type Tick } from './contract.js';

type Publish = (tick: Tick) => unknown;

const HOSTS: Record<Library, (http: HttpServer) => Promise<Publish>> = {
  async belfry(http) {
    const { createBroker } = await import('@belfry/core');
    const { serve } = await import('@belfry/core/server');
    const { getRequestListener } = await import('@hono/node-server');
    const broker = createBroker({ backlog: 10_000 });
    const endpoint = serve(broker, { authorize: () => ({ read: [TOPIC] }) });
    const listener = getRequestListener(endpoint.fetch);
    http.on('request', (request, response) => void listener(request, response));
    return (tick) => broker.publish(TOPIC, tick);
  },
  async 'socket.io'(http) {
    const { Server } = await import('socket.io');
    const io = new Server(http, { connectionStateRecovery: {}, transports: ['websocket'] });
    io.on('connection', (socket) => void socket.join(TOPIC));
    return (tick) => io.to(TOPIC).emit(TOPIC, tick);
  },
};

const http = createServer();
const publish = await HOSTS[process.argv[2] as Library](http);
await once(http.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
let published = 0;
let cpu = process.cpuUsage();

answerParent((http.address() as AddressInfo).port, async (round: Round | 'cpu') => {
  if (round === 'cpu') {
    const { user, system } = process.cpuUsage(cpu);
    return user + system;
  }
  cpu = process.cpuUsage();
  const start = steadyNow();
  for (let n = 0; n < round.count; n++) {
    if (round.interval) await sleep(Math.max(start + n * round.interval - steadyNow(), 0));
    publish({ n: published++, sent: steadyNow(), symbol: 'BELL', price: 100 + n / 8 });
  }
  return start;
});
