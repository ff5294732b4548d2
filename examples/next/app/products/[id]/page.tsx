import { setTimeout } from 'node:timers/promises';
import { dehydrate } from '@belfry/core/hydration';
import { HydrationBoundary } from '@belfry/react';
import { notFound } from 'next/navigation';
import { Suspense, type ReactElement } from 'react';
import { Offer } from '@/components/Offer';
import { Reviews } from '@/components/Reviews';
import { pageState } from '@/lib/page-state';
import { products } from '@/lib/products';
import { shop } from '@/lib/shop';

export default async function Page({ params }: PageProps<'/products/[id]'>): Promise<ReactElement> {
  const { id } = await params;
  const product = products.find((each) => each.id === id) ?? notFound();
  return (
    <HydrationBoundary state={pageState((broker) => broker.publish(`product/${id}`, product))}>
      <Offer id={id} />
      <Suspense fallback={<p className="card soft">Loading the reviews…</p>}>
        <LateReviews id={id} />
      </Suspense>
    </HydrationBoundary>
  );
}

async function LateReviews({ id }: { id: string }): Promise<ReactElement> {
  await setTimeout(300); // Stands in for a slow query, so that this part streams in late.
  return (
    <HydrationBoundary state={dehydrate(shop.broker, `reviews/${id}`)}>
      <Reviews id={id} />
    </HydrationBoundary>
  );
}
