import type { BrokerError } from '../../support/errors.js';
import type { Task } from '../../support/tasks.js';
import { Changes } from './changes.js';
import { Quota } from './quota.js';
import type { Recorder } from './recorder.js';
import type { Removals } from './removals.js';
import { tryTo } from './storage.js';
import type { Store } from './store.js';

/** A tab that keeps losing races leaves the rest to its next check. */
const MAX_ROUNDS = 64;
/** Far fewer than the index holds, so that one that has made room is not taken for lost. */
const WATCHED_WITHDRAWALS = 100;

/** How one save is made. */
export interface SaveOptions {
  /** Nothing keeps other tabs from writing between its read and its write. */
  readonly racing: boolean;
  /** How many times in a row its write must be found in place. */
  readonly checks: number;
  /** How many parts may be rewritten for a small change. */
  readonly spareParts: number;
}

/** Writes a broker's changes, and writes them again if another tab's write has undone them. */
export class Writer {
  readonly #removals: Removals;
  readonly #store: Store;
  readonly #recorder: Recorder;
  readonly #quota: Quota;
  /** What was written before the last call of `age`, and since. */
  #written = [new Changes(), new Changes()] as const;

  constructor(
    store: Store,
    recorder: Recorder,
    removals: Removals,
    report: (error: BrokerError) => void,
  ) {
    this.#removals = removals;
    this.#store = store;
    this.#recorder = recorder;
    this.#quota = new Quota(store, report);
  }

  /** Whether another tab could still undo a write unnoticed, or one is unfinished. */
  get isWatching(): boolean {
    return this.#store.needsRepair || this.#written.some(({ isEmpty }) => !isEmpty);
  }

  /** Stops watching the writes that have outlasted two calls of this. */
  age(): void {
    this.#written = [this.#written[1], new Changes()];
  }

  *save(options: SaveOptions): Task {
    let hasWritten = false;
    for (let round = 0, checked = 0; round < MAX_ROUNDS; round++) {
      yield* this.#store.read();
      const changes = this.#findUndone(hasWritten);
      this.#removals.tell(this.#recorder);
      const isDue = !round && (this.#recorder.isDirty || this.#store.needsRepair);
      if (isDue || !changes.isEmpty) {
        yield* this.#write(changes.append(this.#recorder.take()), options);
        hasWritten = true;
        checked = 0;
      } else checked++;
      if (!this.isWatching || (checked >= options.checks && !this.#store.head.interference)) return;
    }
  }

  /** What must be written again, after what other tabs have done. */
  #findUndone(justWritten: boolean): Changes {
    const { head } = this.#store;
    const { interference } = head;
    const undone = new Changes();
    head.interference = undefined;
    // The first release drops what it has heard over a bridge and found no room for, however new.
    if (interference === 'uncounted') undone.edits = this.#recorder.listShared();
    // A removal is meant, unless it came so soon that its tab cannot have seen this one's write.
    if (interference === 'removed' && !justWritten) {
      for (const { edits } of this.#written) edits.clear();
    } else if (interference) {
      for (const { edits } of this.#written)
        edits.forEach((each, key) => undone.edits.set(key, each));
    }
    for (const written of this.#written) {
      if (!this.#removals.areMissing(written)) continue;
      undone.clears.push(...written.clears);
      undone.withdrawals.push(...written.withdrawals);
    }
    return undone;
  }

  *#write(changes: Changes, options: SaveOptions): Task {
    try {
      yield* this.#apply(changes, options);
    } catch (cause) {
      this.#recorder.putBack(changes);
      throw cause;
    }
    changes.sweeps = [];
    changes.refused = [];
    const written = this.#written[1].append(changes);
    written.withdrawals = written.withdrawals.slice(-WATCHED_WITHDRAWALS);
  }

  *#apply(changes: Changes, { racing, spareParts }: SaveOptions): Task {
    const removals = this.#removals;
    const store = this.#store;
    const isCovered = removals.covering(changes);
    removals.addEdits(changes);
    const hasNewClears = removals.hasNewClears(changes);
    if (hasNewClears) for (const slot of store.slots) slot.release();

    // The index goes first, since it alone keeps the messages out if the page goes halfway.
    const hasIndex = yield* tryTo(removals.writeIndex(changes));
    const isClear = hasNewClears || changes.sweeps.length > 0;
    if (isClear) {
      yield* tryTo(store.head.slot.setAside());
      yield* store.aside.clear(isCovered, hasNewClears || removals.sweepsAll(changes));
    }
    const refused = changes.refused.filter((each) => !isCovered(each));
    if (refused.length && (yield* tryTo(store.aside.addMessages(refused)))) {
      for (const { key } of refused) changes.edits.set(key, undefined);
    }
    // To a tab that raced with it, a removed key would look like a clear of its own message too.
    const keepKey = racing && store.index.page.clears.length > 0;
    yield* this.#quota.write(changes.edits, {
      keepKey,
      spareParts: isClear ? Infinity : spareParts,
    });
    if (!hasIndex) yield* removals.writeIndex(changes);
  }
}
