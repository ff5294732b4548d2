'use client';

import { useSubscription } from '@belfry/react';
import Link from 'next/link';
import type { ReactElement } from 'react';

/** It is in the layout, and follows what each page hands to the broker. */
export function Seen(): ReactElement {
  const { messages } = useSubscription('product', { history: 10 });
  return (
    <nav aria-label="Recently seen" className="seen">
      {messages.map(({ payload: { id, name } }) => (
        <Link key={id} href={`/products/${id}`} className="pill">
          {name}
        </Link>
      ))}
    </nav>
  );
}
