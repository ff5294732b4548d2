import type { ConsumerInfo, JetStreamClient } from '@nats-io/jetstream';
import { createInbox, type Msg } from '@nats-io/nats-core';
import { deadline, listen, type Cancel } from '../../../support/timers.js';
import type { Parts } from '../carrier.js';
import { parseReply, parseStatus, type Status, type Stored } from './delivery.js';

export interface Pull {
  readonly messages: number;
  /** A single message may be larger. */
  readonly bytes: number;
  /** How long the server keeps the request open, in ms. */
  readonly expires: number;
  /** It ends as soon as the consumer has no more. */
  readonly noWait?: boolean;
  readonly onMessage: (stored: Stored) => void;
  /** Hears, while nothing comes, up to which sequence number the server has looked. */
  readonly onIdle?: (sequence: number) => void;
}

interface Owner {
  readonly reading: { readonly parts: Parts };
  readonly signal: AbortSignal;
  readonly patience: number;
}

const HEARTBEAT_MS = 2000;
/** After this part of the time for which the server keeps an unused consumer, it may be gone. */
const MAYBE_GONE = 5 / 6;

/** A consumer has not answered in time. */
export class Silence extends Error {}

/** A sleeping machine's steady clock may stand still, and its wall clock may be set back. */
function startStopwatch(): () => number {
  const [wall, steady] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - wall, performance.now() - steady);
}

/**
 * Pulls from a consumer that needs no acks. The client's own readers bound a pull by messages or by
 * bytes but not both, take 30 s to notice a lost consumer, and cannot say that one has nothing.
 */
export class Consumer {
  readonly name: string;
  /** The server that it is on, in a cluster. */
  readonly server: string | undefined;
  /** The messages that it had yet to deliver, when it last said. */
  pending: number;
  readonly #owner: Owner;
  readonly #subject: string;
  readonly #inboxPrefix: string | undefined;
  readonly #maxBatch: number;
  readonly #maybeGoneMs: number;
  #minBytes = 0;
  #delivered = 0;
  #sinceHeard = startStopwatch();

  constructor(owner: Owner, client: JetStreamClient, info: ConsumerInfo) {
    this.name = info.name;
    this.server = info.cluster?.leader;
    this.pending = info.num_pending;
    this.#owner = owner;
    this.#subject = `${client.apiPrefix}.CONSUMER.MSG.NEXT.${info.stream_name}.${info.name}`;
    this.#inboxPrefix = client.getOptions().watcherPrefix;
    this.#maxBatch = info.config.max_batch || Infinity;
    // An open pull keeps a consumer, so the pause between two heartbeats must never count.
    const inactiveMs = info.config.inactive_threshold! / 1e6;
    this.#maybeGoneMs = Math.max(MAYBE_GONE * inactiveMs, owner.patience);
  }

  /** Resolves to whether the request was used up. Rejects if the consumer is of no more use. */
  pull(pull: Pull): Promise<boolean> {
    const { reading, signal, patience } = this.#owner;
    const { connection, watch } = reading.parts;
    const batch = Math.min(pull.messages, this.#maxBatch);
    const maxBytes = Math.max(pull.bytes, this.#minBytes);
    const stops: Cancel[] = [];
    let [messages, bytes] = [0, 0];

    return new Promise<boolean>((resolve, reject) => {
      const giveUp = (): void => reject(new Silence('the stream does not answer'));
      const awaitSilence = (ms: number): void => {
        const check = (): void => {
          const left = patience - this.#sinceHeard();
          if (left > 0) awaitSilence(Math.min(left, patience));
          else giveUp();
        };
        stops.push(deadline(ms, undefined, check));
      };

      const onStatus = ({ code, description, ...rest }: Status): void => {
        if (code === 100) {
          if (rest.delivered !== this.#delivered) throw new Error('a delivery was lost');
          pull.onIdle?.(rest.sequence);
        } else if (code === 404 || code === 408) resolve(false);
        else if (/exceeds maxbytes|batch completed/i.test(description)) {
          if (!messages) this.#minBytes = 2 * maxBytes;
          resolve(true);
        } else throw new Error(`the consumer answered ${code} ${description}`);
      };

      const onMessage = (incoming: Msg): void => {
        const { delivered, pending, ...position } = parseReply(incoming.reply!);
        if (delivered !== ++this.#delivered) throw new Error('a delivery was lost');
        this.pending = pending;
        pull.onMessage({ incoming, ...position });
        // Server 2.9 does not announce the end of a request that is used up exactly.
        bytes += (incoming as Msg & { size(): number }).size();
        if (++messages === batch || bytes >= maxBytes) resolve(true);
      };

      // After a freeze the consumer may be gone, and server 2.9 would not say so.
      if (signal.aborted || this.#sinceHeard() > this.#maybeGoneMs) return giveUp();
      const inbox = createInbox(this.#inboxPrefix);
      const subscription = connection.subscribe(inbox, {
        callback: (error, incoming) => {
          try {
            if (error) throw error;
            if (this.#sinceHeard() > this.#maybeGoneMs) return giveUp();
            this.#sinceHeard = startStopwatch();
            if (incoming.reply) onMessage(incoming);
            else onStatus(parseStatus(incoming));
          } catch (cause) {
            reject(cause);
          }
        },
      });
      stops.push(
        () => subscription.unsubscribe(),
        listen(signal, 'abort', giveUp),
        watch.onRefusal((subject, refusal) => subject === this.#subject && reject(refusal)),
      );
      awaitSilence(patience);
      const request = {
        batch,
        max_bytes: maxBytes,
        expires: pull.expires * 1e6,
        no_wait: pull.noWait,
        idle_heartbeat: pull.onIdle && HEARTBEAT_MS * 1e6,
      };
      connection.publish(this.#subject, JSON.stringify(request), { reply: inbox });
    }).finally(() => stops.forEach((stop) => stop()));
  }
}
