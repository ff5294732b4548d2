import type { NatsConnection, PermissionViolationError } from '@nats-io/nats-core';
import { deadline, listen, type Cancel } from '../../support/timers.js';
import type { Link } from '../bridge/transport.js';
import { layerError } from '../errors.js';
import { unquote } from './subject.js';

type RefusalListener = (subject: string, refusal: PermissionViolationError) => void;

/** The client leaves a request hanging until it times out. This rejects when the signal aborts. */
export function unless<Result>(signal: AbortSignal, request: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const drop = (): void => reject(new Error('the connection was lost'));
    void request.then(resolve, reject).finally(listen(signal, 'abort', drop));
    if (signal.aborted) drop();
  });
}

/** Resolves to nothing if a request takes longer than this. */
export function within<Result>(ms: number, request: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const cancel = deadline(ms, undefined, () => resolve(undefined));
    void request.then(resolve, reject).finally(cancel);
  });
}

/** Follows a connection for as long as a bridge is open on it, and tells the bridge of its loss. */
export class Watch {
  connected = true;
  /** The bridge or the connection has closed. */
  ended = false;
  #change = new AbortController();
  readonly #link: Link;
  readonly #statuses: ReturnType<NatsConnection['status']>;
  readonly #refusalListeners = new Set<RefusalListener>();

  constructor(connection: NatsConnection, link: Link) {
    this.#link = link;
    this.#statuses = connection.status();
    void this.#follow(connection);
    // The client does not say whether it is in the middle of an outage, but then it refuses this.
    const { signal } = this;
    connection.rtt().catch(() => signal.aborted || this.#set(false));
  }

  /** Aborts when the connection next goes down or comes up, or at the end. */
  get signal(): AbortSignal {
    return this.#change.signal;
  }

  /** Waits this long, or until the next change. */
  pause(ms?: number): Promise<unknown> {
    return new Promise((resolve) => deadline(ms, this.signal, resolve));
  }

  /** Hears of each publish that the user has no right to. The client throws nothing for those. */
  onRefusal(listener: RefusalListener): Cancel {
    this.#refusalListeners.add(listener);
    return () => void this.#refusalListeners.delete(listener);
  }

  /** Rejects when a request is refused. The client misses that where the server quotes its subject. */
  unlessRefused<Result>(subject: string, request: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const stop = this.onRefusal((refused, cause) => refused === subject && reject(cause));
      void request.then(resolve, reject).finally(stop);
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

  async #follow(connection: NatsConnection): Promise<void> {
    for await (const status of this.#statuses) {
      if (status.type === 'disconnect' || status.type === 'reconnect') {
        this.#set(status.type === 'reconnect');
      } else if (status.type === 'error' && status.error.name === 'PermissionViolationError') {
        const refusal = status.error as PermissionViolationError;
        if (refusal.operation === 'publish')
          this.#refusalListeners.forEach((tell) => tell(unquote(refusal.subject), refusal));
      }
    }
    if (this.ended) return;
    const cause = await connection.closed();
    const gaveUp = !!cause || (!this.connected && hasStoppedByItself(connection));
    const what = gaveUp ? 'The NATS client has given up reconnecting' : 'The connection was closed';
    const error = layerError('transport', what, { cause });
    this.#link.setStatus?.({ state: 'failed', error });
    if (gaveUp) this.#link.report(error);
    this.end();
  }

  #set(connected: boolean): void {
    if (this.ended) return;
    const change = this.#change;
    this.connected = connected;
    this.#change = new AbortController();
    if (!connected) this.#link.setStatus?.({ state: 'reconnecting' });
    change.abort();
  }
}

/** With `reconnect: false` the client closes at the first drop, and may name no cause. */
const hasStoppedByItself = (connection: NatsConnection): boolean =>
  (connection as { options?: { reconnect?: boolean } }).options?.reconnect === false;
