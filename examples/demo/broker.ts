import { createBroker } from '@belfry/core';

export interface Topics {
  /** The readings that this machine has. */
  gauges: Gauge[];
  [topic: `host/${string}`]: number;
  chat: string;
}

export interface Gauge {
  topic: `host/${string}`;
  label: string;
  unit: '%' | 'ms';
}

/** The readings in a full chart. */
export const POINTS = 60;

export const broker = createBroker<Topics>({ backlog: { gauges: 1, host: POINTS, chat: 50 } });
