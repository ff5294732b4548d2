import { createBroker, type Broker, type Snapshot } from '@belfry/core';
import { parse } from 'devalue';

export interface Topics {
  note: { text: string; at: Date };
}

/** The server makes one for each request, and the browser one from that request's snapshot. */
export const createPageBroker = (snapshot?: Snapshot): Broker<Topics> =>
  createBroker<Topics>({ backlog: { note: 20 }, snapshot });

/** The browser's broker. It has news before hydration, which must cause no mismatch. */
export function resumeBroker(): Broker<Topics> {
  const broker = createPageBroker(
    parse(document.getElementById('snapshot')!.textContent) as Snapshot,
  );
  broker.publish('note', { text: 'Published in the browser, before hydration', at: new Date() });
  return broker;
}

/** In UTC, so that the server and the browser write it alike. */
export const formatTime = (date: Date): string => `${date.toISOString().slice(11, 19)} UTC`;
