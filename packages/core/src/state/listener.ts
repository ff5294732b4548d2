import type { Handler, Message } from '../broker/index.js';
import { misuse } from '../support/misuse.js';
import { callback, check } from '../support/options.js';
import { Attachment } from './attachment.js';
import { feedOf, removes } from './feed.js';
import type { HookOptions } from './types.js';

export const checkHandler = (handler: unknown): void => check('handler', handler, callback);

/** What `useListener` runs on: it calls the newest handler, and replays each message once. */
export class Listener extends Attachment {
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
    misuse?.options(this.broker, 'useListener', this.options);
    this.#replaying = !this.#mounted;
    this.listen((_, message) => this.#receive(message), {
      ...this.options,
      replay,
      // Under 'always' the broker knows what this hook has heard, history included.
      after: replay === 'always' ? after : (this.#lastId ?? after),
    });
    this.#replaying = false;
  }

  #receive(message: Message): unknown {
    this.#lastId = Math.max(this.#lastId ?? -Infinity, message.id);
    if (!this.#replaying && !this.#early.length) return this.#handler(message.payload, message);
    const { removals, revision } = feedOf(this.broker);
    const isRemoved = (): boolean =>
      removals.some(([made, removal]) => made > revision && removes(removal, message));
    // A suspended component may wait for long, and a logout may come first.
    const call = async (): Promise<unknown> =>
      isRemoved() || this.#handler(message.payload, message);
    return new Promise((resolve) => this.#early.push(() => resolve(call())));
  }
}
