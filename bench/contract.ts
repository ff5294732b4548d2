/** One library's go at one workload, set up and ready to be timed again and again. */
export interface Trial {
  /** The units of work in one run: deliveries, unless the workload says otherwise. */
  readonly units: number;
  /** The number that a run must return, which shows that every message arrived. */
  readonly expected: number;
  run(): number | Promise<number>;
}

/** A comparison: Belfry's time over that of the fastest of these peers. */
export type Peers = readonly string[];

/** Something that can time a run, in a process of its own. */
export interface Runner {
  /** The ns per unit of each phase of one run. */
  time(): Promise<number[]>;
  close(): Promise<unknown> | void;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
