import type { Product } from '#shared/topics';

/** Stands in for a database. */
export const products: Product[] = [
  { id: 'hand', name: 'Hand bell', about: 'Polished brass, tuned to A.', price: 24, hue: 42 },
  { id: 'door', name: 'Door bell', about: 'Copper, on a coiled spring.', price: 38, hue: 16 },
  { id: 'ship', name: 'Ship’s bell', about: 'Bronze that carries a mile.', price: 190, hue: 172 },
];
