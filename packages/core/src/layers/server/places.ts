// The places that clients see are times. A counter would tell them how much they were not shown.
import type { Place } from '../../history/envelope.js';
import { randomId } from '../../support/random-id.js';
import { fingerprint } from '../fingerprint.js';

/** Shorter than the origin of any client's message, so that no key can give one of these. */
const nameOf = (text: string): string => fingerprint(text).slice(0, 13);

interface Stream {
  readonly name: string;
  sequence: number;
  time: number;
}

export class Places {
  /** Names this broker's life. What a client knows of an earlier one does not hold in it. */
  readonly run = nameOf(randomId());
  /** The streams that place this broker's messages, by their own names, with their last places. */
  readonly streams = new Map<string, Stream>();
  #latest = 0;
  readonly started = this.now();

  /** Microseconds since 1970, later at each call. */
  now(): number {
    const time = Math.floor((performance.timeOrigin + performance.now()) * 1000);
    return (this.#latest = Math.max(this.#latest + 1, time));
  }

  /** A time before all that `now` gives, earlier at each call. */
  before(): number {
    return 2 * this.started - this.now();
  }

  /** A stream's place as clients get it, alike in every process that reads the stream. */
  translate(place: Place): { stream: string; time: number } {
    let stream = this.streams.get(place.stream);
    if (!stream) {
      stream = { name: nameOf(place.stream), sequence: -Infinity, time: 0 };
      this.streams.set(place.stream, stream);
    }
    if (place.sequence <= stream.sequence) return { stream: stream.name, time: place.time };
    // The stream's clock may stand still, or be set back.
    stream.time = Math.max(place.time, stream.time + 1);
    stream.sequence = place.sequence;
    return { stream: stream.name, time: stream.time };
  }
}
