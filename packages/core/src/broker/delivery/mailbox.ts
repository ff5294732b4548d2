import { List, type Linked } from '../../support/list.js';
import type { Message } from '../topics/types.js';
import type {
  Ackable,
  Failure,
  FailureCode,
  Handler,
  SubscribeOptions,
  Subscription,
} from '../types.js';
import { isThenable } from '../../support/calls.js';
import { misuse } from '../../support/misuse.js';
import { deadline, type Cancel } from '../../support/timers.js';
import type { Context } from './context.js';
import type { PendingReceipt } from './receipt.js';
import type { Settle } from './recipient.js';

/** Publishers that may wait at one full queue. */
const MAX_WAITING = 65_536;

/** One subscriber's copy of a message. It is done when it is in no list. */
interface Copy extends Linked<Copy> {
  readonly message: Message;
  /** Set while a publisher waits for this copy. */
  receipt: PendingReceipt | undefined;
  cancelDeadline: Cancel | undefined;
  /** Its handler's return is no ack. */
  deferred: boolean;
}

/** Whose mailbox it is. The owner hears of the mailbox's state, and never gets a message back. */
export interface Owner extends Pick<Subscription, 'id' | 'patterns' | 'closed'> {
  readonly options: SubscribeOptions;
  /** Its one message is being handed over. */
  stop(): void;
  /** Whether the mailbox is empty now. */
  setIdle(idle: boolean): void;
  /** A copy was given up as `closed`. */
  notify(failure: Failure): void;
}

type Read = (result: IteratorResult<Message, undefined>) => void;

const createCopy = (message: Message, receipt?: PendingReceipt): Copy => ({
  list: undefined,
  before: undefined,
  after: undefined,
  message,
  receipt,
  cancelDeadline: undefined,
  deferred: false,
});

/**
 * The copies that one subscriber has yet to ack. A copy moves from `waiting` (its publisher waits
 * for room) to `queue` to `held` (the subscriber has it). A plain handler never needs a mailbox.
 */
export class Mailbox {
  dropped = 0;
  readonly #waiting = new List<Copy>();
  readonly #queue = new List<Copy>();
  /** Apart from the queue, so that replay neither overflows it nor takes its room. */
  readonly #replay = new List<Copy>();
  readonly #held = new List<Copy>();
  readonly #reads: Read[] = [];
  readonly #context: Context;
  readonly #owner: Owner;
  readonly #handler: Handler | undefined;
  #pumping = false;

  constructor(context: Context, owner: Owner, handler: Handler | undefined) {
    this.#context = context;
    this.#owner = owner;
    this.#handler = handler;
  }

  get queued(): number {
    return this.#replay.size + this.#queue.size;
  }

  replay(message: Message): void {
    this.#replay.add(createCopy(message));
  }

  /** Takes a live message: to the subscriber, the queue or the waiting line, or it overflows. */
  put(message: Message, receipt?: PendingReceipt): void {
    const copy = createCopy(message, receipt);
    const { options } = this.#owner;
    const overflow = options.overflow ?? this.#context.options.overflow ?? 'wait';
    receipt?.hold();
    this.#waiting.add(copy);
    this.pump();

    if (copy.list === this.#waiting) {
      if (overflow !== 'wait' || !receipt || this.#waiting.size > MAX_WAITING) {
        const lost = (overflow === 'drop-oldest' && this.#queue.first) || copy;
        this.#fail(lost, 'overflow', undefined, !this.dropped++ && overflow === 'wait' && 'warn');
      }
    }
    if (receipt && copy.receipt) {
      const { timeout = Infinity, signal } = receipt.options;
      const shorter = Math.min(
        timeout,
        options.timeout ?? this.#context.options.timeout ?? Infinity,
      );
      if (signal || shorter < Infinity) {
        copy.cancelDeadline = deadline(shorter, signal, (code) => {
          const cause: unknown = code === 'aborted' ? signal!.reason : undefined;
          if (copy.list === this.#held) this.#tell(copy, code, true, cause);
          else this.#fail(copy, code, cause);
        });
      }
    }
  }

  /** An iterator asks for its next message, which acks the one before. */
  read(read: Read): void {
    this.#reads.push(read);
    this.ackRead();
    this.pump();
  }

  ackRead(): void {
    const copy = this.#held.first;
    if (copy && this.#owner.options.ack !== 'manual') this.#ack(copy);
  }

  /** Holds a copy that a handler was given directly, until its promise settles. */
  hold(message: Message, result: PromiseLike<unknown>): void {
    const copy = createCopy(message);
    this.#held.add(copy);
    this.#follow(copy, result);
    this.pump();
  }

  /** Holds the copy that is being handed over, or else a new one, until the result is called. */
  deferAck(message: Message): Settle {
    const { last } = this.#held;
    const copy = last?.message === message ? last : createCopy(message);
    copy.deferred = true;
    this.#held.add(copy);
    this.pump();
    return (thrown) => (thrown ? this.#threw(copy, thrown[0]) : this.#ack(copy));
  }

  /** Reports a handler or filter that failed on a message that has no copy here. */
  reject(message: Message, cause: unknown, taken: boolean, receipt?: PendingReceipt): void {
    receipt?.hold();
    this.#tell(createCopy(message, receipt), 'handler', taken, cause, 'error');
  }

  /** The broker closed: no publisher waits any longer, but what is queued stays. */
  dismissPublishers(): void {
    for (const copy of [...this.#held.items(), ...this.#queue.items()]) {
      if (copy.receipt) this.#tell(copy, 'closed', true);
    }
    for (const copy of this.#waiting.items()) if (copy.list) this.#fail(copy, 'closed');
  }

  /** Gives up the copies not yet handed over, or those of them that `unwanted` picks. */
  letGo(
    code: 'released' | 'closed',
    held: boolean,
    unwanted?: (message: Message) => boolean,
  ): void {
    const lists = [this.#replay, this.#queue, this.#waiting];
    const pumping = this.#pumping;
    // No copy may move up into the room that another leaves.
    this.#pumping = true;
    for (const copy of (held ? [this.#held, ...lists] : lists).flatMap((list) => list.items())) {
      if (copy.list && (!unwanted || unwanted(copy.message))) this.#fail(copy, code);
    }
    this.#pumping = pumping;
    this.pump();
  }

  /** Moves every copy as far as it can go. */
  pump(): void {
    if (this.#pumping) return;
    const { turns } = this.#context;
    if (!turns.busy) return turns.now(() => this.pump());

    const owner = this.#owner;
    const { capacity = this.#context.options.capacity ?? 65_536, concurrency = 1024 } =
      owner.options;
    let copy: Copy | undefined;
    this.#pumping = true;
    while ((copy = this.#replay.first ?? this.#queue.first ?? this.#waiting.first)) {
      if (this.#held.size < concurrency && (this.#handler || this.#reads.length)) this.#hand(copy);
      else if (this.#queue.size < capacity && this.#waiting.first) {
        this.#received(this.#waiting.first);
        this.#queue.add(this.#waiting.first);
      } else break;
    }
    this.#pumping = false;

    if (copy && this.#held.size >= concurrency && !owner.options.concurrency) {
      misuse?.stalled(this.#context, owner.patterns, concurrency);
    }
    if (!copy && owner.closed) {
      for (const read of this.#reads.splice(0)) read({ done: true, value: undefined });
    }
    owner.setIdle(!copy && !this.#held.size);
  }

  #hand(copy: Copy): void {
    const { ack, once } = this.#owner.options;
    const handler = this.#handler;
    const message: Message | (Message & Ackable) =
      ack === 'manual'
        ? {
            ...copy.message,
            ack: () => this.#ack(copy),
            nack: (cause) => copy.list && this.#fail(copy, 'handler', cause, 'error'),
          }
        : copy.message;
    this.#held.add(copy);
    if (once) {
      this.#owner.stop();
      this.letGo('released', false);
    }
    if (handler) {
      try {
        const result = handler(message.payload, message);
        if (isThenable(result)) this.#follow(copy, result);
        else if (ack !== 'manual' && !copy.deferred) this.#ack(copy);
      } catch (error) {
        this.#threw(copy, error);
      }
    } else {
      this.#reads.shift()!({ done: false, value: message });
      if (this.#reads.length) this.ackRead();
    }
    this.#received(copy);
  }

  #follow(copy: Copy, result: PromiseLike<unknown>): void {
    try {
      void result.then(
        () => this.#owner.options.ack === 'manual' || this.#ack(copy),
        (error) => this.#threw(copy, error),
      );
    } catch (error) {
      this.#threw(copy, error);
    }
  }

  /** Reported even after an ack or a release, so that no error is swallowed. */
  #threw(copy: Copy, error: unknown): void {
    this.#fail(copy, 'handler', error, 'error');
  }

  #received(copy: Copy): void {
    if (copy.receipt?.options.until !== 'acked') this.#settle(copy);
  }

  #ack(copy: Copy): void {
    if (!copy.list) return;
    copy.list.delete(copy);
    this.#settle(copy);
    this.pump();
  }

  /** Ends a copy with a failure. */
  #fail(copy: Copy, code: FailureCode, cause?: unknown, level?: 'error' | 'warn' | false): void {
    const taken = !copy.list || copy.list === this.#held;
    copy.list?.delete(copy);
    const failure = this.#tell(copy, code, taken, cause, level);
    if (code === 'closed') this.#owner.notify(failure);
    this.pump();
  }

  /** Tells the publisher and `onError` of a failure, and leaves the copy where it is. */
  #tell(
    copy: Copy,
    code: FailureCode,
    taken: boolean,
    cause?: unknown,
    level?: 'error' | 'warn' | false,
  ): Failure {
    const failure: Failure = {
      code,
      message: copy.message,
      subscriberId: this.#owner.id,
      taken,
      ...(cause !== undefined && { cause }),
    };
    this.#settle(copy, failure);
    if (code !== 'released') this.#context.report(failure, level);
    return failure;
  }

  #settle(copy: Copy, failure?: Failure): void {
    const { receipt } = copy;
    if (!receipt) return;
    copy.receipt = undefined;
    copy.cancelDeadline?.();
    if (!failure) receipt.delivered++;
    receipt.settle(failure);
  }
}
