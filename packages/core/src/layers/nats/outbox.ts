import type { JetStreamClient } from '@nats-io/jetstream';
import type { Watch } from './watch.js';
import type { Parcel, Wire } from './wire.js';

/** Messages that may wait for the stream, and for how long: less than its duplicate window. */
const MAX_WAITING = 65_536;
const MAX_AGE_MS = 60_000;
/** Publishes in flight at once, while all goes well. */
const WINDOW = 256;
export const RETRY_MS = 250;

const JETSTREAM_UNAVAILABLE = 10_008;
const REFUSALS = [
  'InvalidArgumentError',
  'JetStreamApiError',
  'DrainingConnectionError',
  'PermissionViolationError',
];

/** Whether trying again would get the same answer. */
function isRefusal(error: unknown): boolean {
  const { name, code, cause } = Object(error) as Error & { code?: number };
  return REFUSALS.includes(name) ? code !== JETSTREAM_UNAVAILABLE : !!cause && isRefusal(cause);
}

/** Publishes to a stream in order, and tries again until it acks. */
export class Outbox {
  /** Resolves when all that was added has been acked or reported. */
  emptied = Promise.resolve();
  #waiting: { parcel: Parcel; since: number }[] = [];
  readonly #client: Promise<JetStreamClient>;
  readonly #wire: Wire;
  readonly #watch: Watch;

  constructor(client: Promise<JetStreamClient>, wire: Wire, watch: Watch) {
    this.#client = client;
    this.#wire = wire;
    this.#watch = watch;
  }

  add(parcel: Parcel): void {
    if (this.#waiting.length >= MAX_WAITING) {
      this.#wire.reportUnsent(
        parcel,
        new Error(`${MAX_WAITING} others are waiting for the stream`),
      );
    } else if (this.#waiting.push({ parcel, since: Date.now() }) === 1)
      this.emptied = this.#empty();
  }

  async #empty(): Promise<void> {
    const watch = this.#watch;
    // One at a time until the stream answers, or a later message could overtake a failed one.
    let window = 1;
    while (this.#waiting.length) {
      const batch = this.#waiting.slice(0, window);
      const results = await Promise.allSettled(batch.map(({ parcel }) => this.#publish(parcel)));
      let problem: unknown;
      const again: typeof batch = [];
      for (const [index, entry] of batch.entries()) {
        const result = results[index]!;
        if (result.status === 'fulfilled') continue;
        if (isRefusal(result.reason)) this.#wire.reportUnsent(entry.parcel, result.reason);
        else {
          again.push(entry);
          problem = result.reason;
        }
      }
      this.#waiting.splice(0, batch.length, ...again);
      window = again.length ? 1 : WINDOW;
      if (!again.length) continue;

      await watch.pause(RETRY_MS);
      const oldest = watch.ended ? Infinity : Date.now() - MAX_AGE_MS;
      const stale = this.#waiting.filter(({ since }) => since < oldest);
      for (const { parcel } of stale) this.#wire.reportUnsent(parcel, problem);
      this.#waiting.splice(0, stale.length);
    }
  }

  async #publish({ subject, body, headers }: Parcel): Promise<unknown> {
    const client = await this.#client;
    if (!this.#watch.connected) throw new Error('the connection is down');
    return this.#watch.unlessDropped(client.publish(subject, body, { headers }));
  }
}
