import type { Envelope, Place } from './envelope.js';

/** The year 2096. A wall clock is read as no later, so that times stay safe integers. */
const LATEST = 4e15;

let lastMs = 0;
let readings = 0;

/** Microseconds since 1970. Readings within one ms rise, whichever broker of the process asks. */
function readWall(): number {
  const ms = Date.now();
  readings = ms === lastMs ? readings + 1 : 0;
  lastMs = ms;
  return Math.min(Math.max(ms * 1000, 0), LATEST) + readings;
}

/** The ms that the last stamp went by. A second look at the clock could give the next one. */
export const lastWallTime = (): number => lastMs;

/**
 * Whether no clock could have given this time. The bound moves on with the wall clock: a fixed one
 * would let a time just below it push every later stamp over.
 */
export const isAbsurd = (time: number): boolean =>
  Math.abs(time) > LATEST + Math.min(Math.max(Date.now() * 1000, 1e12), LATEST);

/** An absurd time counts as 0, alike on every broker: such a message is old, and pins nothing. */
export const sane = (time: number): number => (isAbsurd(time) ? 0 : time);

export const sanePlace = ({ stream, sequence, time }: Place): Place => ({
  stream,
  sequence,
  time: sane(time),
});

/** When a message was published, as far as this machine's clock can believe it. */
export function publishedAt({ at, time, place, restored }: Envelope): number {
  return Math.min(at ?? Math.floor((place?.time ?? restored ?? time) / 1000), Date.now());
}

/** Puts a time between the restored ones and the real ones, in its order. */
export const demote = (time: number): number => (time > 0 ? time / 2 ** 53 : time);

/** A hybrid logical clock: it follows the wall clock, but is always past all that it has seen. */
export class Clock {
  #latest = 0;
  #earliest = 0;

  /** A time after everything. */
  next(): number {
    return (this.#latest = Math.max(this.#latest + 1, readWall()));
  }

  /** A time before everything. */
  previous(): number {
    return --this.#earliest;
  }

  see(time: number): void {
    this.#latest = Math.max(this.#latest, time);
    this.#earliest = Math.min(this.#earliest, time);
  }
}
