import { headers, type Msg, type MsgHdrs } from '@nats-io/nats-core';
import type { Link } from '../bridge/transport.js';
import { isEnvelope, type Envelope, type Stamp } from '../../history/envelope.js';
import { layerError } from '../errors.js';
import { matchesAny } from '../../broker/seam.js';
import { parsePattern, parseTopic, type Path } from '../../broker/seam.js';
import type { Codec } from './codec.js';
import { escape, toSubject, toTopic, unescape } from './subject.js';

/** A server drops the connection at a line of over 4,096 bytes, and the subject is most of one. */
const MAX_SUBJECT_BYTES = 3900;

/** An envelope as NATS carries it. */
export interface Parcel {
  readonly topic: string | number;
  readonly subject: string;
  readonly body: Uint8Array | string;
  readonly headers: MsgHdrs;
}

type Incoming = Pick<Msg, 'subject' | 'data'> & { headers?: MsgHdrs | undefined };

const ascii = (text: string): string => escape(text, /[^!-$&-~]/gu);

/** Translates between envelopes and NATS messages. The body is the payload alone. */
export class Wire {
  readonly prefix: string;
  readonly link: Link;
  /** The bridge's patterns. */
  readonly paths: Path[];
  readonly #codec: Codec;

  constructor(prefix: string, codec: Codec, link: Link) {
    this.prefix = prefix;
    this.link = link;
    this.paths = link.topics.map(parsePattern);
    this.#codec = codec;
  }

  /** Throws a `BrokerError` if the message cannot be carried. */
  write({ origin, sequence, time, topic, payload, sender }: Envelope): Parcel {
    const subject = toSubject(this.prefix, parseTopic(topic));
    if (new TextEncoder().encode(subject).length > MAX_SUBJECT_BYTES) {
      throw layerError('transport', `A subject is over ${MAX_SUBJECT_BYTES} bytes`, { topic });
    }
    const fields = headers();
    fields.set('Belfry-Version', '1');
    fields.set('Belfry-Time', `${time}`);
    // JetStream drops a repeat of this header, which makes a retry safe.
    fields.set('Nats-Msg-Id', `${ascii(origin)} ${sequence}`);
    if (sender) fields.set('Belfry-Sender', ascii(sender));
    if (`${topic}`.startsWith('/')) fields.set('Belfry-Slash', '1');
    try {
      return { topic, subject, headers: fields, body: this.#codec.encode(payload) };
    } catch (cause) {
      throw layerError('unserializable', 'A payload could not be encoded', { topic, cause });
    }
  }

  /**
   * The envelope of a message, with the given stamp if it came from an ordinary client. Nothing if
   * it is unreadable, which is reported, or if `wanted` picks another of the bridge's patterns.
   */
  read(incoming: Incoming, stamp: Stamp, wanted?: Path): Envelope | undefined {
    const field = (name: string): string => incoming.headers?.get(name) ?? '';
    let topic: string | number | undefined;
    try {
      topic = toTopic(this.prefix, incoming.subject);
      const pattern = this.paths.find((path) => matchesAny([path], topic!));
      if (!pattern || pattern !== (wanted ?? pattern)) return undefined;

      const version = field('Belfry-Version');
      if (Number(version) > 1) {
        const what = `Update Belfry to read a message of version ${version}`;
        this.link.report(layerError('newer-version', what, { topic }));
        return undefined;
      }
      const [origin = '', sequence] = field('Nats-Msg-Id').split(' ');
      const sender = unescape(field('Belfry-Sender'));
      const envelope = {
        ...(version
          ? {
              origin: unescape(origin),
              sequence: Number(sequence),
              time: Number(field('Belfry-Time')),
            }
          : stamp),
        topic: field('Belfry-Slash') ? `/${topic}` : topic,
        payload: this.#codec.decode(incoming.data),
        ...(sender && { sender }),
      };
      if (!isEnvelope(envelope)) throw new Error('its subject or its Belfry headers are malformed');
      return envelope;
    } catch (cause) {
      this.link.report(layerError('invalid-frame', 'Skipped a NATS message', { topic, cause }));
      return undefined;
    }
  }

  reportUnsent({ topic }: Parcel, cause: unknown): void {
    this.link.report(layerError('transport', 'NATS did not confirm a message', { topic, cause }));
  }

  reportFailure(cause: unknown): void {
    this.link.report(layerError('transport', 'NATS failed', { cause }));
  }
}
