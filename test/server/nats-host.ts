// A server process on a NATS stream. It tells its parent its port, and ends with it.
import { createBroker } from '@belfry/core';
import { bridge } from '@belfry/core/bridge';
import { nats } from '@belfry/core/nats';
import { serve } from '@belfry/core/server';
import { serve as listen } from '@hono/node-server';
import { connect } from '@nats-io/transport-node';

const broker = createBroker({ backlog: 5000 });
const connection = await connect({ servers: process.argv[2]! });
await bridge(broker, nats(connection, { prefix: 'app', stream: 'APP' }), { topics: 'room' }).ready;
const endpoint = serve(broker, {
  authorize: () => ({ read: 'room', write: 'room/*/say', sender: 'guest' }),
  limits: { rate: Infinity },
});
listen({ fetch: endpoint.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  process.send!(port),
);
process.on('disconnect', () => process.exit());
