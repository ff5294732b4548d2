import { createBroker, type Broker } from '@belfry/core';
import { serve, type Endpoint } from '@belfry/core/server';
import { source } from '@belfry/core/source';
import { z } from 'zod';
import { measure } from './readings.js';
import { backlog, type Topics } from './topics.js';

export function startServer(): { broker: Broker<Topics>; endpoint: Endpoint } {
  const broker = createBroker<Topics>({ backlog });
  const endpoint = serve(broker, {
    // A real server reads a session here. This one takes a guest's word.
    authorize({ headers }) {
      const sender = headers.get('x-name') ?? '';
      if (!/^Guest \d{4}$/.test(sender)) return null;
      return { sender, read: ['gauges', 'host', 'chat', 'here', `visit/${sender}`], write: 'chat' };
    },
    schemas: { chat: z.string().max(500) },
  });

  // Each pattern that a browser wants is a subscriber here, so a source knows who comes and goes.
  source(broker, 'visit/*', ({ topic, signal }) => {
    const name = topic.slice('visit/'.length);
    broker.publish(`here/${name}`, name);
    signal.onabort = () => broker.clearBacklog(`here/${name}`, { everywhere: true });
  });

  measure(broker);
  return { broker, endpoint };
}
