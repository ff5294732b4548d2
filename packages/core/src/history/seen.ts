import { remember } from '../support/bounded.js';
import type { Identity } from './envelope.js';

/** Past this many runs of one origin, the older half is forgotten. */
const MAX_RUNS = 131_072;

/**
 * The messages that a broker has had. They are kept as runs of sequence numbers, so an origin
 * whose messages all arrive costs two numbers, however many it sends.
 */
export class Seen {
  /** By origin: the first and the last number of each run, ascending. */
  readonly #runs = new Map<string, number[]>();
  #latest: string | undefined;

  has({ origin, sequence }: Identity): boolean {
    const runs = this.#runs.get(origin);
    return !!runs && (runs[findRun(runs, sequence)] ?? Infinity) <= sequence;
  }

  add(identity: Identity): void {
    const { origin, sequence } = identity;
    const runs = this.#runs.get(origin) ?? [];
    // The common case.
    if (origin === this.#latest && runs.at(-1) === sequence - 1)
      return void runs[runs.length - 1]!++;
    if (this.has(identity)) return;
    const index = findRun(runs, sequence);
    if (index < runs.length) runs.splice(index, 0, sequence, sequence);
    else runs.push(sequence, sequence);
    if (runs[index + 2] === sequence + 1) runs.splice(index + 1, 2);
    if (runs[index - 1] === sequence - 1) runs.splice(index - 1, 2);
    if (runs.length > 2 * MAX_RUNS) runs.splice(0, MAX_RUNS);
    if (origin !== this.#latest) remember(this.#runs, (this.#latest = origin), runs);
  }
}

/** Where the first run that ends at or after this number starts. */
function findRun(runs: number[], sequence: number): number {
  let high = runs.length / 2;
  let low = high && runs[runs.length - 1]! < sequence ? high : 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[2 * middle + 1]! < sequence) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}
