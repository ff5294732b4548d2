export interface Topics {
  /** The readings that the server's machine has. */
  gauges: Gauge[];
  [topic: `host/${string}`]: Reading;
  chat: string;
  /** Nothing is published here. A browser subscribes to its own, and so is known to be there. */
  [topic: `visit/${string}`]: never;
  [topic: `here/${string}`]: string;
}

export interface Gauge {
  topic: `host/${string}`;
  label: string;
  unit: '%' | 'ms';
}

export interface Reading {
  /** Counts the samples, so that a missing one would show as a hole. */
  tick: number;
  value: number;
}

/** The readings in a full chart. */
export const POINTS = 60;

export const backlog = { gauges: 1, host: POINTS, chat: 50, here: 1 };
