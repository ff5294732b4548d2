import { contextOf } from '../broker/broker.js';
import type { Context } from '../broker/delivery/context.js';
import { invalid } from '../support/errors.js';
import type { Message, Topic } from '../broker/topics/types.js';
import type { Broker } from '../broker/types.js';
import { randomId, type Envelope, type Stamp } from './envelope.js';
import { Seen } from './seen.js';

/** A stamp, and the layer that brought its message in, if one did. */
export interface Mark extends Stamp {
  readonly source?: object;
}

const ledgers = new WeakMap<Context, Ledger>();

/**
 * Knows each of a broker's messages by its stamp. All bridges and `persist` calls on one broker
 * share it, so a message comes in once by whichever way is first.
 */
export class Ledger {
  readonly context: Context;
  readonly #broker: Broker;
  readonly #origin = randomId();
  readonly #marks = new WeakMap<Message, Mark>();
  readonly #seen = new Seen();
  /** The marks of messages on their way in, by the ids that the broker is about to give them. */
  readonly #arriving = new Map<number, Mark>();
  #sequence = 0;
  #time = 0;

  static of(broker: Broker): Ledger {
    const context =
      contextOf(Object(broker)) ?? invalid('broker', broker, 'one from createBroker()');
    if (!ledgers.has(context)) ledgers.set(context, new Ledger(broker, context));
    return ledgers.get(context)!;
  }

  private constructor(broker: Broker, context: Context) {
    this.#broker = broker;
    this.context = context;
  }

  /** A message's mark. One that was published here gets it when first asked. */
  markOf(message: Message): Mark {
    let mark = this.#marks.get(message);
    if (!mark) {
      this.#time = Math.max(this.#time + 1, Date.now() * 1000);
      mark = this.#arriving.get(message.id) ?? {
        origin: this.#origin,
        sequence: ++this.#sequence,
        // What the user restored is older than anything with a real time.
        time: message.id > 0 ? this.#time : message.id,
      };
      this.#marks.set(message, mark);
    }
    return mark;
  }

  /** The layer that brought a message in. Each layer asks this of every message that it observes. */
  sourceOf(message: Message): object | undefined {
    return this.#arriving.has(message.id) ? this.markOf(message).source : undefined;
  }

  seal(message: Message): Envelope {
    const { origin, sequence, time } = this.markOf(message);
    const { topic, payload, sender } = message;
    return { origin, sequence, time, topic: topic as string, payload, ...(sender && { sender }) };
  }

  hasSeen(stamp: Stamp): boolean {
    return stamp.origin === this.#origin || this.#seen.has(stamp);
  }

  /** Publishes a message from outside, unless it was here before. */
  publish(envelope: Envelope, source: object): void {
    if (this.hasSeen(envelope)) return;
    const { topic, payload, sender } = envelope;
    // What a draining broker refuses it has not had, so `persist` must not take it for dropped.
    if (this.context.state !== 'open') return void this.#broker.publish(topic, payload, { sender });
    this.#arrive([[this.context.lastId + 1, this.#admit(envelope, source)]], () =>
      this.#broker.publish(topic, payload, { sender }),
    );
  }

  /** Restores those of these messages that were not here before. `patterns` cover them all. */
  restore(envelopes: readonly Envelope[], source: object, patterns: Topic[]): void {
    const { context } = this;
    if (context.state !== 'open') return;
    let history: [Mark, Omit<Message, 'id'>][] = [];
    for (const envelope of envelopes) {
      if (!this.hasSeen(envelope)) history.push([this.#admit(envelope, source), envelope]);
    }
    if (!history.length) return;

    // A restore goes before all that is there, but another tab's history is newer than the stored
    // one. So what was restored earlier comes out, and goes back in with this, in order of time.
    const newest = history.reduce((time, [mark]) => Math.max(time, mark.time), -Infinity);
    const earlier = context.backlog.read(patterns).filter(({ id }) => id <= 0);
    if (earlier.some((message) => this.markOf(message).time < newest)) {
      history = [
        ...earlier.map((message): [Mark, Message] => [this.markOf(message), message]),
        ...history,
      ];
      history.sort(([a], [b]) => a.time - b.time);
      context.backlog.clear(patterns, 0);
    }

    const firstId = context.firstId - history.length;
    const messages = history.map(
      ([, message], id) => ({ ...message, id }) as Message<unknown, string>,
    );
    this.#arrive(
      history.map(([mark], index) => [firstId + index, mark]),
      () => this.#broker.restore({ version: 1, messages }),
    );
  }

  #admit({ origin, sequence, time }: Stamp, source: object): Mark {
    const mark = { origin, sequence, time, source };
    this.#seen.add(mark);
    this.#time = Math.max(this.#time, time);
    return mark;
  }

  /** Runs a call that makes messages with these ids, and gives them these marks. */
  #arrive(marks: [id: number, Mark][], call: () => void): void {
    for (const [id, mark] of marks) this.#arriving.set(id, mark);
    // The layer that brought them asks for their marks in its observer, within this turn.
    this.context.turns.now(() => {
      call();
      this.context.turns.later(() => marks.forEach(([id]) => this.#arriving.delete(id)));
    });
  }
}
