import { headers, type Msg, type MsgHdrs } from '@nats-io/nats-core';
import { matchesAny, parsePattern, parseTopic, type Path } from '../../broker/seam.js';
import {
  isClear,
  isEnvelope,
  type Clear,
  type Envelope,
  type Stamp,
} from '../../history/envelope.js';
import type { Link } from '../bridge/transport.js';
import { layerError } from '../errors.js';
import { encode, type Codec } from './codec.js';
import {
  escape,
  toClearedPattern,
  toClearSubject,
  toSubject,
  toTopic,
  unescape,
} from './subject.js';

/** A server drops the connection at a line of over 4,096 bytes, and the subject is most of one. */
const MAX_SUBJECT_BYTES = 3900;

/** A message or a clear, ready to be published. */
export interface Outgoing {
  readonly topic: string | number;
  readonly subject: string;
  readonly body: Uint8Array | string;
  readonly headers: MsgHdrs;
}

/** What a NATS message holds. */
export type Content = Envelope | Clear;

export const isMessage = (content: Content): content is Envelope => 'topic' in content;

const ascii = (text: string): string => escape(text, /[^!-$&-~]/gu);

/** Says how long a message has waited to be sent, so that its age counts from the publish. */
export const setDelay = (outgoing: Outgoing, ms: number): void =>
  outgoing.headers.set('Belfry-Delay', `${Math.round(ms)}`);

export function delayOf(incoming: Msg): number {
  const delay = Number(incoming.headers?.get('Belfry-Delay'));
  return delay > 0 && delay < Infinity ? delay : 0;
}

/** Translates between envelopes and NATS messages. The body is the payload alone. */
export class Wire {
  readonly prefix: string;
  readonly #link: Link;
  readonly #paths: Path[];
  readonly #codec: Codec;

  constructor(prefix: string, codec: Codec, link: Link) {
    this.prefix = prefix;
    this.#link = link;
    this.#paths = link.topics.map(parsePattern);
    this.#codec = codec;
  }

  /** Whether the bridge lists a topic. */
  lists(topic: string | number): boolean {
    return matchesAny(this.#paths, topic);
  }

  /** The listed topic that a subject stands for, or the pattern that it clears. */
  topicOf(subject: string): string | number | undefined {
    if (!subject.startsWith(`${this.prefix}.`)) return undefined;
    try {
      const topic = toTopic(this.prefix, subject);
      return toClearedPattern(this.prefix, subject) ?? (this.lists(topic) ? topic : undefined);
    } catch {
      return undefined;
    }
  }

  /** Throws a `BrokerError` if the message cannot be carried. */
  write({ origin, sequence, time, topic, payload, sender }: Envelope): Outgoing {
    const subject = checkLength(toSubject(this.prefix, parseTopic(topic)), topic);
    const fields = headers();
    fields.set('Belfry-Version', '1');
    fields.set('Belfry-Time', `${time}`);
    // JetStream drops a repeat of this header, which makes a retry safe.
    fields.set('Nats-Msg-Id', `${ascii(origin)} ${sequence}`);
    if (sender) fields.set('Belfry-Sender', ascii(sender));
    if (`${topic}`.startsWith('/')) fields.set('Belfry-Slash', '1');
    try {
      return { topic, subject, headers: fields, body: encode(this.#codec, payload) };
    } catch (cause) {
      throw layerError('unserializable', 'A payload could not be encoded', { topic, cause });
    }
  }

  /** Throws a `BrokerError` if the clear cannot be carried. */
  writeClear({ pattern, origin, time }: Clear): Outgoing {
    const subject = checkLength(toClearSubject(this.prefix, parsePattern(pattern)), pattern);
    const fields = headers();
    // The first release skips a newer version, where it would take this for a message.
    fields.set('Belfry-Version', '2');
    fields.set('Belfry-Clear', `${ascii(origin)} ${time}`);
    fields.set('Nats-Msg-Id', `${ascii(origin)} ${time} ${ascii(subject)}`);
    return { topic: pattern, subject, headers: fields, body: '{}' };
  }

  /**
   * What a message holds, with the given stamp if it came from an ordinary client. Nothing if the
   * bridge does not list its topic, or if it is unreadable, which is reported.
   */
  read(incoming: Msg, stamp: Stamp): Content | undefined {
    const field = (name: string): string => incoming.headers?.get(name) ?? '';
    let topic: string | number | undefined;
    try {
      const version = field('Belfry-Version');
      if (version === '2' && field('Belfry-Clear')) {
        const [origin = '', time] = field('Belfry-Clear').split(' ');
        // Only the subject says what is cleared, since that is what the server checks rights on.
        const pattern = toClearedPattern(this.prefix, incoming.subject);
        const clear = { pattern, origin: unescape(origin), time: Number(time) };
        if (isClear(clear)) return clear;
        throw new Error('it is a malformed clear');
      }

      topic = toTopic(this.prefix, incoming.subject);
      if (!this.lists(topic)) return undefined;
      if (Number(version) > 1) {
        const what = `Update Belfry to read a message of version ${version}`;
        this.#link.report(layerError('newer-version', what, { topic }));
        return undefined;
      }
      const { origin, sequence, time } = version ? readStamp(field) : stamp;
      const sender = unescape(field('Belfry-Sender'));
      const envelope = {
        origin,
        sequence,
        time,
        topic: field('Belfry-Slash') ? `/${topic}` : topic,
        payload: this.#codec.decode(incoming.data),
        ...(sender && { sender }),
      };
      if (isEnvelope(envelope)) return envelope;
      throw new Error('its subject or its Belfry headers are malformed');
    } catch (cause) {
      this.#link.report(layerError('invalid-frame', 'Skipped a NATS message', { topic, cause }));
      return undefined;
    }
  }
}

function readStamp(field: (name: string) => string): Stamp {
  const [origin = '', sequence] = field('Nats-Msg-Id').split(' ');
  const time = Number(field('Belfry-Time'));
  return { origin: unescape(origin), sequence: Number(sequence), time };
}

function checkLength(subject: string, topic: string | number): string {
  const isShort = subject.length * 3 <= MAX_SUBJECT_BYTES;
  if (isShort || new TextEncoder().encode(subject).length <= MAX_SUBJECT_BYTES) return subject;
  throw layerError('transport', `A subject is over ${MAX_SUBJECT_BYTES} bytes`, { topic });
}
