import type { ConnectionState } from '../../broker/index.js';
import { trackConnection, type ConnectionReport } from '../../broker/seam.js';
import { createDeferred } from '../../support/deferred.js';
import type { BrokerError } from '../../support/errors.js';
import { layerError } from '../errors.js';
import type { Name } from '../protocol.js';
import type { Link } from './link.js';

/** Tells `watchConnection` how the stream is doing, and which patterns it does not carry. */
export class Status {
  readonly #link: Link;
  readonly #onSettled: () => void;
  readonly #whole: ConnectionReport;
  /** The patterns whose history is still to come. */
  #waiting: ConnectionReport | undefined;
  readonly #forbidden = new Map<Name, ConnectionReport>();
  #markListening: (() => void) | undefined;
  #closed = false;

  constructor(link: Link, onSettled: () => void) {
    this.#link = link;
    this.#onSettled = onSettled;
    this.#whole = trackConnection(link.history.seam, link.policy.patterns);
  }

  /** `carried` has the granted parts of those wanted patterns that the server has answered for. */
  show(wanted: Name[], carried: Map<Name, Name[]>): void {
    if (this.#closed) return;
    const link = this.#link;
    const { seam } = link.history;
    const old = [this.#waiting];
    const waiting = wanted.filter((pattern) => !carried.has(pattern));
    this.#waiting = waiting.length ? trackConnection(seam, waiting) : undefined;
    if (waiting.length && !link.listening) [link.listening, this.#markListening] = createDeferred();
    if (!waiting.length) this.#release();
    for (const [pattern, report] of this.#forbidden) {
      if (carried.get(pattern)?.length !== 0 && this.#forbidden.delete(pattern)) old.push(report);
    }
    for (const [topic, parts] of carried) {
      if (parts.length || this.#forbidden.has(topic)) continue;
      const error = layerError('forbidden', 'The server allows no reading', { topic });
      this.#forbidden.set(topic, trackConnection(seam, topic, { state: 'failed', error }));
      link.policy.report(error);
    }
    // Last, so that no watcher sees a better state in between.
    for (const report of old) report?.close();
    if (this.#closed) this.close();
  }

  update(state: ConnectionState, error?: BrokerError): void {
    this.#whole.update({ state, error });
    if (error) this.#release();
    this.#onSettled();
  }

  close(): void {
    this.#closed = true;
    for (const report of [this.#waiting, ...this.#forbidden.values(), this.#whole]) report?.close();
    this.#release();
    this.#onSettled();
  }

  #release(): void {
    this.#markListening?.();
    this.#link.listening = undefined;
  }
}
