import type { Msg } from '@nats-io/nats-core';
import type { Envelope } from '../../history/envelope.js';
import { Seen } from '../../history/seen.js';
import { createDeferred } from '../../support/deferred.js';
import { randomId } from '../../support/random-id.js';
import { deadline } from '../../support/timers.js';
import { layerError } from '../errors.js';
import type { Carrier, Parts } from './carrier.js';
import { covers } from './filters.js';
import { subjectsFor } from './subject.js';
import type { Entry } from './unsent.js';
import { unless } from './watch.js';
import { isMessage } from './wire.js';

/** How long `ready` waits for the server. */
const PATIENCE_MS = 10_000;

/** Core NATS: at most once, in order of arrival, and with no history. */
export function openPlain(parts: Parts): Carrier {
  const { connection, link, host, wire, watch, unsent, clears } = parts;
  const { history } = host;
  const id = randomId();
  const received = new Seen();
  const subjects = new Set(link.topics.flatMap((pattern) => subjectsFor(wire.prefix, pattern)));
  const [ready, markReady] = createDeferred();
  let sequence = 0;
  /** The time of the last message that came or went. */
  let latest = 0;
  /** Entries wait for the next round trip, since one among them is relayed. */
  let holding = false;
  let confirming = false;

  /** Begins the origin of what ordinary clients publish here, in every bridge on this server. */
  function scope(): string {
    const { cluster, server_id } = connection.info ?? {};
    return `nats ${`${cluster ?? server_id} ${wire.prefix}`.slice(0, 400)} `;
  }

  function take(incoming: Msg): void {
    const stamp = { origin: scope() + id, sequence: sequence + 1, time: 0 };
    const content = wire.read(incoming, stamp);
    if (!content) return;
    if (!isMessage(content)) {
      const before = latest;
      return clears.receive(content, true, () => {
        if (clears.isKnown(content)) return content;
        const [last] = history.seam.backlog.read(content.pattern, false, 1, ({ id }) => id <= 0);
        return { time: Math.max(content.time, before, last ? history.seal(last).time : 0) };
      });
    }
    if (content.origin === stamp.origin) sequence++;
    received.add(content);
    clears.note(content.topic);
    if (content.origin === history.origin) return;
    // The publisher's clock must neither order it nor age it.
    const message = {
      ...content,
      time: (latest = history.nextTime()),
      at: Date.now(),
    };
    link.receive({ belfry: 1, type: 'message', message });
  }

  const subscriptions = [...subjects].map((subject) =>
    connection.subscribe(subject, {
      callback(cause, incoming) {
        if (cause) {
          subjects.delete(subject);
          const error = layerError('transport', 'NATS failed', { cause });
          link.setStatus?.(subjects.size ? { error } : { state: 'failed', error });
          return link.report(error);
        }
        // Where subjects overlap, only the first one's subscription takes the message.
        if ([...subjects].find((each) => covers(each, incoming.subject)) === subject)
          take(incoming);
      },
    }),
  );

  watch.onRefusal((subject, cause) => {
    const topic = wire.topicOf(subject);
    if (topic === undefined) return;
    link.report(layerError('transport', 'NATS refused a message', { topic, cause }));
  });

  const hasCarried = (message: Envelope): boolean =>
    message.origin !== history.origin &&
    (received.has(message) || message.origin.startsWith(scope()));

  function publish(entry: Entry): void {
    const { subject, body, headers } = entry.outgoing;
    try {
      if (entry.envelope && hasCarried(entry.envelope)) return unsent.remove([entry]);
      if (!watch.connected) throw new Error('the connection is down');
      connection.publish(subject, body, { headers });
      entry.tried = true;
    } catch (cause) {
      unsent.fail([entry], cause);
    }
  }

  /**
   * The client drops its buffer in silence when it reconnects, so a round trip must show what got
   * out. One also shows whether a bridged broker had read the message that it relays from here.
   */
  async function confirm(): Promise<void> {
    confirming = true;
    while (unsent.entries.size) {
      const entries = [...unsent.entries];
      try {
        if (!watch.connected) throw new Error('the connection is down');
        await unless(watch.signal, connection.flush());
        unsent.remove(entries.filter(({ tried }) => tried));
        for (const entry of entries) if (unsent.entries.has(entry)) publish(entry);
      } catch (cause) {
        unsent.fail([...unsent.entries], cause);
      }
      holding = [...unsent.entries].some(({ tried }) => !tried);
    }
    confirming = false;
  }

  /** The server has the subscriptions when a round trip has followed them. */
  async function follow(): Promise<void> {
    while (!watch.ended) {
      const { signal } = watch;
      try {
        if (watch.connected) {
          await unless(signal, connection.flush());
          if (subjects.size || !subscriptions.length) link.setStatus?.({ state: 'connected' });
        }
      } catch {
        // The watch tells the bridge of a lost connection.
      }
      markReady();
      if (!signal.aborted) await watch.pause();
    }
  }

  void follow();
  const cancelWait = deadline(PATIENCE_MS, undefined, () => {
    link.setStatus?.({ error: layerError('timeout', 'The NATS server has not answered') });
    markReady();
  });
  void ready.then(cancelWait);
  return {
    ready,
    hasCarried,
    send(entry) {
      latest = Math.max(latest, entry.envelope?.time ?? 0);
      holding ||= entry.relayed;
      if (!holding) publish(entry);
      if (!confirming) void confirm();
    },
    stopReading() {
      markReady();
      for (const subscription of subscriptions) subscription.unsubscribe();
    },
  };
}
