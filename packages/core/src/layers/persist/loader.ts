import { trackConnection, type ConnectionReport } from '../../broker/seam.js';
import { keyOf, type Envelope } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import { show } from '../../support/errors.js';
import { createTaskQueue, type Task } from '../../support/tasks.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { layerError } from '../errors.js';
import type { Policy } from '../policy.js';
import type { Recorder } from './recorder.js';
import type { Removals } from './removals.js';
import type { Scheduler } from './scheduler.js';
import type { Store } from './store.js';
import { compareStored, createUnpacker, type StoredMessage } from './stored-message.js';

/** How long `ready` waits for a storage or a schema. */
const READY_MS = 5000;
/** Chromium shows a cached page before the page that is left has had its `pagehide`, and written. */
const REREAD_MS = [150, 1000];

interface Collaborators {
  readonly history: History;
  readonly policy: Policy;
  readonly store: Store;
  readonly recorder: Recorder;
  readonly removals: Removals;
  readonly scheduler: Scheduler;
}

/** Brings what is stored into the broker: at the start, and when the page comes back. */
export class Loader {
  readonly #with: Collaborators;
  /** Loads have a queue of their own, so that a slow schema holds up no write. */
  readonly #enqueue = createTaskQueue((cause) => console.error(cause));
  #unfinished = 0;
  #rereads: Cancel[] = [];
  #hasFailed = false;
  #isStopped = false;
  /** Says that the backlog is not in, once `ready` has given up waiting for it. */
  #late: ConnectionReport | undefined;

  constructor(collaborators: Collaborators) {
    this.#with = collaborators;
  }

  /** Resolves when the backlog is in, or the wait is over. What comes later is still merged. */
  load(): Promise<void> {
    this.#unfinished++;
    const loading = this.#enqueue(this.#load());
    if (!this.#unfinished) return loading;
    return new Promise((resolve) => {
      const cancel = deadline(READY_MS, undefined, () => {
        this.#giveUp();
        resolve();
      });
      void loading.then(cancel).then(resolve);
    });
  }

  /** The page is back from the back/forward cache. */
  reload(): void {
    const load = (): void => void this.load();
    for (const cancel of this.#rereads) cancel();
    this.#rereads = REREAD_MS.map((ms) => deadline(ms, undefined, load));
    load();
  }

  /** The storage works. If it did not at the start, what it holds is loaded now. */
  retry(): void {
    if (!this.#hasFailed || this.#isStopped) return;
    this.#hasFailed = false;
    void this.load();
  }

  stop(): void {
    this.#isStopped = true;
    for (const cancel of this.#rereads) cancel();
    this.#late?.close();
  }

  *#load(): Task {
    const { store, recorder, scheduler } = this.#with;
    const found: { stored?: StoredMessage[] | 'failed' } = {};
    try {
      const reading = scheduler.run(this.#read(found));
      if (!found.stored) yield reading;
      if (!Array.isArray(found.stored)) return;
      yield* this.#take(found.stored);
      recorder.hasLoaded = true;
      if (recorder.pending.refused.length || store.needsRepair) void scheduler.save();
      if (store.items.isAsync) yield scheduler.idle();
    } finally {
      recorder.recentSweeps = undefined;
      this.#unfinished--;
      this.#late?.close();
      this.#late = undefined;
    }
  }

  *#read(found: { stored?: StoredMessage[] | 'failed' }): Task {
    const { store, policy, recorder } = this.#with;
    try {
      yield* store.read(true);
      recorder.recentSweeps = [...recorder.pending.sweeps];
      found.stored = store.list().filter(({ header }) => policy.allows(header));
    } finally {
      found.stored ??= 'failed';
      this.#hasFailed = found.stored === 'failed';
    }
  }

  *#take(stored: StoredMessage[]): Task {
    const { history, policy, recorder, removals } = this.#with;
    const unpack = createUnpacker(policy);
    const envelopes = new Map<StoredMessage, Envelope | undefined>();
    if (!this.#isStopped) removals.tell(recorder);
    for (const message of stored.sort(compareStored)) {
      const { header } = message;
      try {
        // Of one that was here before, or has been removed, history needs no payload.
        const isKnown = history.has(header) || history.removals.cover(header);
        envelopes.set(message, isKnown ? header : (yield* policy.validate([unpack(message)]))[0]);
      } catch (cause) {
        const details = { topic: header.topic, cause };
        policy.report(layerError('invalid-payload', 'A stored payload could not be read', details));
      }
    }
    // This broker may have cleared some of them while the storage or a schema was at work.
    const isSwept = removals.covering({ clears: [], sweeps: recorder.recentSweeps ?? [] });
    const left = stored.filter((message) => !isSwept(message));
    if (!this.#isStopped) this.#merge(left.flatMap((message) => envelopes.get(message) ?? []));
    recorder.refuse(left.filter((message) => !envelopes.get(message)));
  }

  /** Merges stored messages, and notes for removal those that the backlog does not keep. */
  #merge(envelopes: Envelope[]): void {
    const { history, recorder } = this.#with;
    const { seam } = history;
    if (seam.state !== 'open' || !envelopes.length) return;
    seam.inTurn(() => (recorder.isLoading = true));
    history.merge(envelopes, recorder);
    seam.inTurn(() => {
      recorder.isLoading = false;
      const held = new Set(recorder.listHeld().map((message) => keyOf(history.seal(message))));
      recorder.forget(envelopes.filter((each) => !held.has(keyOf(each))));
    });
  }

  #giveUp(): void {
    const { history, policy, store } = this.#with;
    const what = `What is stored at ${show(store.head.slot.key)} is not in after ${READY_MS} ms`;
    const error = layerError('storage', what);
    policy.report(error);
    if (!this.#isStopped) this.#late ??= trackConnection(history.seam, policy.patterns, { error });
  }
}
