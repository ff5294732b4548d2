import { HydrationBoundary } from '@belfry/react';
import type { ReactElement, ReactNode } from 'react';
import { Header } from '@/components/Header';
import { Seen } from '@/components/Seen';
import { pageState } from '@/lib/page-state';
import { readUser } from '@/lib/user';
import { Providers } from './providers';
import './shop.css';

export const metadata = { title: 'The Belfry bell shop', icons: 'data:,' };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const user = await readUser();
  return (
    <html lang="en">
      <body>
        <Providers>
          <HydrationBoundary state={pageState((broker) => broker.publish('user', user ?? null))}>
            <Header />
            <main>{children}</main>
            <Seen />
          </HydrationBoundary>
        </Providers>
      </body>
    </html>
  );
}
