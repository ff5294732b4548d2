import { createBroker, type Broker } from '@belfry/core';
import { serve, type Endpoint } from '@belfry/core/server';
import { z } from 'zod';
import { products } from './products';
import { options, type Topics } from './topics';
import { readUser } from './user';

function open(): { broker: Broker<Topics>; endpoint: Endpoint } {
  const broker = createBroker<Topics>(options);
  const reviews = products.map(({ id }) => `reviews/${id}` as const);
  const endpoint = serve(broker, {
    async authorize() {
      const user = await readUser();
      return user ? { read: reviews, write: reviews, sender: user } : { read: reviews };
    },
    schemas: { reviews: z.string().min(1).max(280) },
  });
  for (const topic of reviews) broker.publish(topic, 'Tell us how it rings.', { sender: 'Shop' });
  return { broker, endpoint };
}

// Next bundles pages and routes apart, and reloads them in development. All must find one broker.
const shared = globalThis as { shop?: ReturnType<typeof open> };

/** What all visitors share. */
export const shop = (shared.shop ??= open());
