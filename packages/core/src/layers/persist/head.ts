import { randomId } from '../../support/random-id.js';
import type { Task } from '../../support/tasks.js';
import { backlogPage, MAX_WRITERS, type Page, type WriteCount } from './format.js';
import type { Slot } from './slot.js';
import type { StoredMessage } from './stored-message.js';

/**
 * What another hand has done to the head. `'overwritten'`: a tab wrote without having seen a write
 * that this one has seen. `'uncounted'`: a tab of the first release wrote, so that cannot be told.
 */
export type Interference = 'overwritten' | 'uncounted' | 'removed';

/** The key itself, with the newest messages. It counts each tab's writes, so that a lost one shows. */
export class Head {
  readonly slot: Slot;
  /** The latest, until somebody has dealt with it. */
  interference: Interference | undefined;
  readonly #writer = randomId().slice(-8);
  #count = 0;
  /** The counts that were last seen. They outlast the key, so that a removal looks like no race. */
  #writes: readonly WriteCount[] = [];

  constructor(slot: Slot) {
    this.slot = slot;
  }

  get page(): Page {
    return this.slot.page;
  }

  /** Returns whether it has changed. */
  *read(): Task<boolean> {
    if (!(yield* this.slot.read())) return false;
    const { text, writes } = this.page;
    const counts = new Map(writes);
    // The latest writer had seen all the others, or else that one's own check finds it out.
    const isBehind = this.#writes.some(
      ([writer, count], n) => (!n || writer === this.#writer) && (counts.get(writer) ?? 0) < count,
    );
    if (text === undefined) this.interference = 'removed';
    else if (!writes.length) this.interference = 'uncounted';
    else if (isBehind) this.interference = 'overwritten';
    if (text !== undefined) this.#writes = writes;
    return true;
  }

  *write(messages: Iterable<StoredMessage>, parts: readonly string[]): Task {
    const others = this.#writes.filter(([writer]) => writer !== this.#writer);
    const writes = [[this.#writer, ++this.#count] as const, ...others].slice(0, MAX_WRITERS);
    yield* this.slot.write(backlogPage(messages, { parts, writes }));
    this.#writes = writes;
  }
}
