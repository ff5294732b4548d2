import { createDeferred } from '../../support/deferred.js';
import { BrokerError } from '../../support/errors.js';
import { deadline, listen, type Cancel } from '../../support/timers.js';
import { layerError } from '../errors.js';
import { VERSION, type Answer } from '../protocol.js';

/** How `connect` makes its requests. */
export interface RequestOptions {
  /** Sent with every request. A function is called for each attempt. */
  headers?: HeadersInit | (() => HeadersInit | PromiseLike<HeadersInit>) | undefined;
  /** Used in place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** How long a request may go unanswered. */
const PATIENCE = 30_000;
/** A longer request goes in a body, since servers and proxies limit a URL. */
const MAX_QUERY = 1500;

/** One request, which is given up when it has been silent for too long. */
export interface Attempt {
  readonly response: Promise<Response>;
  /** Waits for one thing at a time. Rejects at an abort, even if a custom `fetch` ignores that. */
  race<Value>(work: Promise<Value>): Promise<Value>;
  /** Gives it so many ms from now. */
  extend(ms: number): void;
  abort(): void;
}

/** The way to the server, for reading and for writing. */
export class Line {
  readonly closing = new AbortController();
  closed = false;
  readonly #url: string;
  readonly #options: RequestOptions;
  /** What is under way: waits that end when the network is back, and attempts that end with it. */
  readonly #waits = new Set<Cancel>();
  readonly #attempts = new Set<Cancel>();

  constructor(url: string | URL, options: RequestOptions) {
    this.#url = `${url}`.split('#')[0]!;
    this.#options = options;
    const { document } = globalThis as Partial<typeof globalThis>;
    const wake = (): unknown => document?.hidden || this.wake();
    const drop = (): void => this.#attempts.forEach((abort) => abort());
    const events = [
      [globalThis, 'online', this.wake],
      [globalThis, 'offline', drop],
      [globalThis, 'pageshow', wake],
      [document, 'visibilitychange', wake],
    ] as [Partial<EventTarget> | undefined, string, () => void][];
    for (const [target, type, listener] of events) target?.addEventListener?.(type, listener);
    listen(this.closing.signal, 'abort', () => {
      this.closed = true;
      for (const [target, type, listener] of events) target?.removeEventListener?.(type, listener);
      drop();
    });
  }

  readonly wake = (): void => this.#waits.forEach((wake) => wake());

  /** Waits before the next try: up to 0.25 s at first and 30 s at most, by chance. */
  async pause(failures: number, ms?: number): Promise<void> {
    const [woken, wake] = createDeferred();
    const backoff = Math.min(125 * 2 ** failures, 30_000) * (0.25 + 0.75 * Math.random());
    const cancel = deadline(ms ?? backoff, this.closing.signal, wake);
    this.#waits.add(wake);
    await woken;
    this.#waits.delete(wake);
    cancel();
  }

  /** Starts a request. `fields` are JSON members, and are asked for when the headers are there. */
  request(fields: () => string, reads?: boolean): Attempt {
    const controller = new AbortController();
    const { signal } = controller;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let interrupt: ((cause: Error) => void) | undefined;
    const abort = (): void => {
      clearTimeout(timer);
      this.#attempts.delete(abort);
      controller.abort();
      interrupt?.(new Error('it fell silent'));
    };
    let due = Infinity;
    const wait = (ms: number): void => {
      clearTimeout(timer);
      const end = due;
      if (!signal.aborted) timer = setTimeout(() => (due > end ? wait(due - end) : abort()), ms);
    };
    // This runs for each chunk, so a later end leaves the timer alone, and is looked at when it fires.
    const extend = (ms: number): void => {
      const old = due;
      due = performance.now() + ms;
      if (due < old) wait(ms);
    };
    const race = <Value>(work: Promise<Value>): Promise<Value> =>
      new Promise((resolve, reject) => {
        work.then(resolve, (interrupt = reject));
        if (signal.aborted) abort();
      });
    const send = async (): Promise<Response> => {
      const { headers: given, fetch = globalThis.fetch } = this.#options;
      const headers = new Headers(typeof given === 'function' ? await given() : given);
      if (signal.aborted) throw signal.reason;
      const body = `{"belfry":${VERSION},${fields()}}`;
      const query = reads && encodeURIComponent(body);
      const url = this.#url;
      if (reads) headers.set('accept', 'text/event-stream');
      if (query && query.length <= MAX_QUERY) {
        return fetch(`${url}${url.includes('?') ? '&' : '?'}belfry=${query}`, { headers, signal });
      }
      headers.set('content-type', 'application/json');
      return fetch(url, { method: 'POST', headers, body, signal });
    };
    this.#attempts.add(abort);
    extend(PATIENCE);
    return { response: race(send()), race, extend, abort };
  }
}

/** A response's body, if it is the protocol's. */
export const readAnswer = async (response: Response): Promise<Answer> =>
  Object(await response.json().catch(() => {})) as Answer;

/** The error for a response that is not what was asked for. */
export function toError({ status }: Response, { error }: Answer): BrokerError {
  const known = error?.code === 'newer-version' ? error.code : 'transport';
  const code = status === 401 || status === 403 ? 'forbidden' : known;
  return layerError(code, `The server answered ${status}`, { cause: error });
}

export const asError = (cause: unknown): BrokerError =>
  cause instanceof BrokerError
    ? cause
    : layerError('transport', 'The connection to the server failed', { cause });
