import { isThenable } from '../../support/calls.js';
import { checkMethods } from '../../support/options.js';
import { wait, type Task } from '../../support/tasks.js';

/** `localStorage`, or anything with these three of its methods, sync or async. */
export interface PersistStorage {
  /** The text under a key, or `null` or `undefined` if there is none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Stores a text. A returned promise is waited for. */
  setItem(key: string, value: string): unknown;
  /** Removes a key. A returned promise is waited for. */
  removeItem(key: string): unknown;
}

function checked(storage: unknown): PersistStorage {
  checkMethods('storage', storage, ['getItem', 'setItem', 'removeItem']);
  return storage as PersistStorage;
}

/** Whether a write failed for lack of room, as browsers, SQLite and file systems say it. */
export function isOutOfRoom(cause: unknown): boolean {
  const { name, message } = Object(cause) as Partial<Error>;
  return /quota|\bfull\b|_FULL|no space|too (big|large)/i.test(`${name} ${message}`);
}

/** Runs a step that can be done without for now. Returns false if there was no room for it. */
export function* tryTo(step: Task): Task<boolean> {
  try {
    yield* step;
    return true;
  } catch (cause) {
    if (isOutOfRoom(cause)) return false;
    throw cause;
  }
}

/** The user's storage as tasks, which stay synchronous if it is. */
export class Items {
  /** Whether it has answered with a promise. */
  isAsync = false;
  /** Whether it has been found to hold one key alone. */
  isSingle = false;
  /** How many calls it has had. */
  calls = 0;
  readonly #open: () => PersistStorage;
  #storage: PersistStorage | undefined;

  /** A function is called when the storage is first needed, and again as long as it throws. */
  constructor(given: PersistStorage | (() => PersistStorage)) {
    this.#open = given as () => PersistStorage;
    if (typeof given !== 'function' || 'getItem' in given) this.#storage = checked(given);
  }

  /** From now on the storage is asked only for this key, and the others are kept in memory. */
  keepTo(only: string): void {
    const real = this.#storage!;
    const others = new Map<string, string>();
    this.isSingle = true;
    this.#storage = {
      getItem: (key) => (key === only ? real.getItem(key) : others.get(key)),
      setItem: (key, text) => (key === only ? real.setItem(key, text) : others.set(key, text)),
      removeItem: (key) => (key === only ? real.removeItem(key) : others.delete(key)),
    };
  }

  *get(key: string): Task<string | undefined> {
    return (yield* this.#call((storage) => storage.getItem(key))) ?? undefined;
  }

  /** Asks for all at once, so that an async storage costs one round trip. */
  *getAll(keys: readonly string[]): Task<(string | undefined)[]> {
    if (!keys.length) return [];
    const texts = yield* this.#call((storage) => {
      const answers = keys.map((key) => storage.getItem(key));
      return answers.some(isThenable)
        ? Promise.all(answers.map(async (answer) => answer))
        : (answers as (string | null | undefined)[]);
    });
    return texts.map((text) => text ?? undefined);
  }

  /** Stores a text, or removes the key if there is none. */
  *put(key: string, text: string | undefined): Task {
    yield* this.#call((storage) =>
      text === undefined ? storage.removeItem(key) : storage.setItem(key, text),
    );
  }

  #call<Value>(method: (storage: PersistStorage) => Value | PromiseLike<Value>): Task<Value> {
    const answer = method((this.#storage ??= checked(this.#open())));
    this.calls++;
    this.isAsync ||= isThenable(answer);
    return wait(answer);
  }
}
