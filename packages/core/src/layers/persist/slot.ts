import { BrokerError, show } from '../../support/errors.js';
import type { Envelope } from '../../history/envelope.js';
import { layerError } from '../errors.js';
import { wait, type Task } from '../../support/tasks.js';
import { format, parse } from './format.js';

/** `localStorage`, or anything with these three of its methods, sync or async. */
export interface PersistStorage {
  /** The text under a key, or `null` or `undefined` if there is none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Stores a text. A returned promise is waited for. */
  setItem(key: string, value: string): unknown;
  /** Removes a key. A returned promise is waited for. */
  removeItem(key: string): unknown;
}

/** One key of a storage. It never overwrites what it could not read. */
export class Slot {
  readonly #storage: PersistStorage;
  readonly #key: string;
  readonly #report: (error: BrokerError) => void;

  constructor(storage: PersistStorage, key: string, report: (error: BrokerError) => void) {
    this.#storage = storage;
    this.#key = key;
    this.#report = report;
  }

  /** The stored envelopes, still packed. Unreadable data is set aside, and counts as none. */
  *read(): Task<Envelope[]> {
    const text = yield* wait(this.#storage.getItem(this.#key));
    if (text === null || text === undefined) return [];
    try {
      return parse(text);
    } catch (cause) {
      const aside = yield* this.#copyAside(text);
      yield* this.write([]);
      const code = cause instanceof BrokerError ? cause.code : 'invalid-snapshot';
      this.#report(layerError(code, `Moved ${show(this.#key)} to ${show(aside)}`, { cause }));
      return [];
    }
  }

  *write(envelopes: readonly Envelope[]): Task {
    yield* wait(
      envelopes.length
        ? this.#storage.setItem(this.#key, format(envelopes))
        : this.#storage.removeItem(this.#key),
    );
  }

  /** Keeps these envelopes under another key. */
  *setAside(envelopes: readonly Envelope[]): Task {
    yield* this.#copyAside(format(envelopes));
  }

  /** Stores the text under the first spare key, and returns that key. */
  *#copyAside(text: string): Task<string> {
    for (let attempt = 1; ; attempt++) {
      const key = `${this.#key}.aside.${attempt}`;
      if (((yield* wait(this.#storage.getItem(key))) ?? text) === text) {
        yield* wait(this.#storage.setItem(key, text));
        return key;
      }
    }
  }
}
