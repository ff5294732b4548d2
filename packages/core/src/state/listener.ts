import type { SubscribeHook } from '../broker/seam.js';
import { callback, check } from '../support/options.js';
import type { Message } from '../broker/topics/types.js';
import type { Handler } from '../broker/types.js';
import { Connection } from './connection.js';
import type { HookOptions } from './types.js';

export const checkHandler = (handler: unknown): void => check('handler', handler, callback);

/** What `useListener` runs on: it calls the newest handler, and replays each message once. */
export class Listener extends Connection {
  #handler!: Handler;
  #lastId: number | undefined;
  #mounted = false;
  #replaying = false;
  /** Replay arrives before the component may set state. It waits here, and live ones behind it. */
  readonly #early: (() => void)[] = [];

  /** Takes the options and the handler of the newest render. */
  adopt(options: HookOptions, handler: Handler): void {
    this.options = options;
    this.#handler = handler;
  }

  show(): void {
    this.#mounted = true;
    while (this.#early.length) this.#early.shift()!();
  }

  protected open(): void {
    const { replay = false, after } = this.options;
    const options = {
      ...this.options,
      replay,
      after: this.#lastId ?? after,
      filter: this.filter,
    };
    const handler: Handler = this.isolate((_, message) => this.#receive(message));
    this.#replaying = !this.#mounted;
    this.subscription = (this.broker.subscribe as SubscribeHook)(
      this.patterns,
      handler,
      options,
      {},
    );
    this.#replaying = false;
  }

  #receive(message: Message): unknown {
    this.#lastId = message.id;
    if (!this.#replaying && !this.#early.length) return this.#handler(message.payload, message);
    const call = async (): Promise<unknown> => this.#handler(message.payload, message);
    return new Promise((resolve) => this.#early.push(() => resolve(call())));
  }
}
