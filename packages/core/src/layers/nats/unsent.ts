import type { Message } from '../../broker/index.js';
import type { Envelope } from '../../history/envelope.js';
import { createDeferred } from '../../support/deferred.js';
import type { Cancel } from '../../support/timers.js';
import type { Link } from '../bridge/transport.js';
import { layerError } from '../errors.js';
import { holdDrain, holdPublisher, type DrainHold } from '../outbox-holds.js';
import type { Host } from './host.js';
import type { Outgoing } from './wire.js';

/** What may wait for the server. A publisher that can wait does so from half of either. */
const MAX_MESSAGES = 65_536;
const MAX_BYTES = 64 * 2 ** 20;

export interface Entry {
  readonly outgoing: Outgoing;
  /** The size of its body. */
  readonly bytes: number;
  /** A clear has neither of these two. */
  readonly envelope: Envelope | undefined;
  readonly message: Message | undefined;
  /** Another broker published it, and may have sent it too. */
  readonly relayed: boolean;
  /** When it was added, on the steady clock. */
  readonly since: number;
  /** It has been written to the connection, so the server may have it. */
  tried: boolean;
}

/** A string goes out as UTF-8, with up to three bytes for a character. */
const sizeOf = ({ body }: Outgoing): number =>
  typeof body === 'string' && /[\u0080-\uffff]/.test(body)
    ? new TextEncoder().encode(body).length
    : body.length;

/** What the server has yet to confirm, oldest first. It holds back publishers and a drain. */
export class Unsent {
  readonly entries = new Set<Entry>();
  /** Resolves when all that was added has been confirmed or reported. */
  emptied = Promise.resolve();
  /** Hears whenever fewer are left. */
  onRemove: (() => void) | undefined;
  readonly #link: Link;
  readonly #host: Host;
  readonly #drain: DrainHold;
  readonly #publishers: Cancel[] = [];
  /** What has failed during a drain, which must list it. */
  readonly #lost: Entry[] = [];
  #markEmptied: (() => void) | undefined;
  #bytes = 0;

  constructor(link: Link, host: Host) {
    this.#link = link;
    this.#host = host;
    this.#drain = holdDrain(host.broker, {
      isEmpty: () => !this.entries.size && !this.#lost.length,
      giveUp: () => {
        const given = [...this.#lost.splice(0), ...this.entries];
        this.remove(given);
        const cause = new Error('the drain has ended');
        for (const each of given) if (!each.message) this.#report(each.outgoing, cause);
        return given.flatMap(({ message, tried }) => (message ? { message, taken: tried } : []));
      },
    });
  }

  /** Returns nothing if there is no room, which is reported. */
  add(outgoing: Outgoing, origin: string, envelope?: Envelope): Entry | undefined {
    const { broker, history, sending } = this.#host;
    const message = envelope && sending();
    const release = message && this.#isFilled(0.5) ? holdPublisher(broker, message) : undefined;
    if (release) this.#publishers.push(release);
    else if (this.#isFilled(1)) {
      const what = `${this.entries.size} others, of ${this.#bytes} bytes, are waiting for the server`;
      this.#report(outgoing, new Error(what));
      return undefined;
    }
    const relayed = origin !== history.origin;
    const [bytes, since] = [sizeOf(outgoing), performance.now()];
    const entry = { outgoing, bytes, envelope, message, relayed, since, tried: false };
    if (!this.entries.size) [this.emptied, this.#markEmptied] = createDeferred();
    this.entries.add(entry);
    this.#bytes += bytes;
    this.#link.setStatus?.({ unsent: this.entries.size });
    return entry;
  }

  /** These need no more sending. */
  remove(entries: readonly Entry[]): void {
    if (entries.length) this.onRemove?.();
    for (const entry of entries) {
      if (this.entries.delete(entry)) this.#bytes -= entry.bytes;
    }
    this.#link.setStatus?.({ unsent: this.entries.size });
    if (!this.#isFilled(0.5)) for (const release of this.#publishers.splice(0)) release();
    if (this.entries.size) return;
    this.#markEmptied?.();
    if (this.#lost.length) this.#drain.close();
    else this.#drain.emptied();
  }

  /** Gives these up, and reports each. */
  fail(entries: readonly Entry[], cause: unknown): void {
    for (const entry of entries.filter((each) => this.entries.has(each))) {
      if (entry.message && this.#host.history.seam.state === 'draining') this.#lost.push(entry);
      this.#report(entry.outgoing, cause);
    }
    this.remove(entries);
  }

  close(): void {
    this.#drain.close();
  }

  #isFilled(part: number): boolean {
    return this.entries.size >= part * MAX_MESSAGES || this.#bytes >= part * MAX_BYTES;
  }

  #report({ topic }: Outgoing, cause: unknown): void {
    this.#link.report(layerError('transport', 'NATS did not confirm a message', { topic, cause }));
  }
}
