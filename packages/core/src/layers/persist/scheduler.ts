import { createTaskQueue, type Task } from '../../support/tasks.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { withLock } from './lock.js';
import type { Store } from './store.js';
import type { Writer } from './writer.js';

/** How long a change waits for others, to be written with them. */
const BATCH_MS = 100;
/** And how long in a long backlog, after so many batches with no pause. Each write has a fixed cost. */
const FLOW_MS = 1000;
const FLOW_BATCHES = 10;
/** How long after a write a tab looks whether another has undone it. It looks twice. */
const CHECK_MS = 1000;
/** A tab that closes cannot look later, so it looks this often, for as long as a rival could take. */
const LAST_CHECKS = 8;

/** Rewriting a part for every message that rolls off was most of the cost of a steady flow. */
const SPARE_PARTS = { batch: 0, check: 4, now: Infinity };
type Occasion = keyof typeof SPARE_PARTS;

/** Hears when the storage starts to fail, and each time that it has worked. */
interface Listener {
  readonly failed: (cause: unknown) => void;
  readonly worked: () => void;
}

/** Decides when a writer saves, and whether it waits for the lock. */
export class Scheduler {
  readonly #writer: Writer;
  readonly #store: Store;
  readonly #listener: Listener;
  readonly #enqueue = createTaskQueue((cause) => {
    if (!this.#isFailing) this.#listener.failed(cause);
    this.#isFailing = true;
  });
  #isFailing = false;
  #state: 'open' | 'left' | 'closed' = 'open';
  #cancelBatch: Cancel | undefined;
  #check: ReturnType<typeof setTimeout> | undefined;
  /** A batch waits for the lock or the storage, and will take along what changes meanwhile. */
  #isBatchWaiting = false;
  /** When the last batch began, and how many had come before it with no pause. */
  #batchAt = -Infinity;
  #streak = 0;
  #last = Promise.resolve();

  constructor(writer: Writer, store: Store, listener: Listener) {
    this.#writer = writer;
    this.#store = store;
    this.#listener = listener;
  }

  /** After `pagehide` no timer fires, yet other listeners of it may still publish. */
  get hasLeft(): boolean {
    return this.#state === 'left';
  }

  setState(state: 'open' | 'left' | 'closed'): void {
    this.#state = state;
    clearTimeout(this.#check);
    this.#cancelBatch?.();
    this.#check = this.#cancelBatch = undefined;
  }

  /** Runs a task when the storage is free: at once, as a rule, if that is sync. */
  run(task: Task): Promise<void> {
    return this.#enqueue(this.#watch(task));
  }

  saveSoon(): void {
    if (this.#state !== 'open' || this.#isBatchWaiting || this.#cancelBatch) return;
    this.#streak = Date.now() - this.#batchAt < BATCH_MS ? this.#streak + 1 : 0;
    const isFlow = this.#streak >= FLOW_BATCHES && this.#store.head.page.parts.length > 0;
    this.#cancelBatch = deadline(isFlow ? FLOW_MS : BATCH_MS, undefined, () => {
      this.#batchAt = Date.now();
      this.#cancelBatch = undefined;
      this.#isBatchWaiting = true;
      void this.#start('batch', true);
    });
  }

  /** A sync storage has it when this returns, which a wait for the lock would not allow. */
  save(): Promise<void> {
    this.#cancelBatch?.();
    this.#cancelBatch = undefined;
    return this.#start('now', this.#store.items.isAsync && !this.hasLeft);
  }

  /** Resolves when the saves so far are done. */
  idle(): Promise<void> {
    return this.#last;
  }

  #start(occasion: Occasion, wantsLock: boolean): Promise<void> {
    const job = (locked: boolean): Promise<void> => this.run(this.#save(occasion, locked));
    const saving = wantsLock ? withLock(this.#store.head.slot.key, job) : job(false);
    return (this.#last = this.#last.then(() => saving));
  }

  *#save(occasion: Occasion, locked: boolean): Task {
    const racing = this.#store.items.isAsync && !locked;
    const checks = this.#state === 'closed' ? LAST_CHECKS : 1;
    this.#isBatchWaiting = false;
    yield* this.#writer.save({
      racing,
      checks: racing ? checks : 0,
      spareParts: SPARE_PARTS[occasion],
    });
    if (occasion === 'check') this.#writer.age();
    if (this.#check || this.#state !== 'open' || !this.#writer.isWatching) return;
    // Even under the lock: tabs' copies of `localStorage` lag, and the first release takes no lock.
    this.#check = setTimeout(() => {
      this.#check = undefined;
      void this.#start('check', true);
    }, CHECK_MS);
    (this.#check as { unref?: () => void }).unref?.();
  }

  *#watch(task: Task): Task {
    yield* task;
    this.#isFailing = false;
    this.#listener.worked();
  }
}
