import type { NatsConnection } from '@nats-io/nats-core';
import { deadline, listen } from '../../support/timers.js';
import type { Wire } from './wire.js';

/** Follows a connection for as long as a bridge is open on it. */
export class Watch {
  connected = true;
  /** The bridge or the connection has closed. */
  ended = false;
  #change = new AbortController();
  readonly #statuses: ReturnType<NatsConnection['status']>;

  constructor(connection: NatsConnection, wire: Wire) {
    const statuses = (this.#statuses = connection.status());
    void (async () => {
      for await (const status of statuses) {
        if (status.type === 'disconnect' || status.type === 'reconnect') {
          this.#set(status.type === 'reconnect');
        } else if (status.type === 'error' && status.error.message.includes(`"${wire.prefix}.`)) {
          // A server refuses a subject that the user may not publish on this way alone.
          wire.reportFailure(status.error);
        }
      }
      this.end();
    })();
  }

  /** Aborts when the connection next goes down or comes up, or at the end. */
  get signal(): AbortSignal {
    return this.#change.signal;
  }

  /** Waits this long, or until the next change. */
  pause(ms: number): Promise<unknown> {
    return new Promise((resolve) => deadline(ms, this.signal, resolve));
  }

  /** The client leaves a request hanging until it times out. This rejects when the line drops. */
  unlessDropped<Result>(request: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const drop = (): void => reject(new Error('the connection was lost'));
      void request.then(resolve, reject).finally(listen(this.signal, 'abort', drop));
      if (this.ended) drop();
    });
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.connected = false;
    this.#change.abort();
    // The client's iterator has `stop`, though its type does not say so; `return` would hang.
    (this.#statuses as { stop?: () => void }).stop?.();
  }

  #set(connected: boolean): void {
    if (this.ended) return;
    const change = this.#change;
    this.connected = connected;
    this.#change = new AbortController();
    change.abort();
  }
}
