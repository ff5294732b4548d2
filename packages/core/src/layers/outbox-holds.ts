// How a layer's outbox pushes back on its broker: on a publisher that waits, and on a drain.
import type { Broker, Failure, Message } from '../broker/index.js';
import { attached, seamOf, type Drainable, type Watcher } from '../broker/seam.js';
import { deadline, type Cancel } from '../support/timers.js';

/**
 * Makes the `publishAndWait` of the message in delivery wait, until the result is called, its own
 * deadline passes or the broker closes. Returns nothing if nobody waits for this message.
 */
export function holdPublisher(broker: Broker, message: Message): Cancel | undefined {
  const seam = seamOf(broker);
  const { publisher } = seam;
  if (!publisher) return undefined;
  const { timeout = Infinity, signal } = publisher.options;
  const stops: Cancel[] = [];
  let settled = false;
  const settle = (code?: 'timeout' | 'aborted' | 'closed'): void => {
    if (settled) return;
    settled = true;
    for (const stop of stops) stop();
    if (!code) return publisher.settle();
    // Taken, since it was delivered here and is still to be sent: a retry would be a duplicate.
    const failure: Failure = {
      code,
      message,
      taken: true,
      ...(code === 'aborted' && { cause: signal!.reason as unknown }),
    };
    publisher.settle(failure);
    seam.report(failure);
  };
  publisher.hold();
  stops.push(
    onClose(broker, () => settle('closed')),
    deadline(Math.min(timeout, seam.options.timeout ?? Infinity), signal, settle),
  );
  if (settled) for (const stop of stops) stop();
  return () => settle();
}

/** Thousands of publishers may wait at once, so they share one observer. */
function onClose(broker: Broker, callback: () => void): Cancel {
  const callbacks = attached(seamOf(broker), 'held-publishers', () => {
    const all = new Set<() => void>();
    broker.observe(({ type }) => type === 'close' && all.forEach((each) => each()));
    return all;
  });
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}

/** A drain's view of an outbox. */
export interface DrainHold {
  /** Call it whenever the outbox has become empty. */
  emptied(): void;
  /** The outbox is gone. */
  close(): void;
}

/**
 * Makes `broker.drain()` wait for an outbox. At the deadline `giveUp` must empty it and return what
 * was unconfirmed, which the drain lists as `closed`. `taken` says that it may have got through.
 */
export function holdDrain(
  broker: Broker,
  outbox: { isEmpty(): boolean; giveUp(): { message: Message; taken: boolean }[] },
): DrainHold {
  const seam = seamOf(broker);
  const watchers: Watcher[] = [];
  let givingUp = false;
  const end = (): void => {
    if (!givingUp) for (const watcher of watchers.splice(0)) watcher();
  };
  const drainable: Drainable = {
    watch: (watcher) => void watchers.push(watcher),
    stop: () => outbox.isEmpty() && end(),
    giveUp() {
      givingUp = true;
      for (const { message, taken } of outbox.giveUp()) {
        const failure: Failure = { code: 'closed', message, taken };
        for (const watcher of watchers) watcher(failure);
        seam.report(failure);
      }
      givingUp = false;
      end();
    },
  };
  seam.outboxes.add(drainable);
  return {
    emptied: end,
    close() {
      if (watchers.length && !outbox.isEmpty()) drainable.giveUp();
      seam.outboxes.delete(drainable);
      end();
    },
  };
}
