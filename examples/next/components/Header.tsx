'use client';

import { useSubscription } from '@belfry/react';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { Account } from './Account';

export function Header(): ReactElement {
  const lines = [...useSubscription('cart', { byTopic: true }).byTopic.values()];
  const count = lines.reduce((sum, { payload }) => sum + payload.count, 0);
  const total = lines.reduce((sum, { payload }) => sum + payload.count * payload.price, 0);
  return (
    <header className="row">
      <Link href="/" className="brand">
        The Belfry
      </Link>
      <output aria-label="Cart" className="pill">
        {count ? `${count} in the cart, €${total}` : 'Your cart is empty'}
      </output>
      <Account />
    </header>
  );
}
