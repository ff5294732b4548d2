import { createBroker } from '@belfry/core';
import { serve } from '@belfry/core/server';
import { z } from 'zod';
import { options, type Topics } from '#shared/topics';
import { products } from './products';
import { readUser } from './user';

const broker = createBroker<Topics>(options);
const reviews = products.map(({ id }) => `reviews/${id}` as const);
const endpoint = serve(broker, {
  authorize({ headers }) {
    const user = readUser(headers);
    return user ? { read: reviews, write: reviews, sender: user } : { read: reviews };
  },
  schemas: { reviews: z.string().min(1).max(280) },
});
for (const topic of reviews) broker.publish(topic, 'Tell us how it rings.', { sender: 'Shop' });

/** What all visitors share. */
export const shop = { broker, endpoint };
