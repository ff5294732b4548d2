import type { ReactElement } from 'react';
import { PRODUCTS } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

export function Cart(): ReactElement {
  // Each message is folded once, whether it is replayed or live.
  const { data: counts } = useSubscription('cart', {
    initial: {} as Record<string, number>,
    reduce: (all, { name }, { topic }) => ({
      ...all,
      [name]: (all[name] ?? 0) + (topic === 'cart/add' ? 1 : -1),
    }),
  });
  const publish = usePublish();
  const total = PRODUCTS.reduce((sum, { name, price }) => sum + price * (counts[name] ?? 0), 0);

  return (
    <section className="card">
      <h2>Your cart</h2>
      {PRODUCTS.map((product) => (
        <div key={product.name} className="well row spread">
          <span>
            {product.name} <small>€{product.price}</small>
          </span>
          <span className="row">
            <button
              aria-label={`Remove ${product.name}`}
              disabled={!counts[product.name]}
              onClick={() => publish('cart/remove', product)}
            >
              −
            </button>
            {counts[product.name] ?? 0}
            <button aria-label={`Add ${product.name}`} onClick={() => publish('cart/add', product)}>
              +
            </button>
          </span>
        </div>
      ))}
      <output className="big" aria-label="Total">
        €{total}
      </output>
    </section>
  );
}
