import type { Message, Topic } from '../../broker/index.js';
import type { Envelope } from '../../history/envelope.js';
import { Seen } from '../../history/seen.js';
import { layerError } from '../errors.js';
import {
  copyPayload,
  inspectPayload,
  LIMITS_WITHOUT_SCHEMA,
  PAYLOAD_LIMITS,
  type Findings,
} from '../payload.js';
import type { Policy } from '../policy.js';
import { isFirst, transportError, unserializable } from './errors.js';
import { MAX_CHANGES, type Changes, type Frame, type FrameOf } from './frame.js';

/** Whether a schema will walk a payload is for its receiver to know. */
const inspect = (payload: unknown): Findings => inspectPayload(payload, LIMITS_WITHOUT_SCHEMA);

/** An envelope that a serializer can take, and what it weighs. */
export interface Prepared {
  readonly envelope: Envelope;
  readonly size: number;
  readonly holes: number;
}

/** Makes frames of messages and changes, and reports what a channel cannot take. */
export class Sender {
  /** The channel makes structured clones, so what they strip is worth a report. */
  clones = false;
  /** The message in delivery, while the channel has its frame. */
  sending: Message | undefined;
  /** What the channel has carried since a peer last asked for history. */
  carried = new Seen();
  readonly #policy: Policy;
  readonly #send: (frame: Frame) => void;
  readonly #stripped = new Set<Topic>();

  constructor(policy: Policy, send: (frame: Frame) => void) {
    this.#policy = policy;
    this.#send = send;
  }

  /** Checks a payload, and takes it out of Vue's proxies. One that is to wait needs a `copy`. */
  prepare(given: Envelope, copy = false): Prepared | undefined {
    const envelope = this.#policy.outgoing(given);
    const { topic, payload } = envelope;
    const { fault, reactive, stripped, size, holes } = inspect(payload);
    if (fault) return void this.#policy.report(unserializable(fault, topic));
    if (stripped && this.clones && isFirst(this.#stripped, topic)) {
      const cause = new TypeError(`a ${stripped} loses its class or fields, so publish plain data`);
      this.#policy.report(
        layerError('unserializable', 'A payload arrives changed', { topic, cause }),
      );
    }
    const input = envelope.input === undefined ? undefined : inspect(envelope.input);
    return {
      envelope: reactive || copy ? { ...envelope, payload: copyPayload(payload) } : envelope,
      size: size + (input?.size ?? 0),
      holes: holes + (input?.holes ?? 0),
    };
  }

  send(frame: Frame, topic?: Topic): boolean {
    try {
      this.#send(frame);
      return true;
    } catch (cause) {
      this.#policy.report(transportError(cause, topic));
      return false;
    }
  }

  sendLive(frame: FrameOf<'message'>, message: Message): boolean {
    this.sending = message;
    const sent = this.send(frame, frame.message.topic);
    this.sending = undefined;
    return sent;
  }

  sendChanges({ live, ...lists }: Changes, to?: string): void {
    for (const [name, list] of Object.entries<readonly unknown[]>(lists)) {
      for (let start = 0; start < list.length; start += MAX_CHANGES) {
        const part = { [name]: list.slice(start, start + MAX_CHANGES), ...(live && { live }) };
        this.send({ belfry: 1, type: 'history', messages: [], ...part, ...(to && { to }) });
      }
    }
  }

  /** Sends history in frames that each stay within what a receiver allows all their payloads. */
  sendHistory(envelopes: readonly Envelope[], to?: string): void {
    let batch: Envelope[] = [];
    let [size, holes] = [0, 0];
    for (const given of envelopes) {
      const each = this.prepare(given);
      this.carried.add(given);
      if (!each) continue;
      size += each.size;
      holes += each.holes;
      if (size > PAYLOAD_LIMITS.repeats || holes > PAYLOAD_LIMITS.holes) {
        this.#sendBatch(batch, to);
        [batch, size, holes] = [[], each.size, each.holes];
      }
      batch.push(each.envelope);
    }
    this.#sendBatch(batch, to);
  }

  /** Halves a batch that cannot be sent until the payloads at fault stand alone. */
  #sendBatch(messages: Envelope[], to?: string): void {
    if (!messages.length) return;
    try {
      this.#send({ belfry: 1, type: 'history', messages, ...(to && { to }) });
    } catch (cause) {
      const error = transportError(cause, messages.length > 1 ? undefined : messages[0]!.topic);
      if (messages.length === 1 || error.code !== 'unserializable')
        return this.#policy.report(error);
      this.#sendBatch(messages.slice(0, messages.length >> 1), to);
      this.#sendBatch(messages.slice(messages.length >> 1), to);
    }
  }
}
