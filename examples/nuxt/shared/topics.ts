import type { BrokerOptions } from '@belfry/core';

export interface Product {
  id: string;
  name: string;
  about: string;
  price: number;
  hue: number;
}

export interface Topics {
  user: string | null;
  [topic: `shelf/${string}`]: Product;
  [topic: `product/${string}`]: Product;
  [topic: `reviews/${string}`]: string;
  [topic: `cart/${string}`]: { price: number; count: number };
}

/** Every broker keeps the same: each product's last 50 reviews, and the latest of all else. */
export const options = { backlog: { '*': 1, reviews: 50 } } satisfies BrokerOptions<Topics>;

// Types the hooks that @belfry/vue exports.
declare module '@belfry/core' {
  interface Register {
    topics: Topics;
  }
}
