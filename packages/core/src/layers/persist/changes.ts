import type { Topic } from '../../broker/index.js';
import type { Clear, Withdrawal } from '../../history/envelope.js';
import type { Edits, StoredMessage } from './stored-message.js';

/** A `clearBacklog` of this broker. It also takes stored messages that this broker never had. */
export interface Sweep {
  readonly patterns: readonly Topic[];
  readonly everywhere: boolean;
  /** It came before the stored backlog was in. */
  readonly early: boolean;
  /** In ms since 1970. */
  readonly at: number;
}

/** What a broker has to tell the storage. */
export class Changes {
  edits: Edits = new Map();
  clears: Clear[] = [];
  withdrawals: Withdrawal[] = [];
  sweeps: Sweep[] = [];
  /** Stored messages that are damaged, or that a schema has refused. */
  refused: StoredMessage[] = [];

  get isEmpty(): boolean {
    const lists = [this.clears, this.withdrawals, this.sweeps, this.refused];
    return !this.edits.size && lists.every(({ length }) => !length);
  }

  /** Adds changes that came after these, and returns these. */
  append(later: Changes): this {
    for (const [key, message] of later.edits) this.edits.set(key, message);
    this.clears = [...this.clears, ...later.clears];
    this.withdrawals = [...this.withdrawals, ...later.withdrawals];
    this.sweeps = [...this.sweeps, ...later.sweeps];
    this.refused = [...this.refused, ...later.refused];
    return this;
  }
}
