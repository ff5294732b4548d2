import Link from 'next/link';
import type { ReactElement } from 'react';
import { Bell } from '@/components/Bell';
import { products } from '@/lib/products';

export default function Home(): ReactElement {
  return (
    <>
      <h1>Bells for every occasion</h1>
      <div className="shelf">
        {products.map(({ id, name, price, hue }) => (
          <Link key={id} href={`/products/${id}`} className="card">
            <Bell hue={hue} />
            <span className="row">
              <b>{name}</b> €{price}
            </span>
          </Link>
        ))}
      </div>
    </>
  );
}
