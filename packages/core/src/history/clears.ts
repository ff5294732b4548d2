import type { Topic } from '../broker/index.js';
import { matches, normalize, parsePattern, type Path } from '../broker/seam.js';
import { isAbsurd, sane } from './clock.js';
import type { Clear } from './envelope.js';
import type { Entry } from './order.js';

/** The patterns whose last clear is remembered. Past it, the oldest clear is forgotten. */
export const MAX_CLEARS = 1000;

/** Whether a message was published before a clear. The pattern is not looked at. */
export function precedes(entry: Entry, clear: Clear): boolean {
  const stampedBefore = (entry.restored ?? entry.time) <= clear.time;
  if (!entry.place) return stampedBefore;
  // A placed message may be stamped by any machine's clock, so only the clearer's own stamps count.
  return (
    entry.place.time <= (clear.placed ?? -Infinity) ||
    entry.at < (clear.at ?? -Infinity) ||
    (entry.origin === clear.origin && stampedBefore)
  );
}

/** The last clear of each pattern, which keeps out every copy from before it. */
export class Clears {
  readonly #byPattern = new Map<Topic, Clear>();
  /** The few that a topic's own beginnings do not find. */
  readonly #wildcards = new Map<Topic, Path>();

  list(): Clear[] {
    return [...this.#byPattern.values()];
  }

  find(pattern: Topic): Clear | undefined {
    return this.#byPattern.get(normalize(pattern));
  }

  /** Takes a clear in. Returns what is now known of its pattern, if that is news. */
  add({ pattern: given, origin, time, at, placed = -Infinity }: Clear): Clear | undefined {
    const pattern = normalize(given) as string | number;
    const old = this.#byPattern.get(pattern);
    const later = !old || time > old.time || (time === old.time && origin > old.origin);
    const newestPlace = Math.max(
      placed > -Infinity ? sane(placed) : placed,
      old?.placed ?? -Infinity,
    );
    if (isAbsurd(time) || (!later && newestPlace === (old.placed ?? -Infinity))) return undefined;
    // A clock that is ahead must not keep out what is published from now on.
    const newestAt = Math.max(Math.min(at ?? -Infinity, Date.now()), old?.at ?? -Infinity);
    const clear: Clear = {
      ...(later ? { pattern, origin, time, ...(newestAt > -Infinity && { at: newestAt }) } : old),
      ...(newestPlace > -Infinity && { placed: newestPlace }),
    };
    const path = parsePattern(pattern);
    this.#byPattern.set(pattern, clear);
    if (!path.length || path.includes('*')) this.#wildcards.set(pattern, path);
    return this.#forgetOldest() === clear ? undefined : clear;
  }

  /** Whether any clear has taken this message. */
  cover(topic: Topic, entry: Entry): boolean {
    if (!this.#byPattern.size) return false;
    const path = parsePattern(topic);
    const patterns = path.map((first, n) => (n ? path.slice(0, n + 1).join('/') : first));
    this.#wildcards.forEach((wanted, pattern) => matches(wanted, path) && patterns.push(pattern));
    return patterns.some((pattern) => {
      const clear = this.#byPattern.get(pattern);
      return clear && precedes(entry, clear);
    });
  }

  #forgetOldest(): Clear | undefined {
    if (this.#byPattern.size <= MAX_CLEARS) return undefined;
    // Every broker must pick the same one, or two would hand each other theirs for ever.
    const oldest = this.list().reduce((a, b) =>
      a.time < b.time || (a.time === b.time && `${a.pattern}` < `${b.pattern}`) ? a : b,
    );
    this.#byPattern.delete(oldest.pattern);
    this.#wildcards.delete(oldest.pattern);
    return oldest;
  }
}
