import { createDeferred } from '../../../support/deferred.js';
import { deadline, listen, type Cancel } from '../../../support/timers.js';
import { layerError } from '../../errors.js';
import type { Carrier } from '../carrier.js';
import { Silence } from './consumer.js';
import { isForbidden } from './errors.js';
import type { Pending } from './pending.js';
import { Reader } from './reader.js';
import { Session, type Reading } from './session.js';

export const RETRY_MS = 250;
/** Tries in a row before a failure is reported: JetStream starts a little after its server. */
const QUIET_TRIES = 4;
const SLOW_RETRY_MS = 2000;
/** A user's rights change seldom, and each refusal is a line in the server's log. */
const FORBIDDEN_RETRY_MS = 30_000;
/** How long a consumer may be silent. It doubles, in case one message takes longer to arrive. */
const PATIENCE_MS = 6000;
const MAX_PATIENCE_MS = 48_000;
/** How long `ready` waits without any progress, and for a connection that is down. */
const READY_MS = 10_000;
const READY_OFFLINE_MS = 2000;

/** Reads the stream in one session after another, and tells the bridge how that goes. */
export function follow(reading: Reading, pending: Pending): Pick<Carrier, 'ready' | 'stopReading'> {
  const { link, watch } = reading.parts;
  const reader = new Reader(reading, pending);
  const [ready, markReady] = createDeferred();
  let session = new Session(reading, PATIENCE_MS);
  let cancelWait: Cancel | undefined;
  let [isReady, wasConnected, stopped] = [false, false, false];
  let [failures, silences] = [0, 0];

  function endWait(): void {
    isReady = true;
    cancelWait?.();
    markReady();
  }

  function waitAtMost(ms: number): void {
    cancelWait?.();
    if (isReady) return;
    cancelWait = deadline(ms, undefined, () => {
      link.setStatus?.({ error: layerError('timeout', "The stream's history has not come") });
      endWait();
    });
  }

  async function read(): Promise<never> {
    let caughtUp = false;
    await session.deleteAll();
    return reader.read(session, {
      onProgress() {
        silences = 0;
        waitAtMost(READY_MS);
      },
      onCaughtUp() {
        if (caughtUp || session.signal.aborted) return;
        [caughtUp, wasConnected, failures] = [true, true, 0];
        pending.setHasReader(true);
        link.setStatus?.({ state: 'connected' });
        endWait();
      },
    });
  }

  /** Returns how long to wait before the next session. */
  function fail(cause: unknown): number {
    const forbidden = isForbidden(cause);
    const before = failures;
    failures = Math.max(failures + 1, forbidden ? QUIET_TRIES : 0);
    if (cause instanceof Silence) silences++;
    const error = layerError('transport', 'NATS failed', { cause });
    const state = forbidden ? 'failed' : wasConnected ? 'reconnecting' : 'connecting';
    link.setStatus?.({ state, error });
    if (failures < QUIET_TRIES) return RETRY_MS;
    if (before < QUIET_TRIES) link.report(error);
    // A user who may only publish would hold its messages for nothing.
    if (forbidden && !wasConnected) pending.setHasReader(false);
    endWait();
    return forbidden ? FORBIDDEN_RETRY_MS : SLOW_RETRY_MS;
  }

  async function run(): Promise<void> {
    waitAtMost(READY_MS);
    while (!watch.ended && !stopped) {
      const { signal } = watch;
      let pause = Infinity;
      if (watch.connected) {
        session = new Session(reading, Math.min(PATIENCE_MS * 2 ** silences, MAX_PATIENCE_MS));
        const stopListening = listen(signal, 'abort', () => session.end());
        pause = await read().catch((cause: unknown) => (session.signal.aborted ? 0 : fail(cause)));
        stopListening();
        session.end();
        if (!stopped) await session.deleteAll();
      } else waitAtMost(READY_OFFLINE_MS);
      if (!signal.aborted && !stopped) await watch.pause(pause);
    }
    pending.setHasReader(false);
    endWait();
  }

  reading.api.onOpen = (info) => reader.isOutdated(info) && session.end();
  void run();
  return {
    ready,
    stopReading() {
      stopped = true;
      pending.setHasReader(false);
      endWait();
      session.end();
      return session.deleteAll();
    },
  };
}
