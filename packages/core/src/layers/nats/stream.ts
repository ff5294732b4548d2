import type { JetStreamClient, JetStreamManager, JsMsg, StreamInfo } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/nats-core';
import type { Envelope } from '../../history/envelope.js';
import { createDeferred } from '../../support/deferred.js';
import { listen } from '../../support/timers.js';
import type { Carrier } from './nats.js';
import { Outbox, RETRY_MS } from './outbox.js';
import type { Watch } from './watch.js';
import type { Wire } from './wire.js';

/** What a stream keeps if the bridge has to create it. */
const MAX_MESSAGES = 100_000;
/** History is handed over in parts of this size, so that a long stream is never in memory whole. */
const HISTORY_PART = 10_000;
/** Tries in a row before a failure is reported: JetStream starts a little after its server. */
const QUIET_TRIES = 4;

async function findOrCreate(
  manager: JetStreamManager,
  name: string,
  prefix: string,
): Promise<StreamInfo> {
  try {
    return await manager.streams.info(name);
  } catch (error) {
    if ((error as Error).name !== 'StreamNotFoundError') throw error;
    return manager.streams.add({ name, subjects: [`${prefix}.>`], max_msgs: MAX_MESSAGES });
  }
}

/** JetStream: what the stream held at the start is history, and all that follows is live. */
export function openStream(
  connection: NatsConnection,
  wire: Wire,
  watch: Watch,
  name: string,
): Carrier {
  // Loaded on demand, so that the package is needed only with `stream`.
  const client = import('@nats-io/jetstream').then(({ jetstream }) => jetstream(connection));
  const outbox = new Outbox(client, wire, watch);
  /** Stamps messages of ordinary clients alike in every process. A stream made anew is another. */
  let origin: string | undefined;
  let position = 0;
  /** The last sequence number that is history. */
  let historyEnd: number | undefined;
  let history: Envelope[] = [];
  let failures = 0;
  const [ready, markReady] = createDeferred();

  function handOverHistory(last: boolean): void {
    if (history.length) wire.link.receive({ belfry: 1, type: 'history', messages: history });
    history = [];
    if (!last) return;
    historyEnd = 0;
    markReady();
  }

  function take(incoming: JsMsg): void {
    if (incoming.seq <= position) return;
    position = incoming.seq;
    const time = Math.floor(incoming.info.timestampNanos / 1000);
    const message = wire.read(incoming, { origin: origin!, sequence: position, time });
    if (position > historyEnd!) {
      handOverHistory(true);
      if (message) wire.link.receive({ belfry: 1, type: 'message', message });
      return;
    }
    // The server's clock orders history as the stream does, whatever the publishers' clocks say.
    if (message) history.push({ ...message, time });
    const last = position === historyEnd || !incoming.info.pending;
    if (last || history.length >= HISTORY_PART) handOverHistory(last);
  }

  /** Reads on from `position` until the connection drops. */
  async function consume(jetstream: JetStreamClient): Promise<void> {
    const { signal } = watch;
    const manager = await jetstream.jetstreamManager(false);
    const { created, state } = await findOrCreate(manager, name, wire.prefix);
    if (origin !== `${name} ${created}`) position = 0;
    origin = `${name} ${created}`;
    position = Math.min(position, state.last_seq);
    historyEnd ??= state.last_seq;

    const consumer = await jetstream.consumers.get(name, {
      opt_start_seq: position + 1,
      filter_subjects: `${wire.prefix}.>`,
      inactive_threshold: 60_000,
    });
    if (!(await consumer.info(true)).num_pending) handOverHistory(true);
    if (signal.aborted) return;
    const messages = await consumer.consume({
      callback: take,
      max_messages: 1000,
      abort_on_missing_resource: true,
    });
    const stopListening = listen(signal, 'abort', () => messages.stop());
    if (signal.aborted) messages.stop();
    failures = 0;
    const error = await messages.closed().finally(stopListening);
    if (error) throw error;
  }

  // The client recovers a consumer by itself too, but can take 30 s over it after a restart.
  async function follow(): Promise<void> {
    while (!watch.ended) {
      try {
        if (watch.connected) await watch.unlessDropped(consume(await client));
      } catch (cause) {
        if (watch.connected && ++failures === QUIET_TRIES) {
          wire.reportFailure(cause);
          markReady();
        }
      }
      await watch.pause(failures < QUIET_TRIES ? RETRY_MS : 8 * RETRY_MS);
    }
    markReady();
  }

  void follow();
  return {
    ready,
    send: (parcel) => outbox.add(parcel),
    flush: () => outbox.emptied,
    isFromHere: (stamp) => stamp.origin === origin,
  };
}
