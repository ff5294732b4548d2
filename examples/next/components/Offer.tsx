'use client';

import { usePublish, useSubscription } from '@belfry/react';
import type { ReactElement } from 'react';
import { Bell } from './Bell';

export function Offer({ id }: { id: string }): ReactElement {
  const { name, about, price, hue } = useSubscription(`product/${id}`).data!;
  const count = useSubscription(`cart/${id}`).data?.count ?? 0;
  const setLine = usePublish(`cart/${id}`);
  return (
    <section className="card offer">
      <Bell hue={hue} />
      <div>
        <h1>{name}</h1>
        <p className="soft">{about}</p>
        <p className="price">€{price}</p>
        <button className="primary" onClick={() => setLine({ price, count: count + 1 })}>
          Add to cart
        </button>
      </div>
    </section>
  );
}
