'use client';

import { BrokerProvider } from '@belfry/react';
import type { ReactElement, ReactNode } from 'react';
import { setup } from '@/lib/setup';
import { options } from '@/lib/topics';

/** Makes a broker for each request on the server, and one for the tab in the browser. */
export function Providers({ children }: { children: ReactNode }): ReactElement {
  return (
    <BrokerProvider options={options} setup={setup}>
      {children}
    </BrokerProvider>
  );
}
