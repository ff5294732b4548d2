import type { Broker, Message, Topic } from '../../broker/index.js';
import { layerError } from '../errors.js';
import { holdDrain, type DrainHold } from '../outbox-holds.js';
import type { Policy } from '../policy.js';
import { isFirst } from './errors.js';
import type { FrameOf } from './frame.js';
import { Queue } from './queue.js';

export interface Held {
  readonly frame: FrameOf<'message'>;
  readonly message: Message;
  readonly size: number;
  /** It was posted too, to a port at which nobody may have listened yet. */
  readonly posted: boolean;
}

/** The live messages that wait for a transport to connect, or for a port's other end to answer. */
export class Outbox {
  readonly #broker: Broker;
  readonly #policy: Policy;
  readonly #onChange: () => void;
  readonly #queue = new Queue<Held & { count: 1 }>();
  readonly #overflowed = new Set<Topic>();
  /** The topics of messages that were pushed out, and are lost unless the port was listened to. */
  readonly #doubtful = new Set<Topic>();
  #drain: DrainHold | undefined;
  #patient = true;

  constructor(broker: Broker, policy: Policy, onChange: () => void) {
    this.#broker = broker;
    this.#policy = policy;
    this.#onChange = onChange;
  }

  get count(): number {
    return this.#queue.count;
  }

  add(held: Held): void {
    while (this.#queue.isFull) {
      const { message, posted } = this.#queue.take()!;
      if (posted && this.#patient) isFirst(this.#doubtful, message.topic);
      else this.#reportOverflow(message.topic);
    }
    this.#queue.add({ ...held, count: 1 });
    this.#holdDrain();
    this.#onChange();
  }

  /** Hands over all that waits, in order. */
  empty(take?: (held: Held) => void): void {
    for (let held; (held = this.#queue.take());) take?.(held);
    this.#overflowed.clear();
    this.#drain?.emptied();
    this.#onChange();
  }

  /** Settles whether what was pushed out after it was posted is lost. */
  settle(lost: boolean): void {
    const topics = [...this.#doubtful];
    this.#doubtful.clear();
    if (lost) for (const topic of topics) this.#reportOverflow(topic);
  }

  get hasDoubts(): boolean {
    return this.#doubtful.size > 0;
  }

  /** While an answer is no longer to be expected, no drain waits, and what is dropped is lost. */
  setPatient(patient: boolean): void {
    if (patient === this.#patient) return;
    this.#patient = patient;
    if (patient) return this.#holdDrain();
    this.settle(true);
    this.#releaseDrain();
  }

  close(): void {
    const lost = new Set<Topic>();
    this.#releaseDrain();
    this.empty(({ message: { topic }, posted }) => {
      if ((posted && this.#patient) || !isFirst(lost, topic)) return;
      const what = 'The bridge closed before it was connected, with unsent messages';
      this.#policy.report(layerError('transport', what, { topic }));
    });
  }

  #reportOverflow(topic: Topic): void {
    if (!isFirst(this.#overflowed, topic)) return;
    const what = 'Too much waits for the bridge to connect, so it dropped the oldest messages';
    this.#policy.report(layerError('transport', what, { topic }));
  }

  #holdDrain(): void {
    if (!this.#patient || !this.count) return;
    this.#drain ??= holdDrain(this.#broker, {
      isEmpty: () => !this.count,
      giveUp: () => {
        const unsent: { message: Message; taken: boolean }[] = [];
        this.empty(({ message, posted }) => unsent.push({ message, taken: posted }));
        return unsent;
      },
    });
  }

  #releaseDrain(): void {
    const drain = this.#drain;
    this.#drain = undefined;
    drain?.close();
  }
}
