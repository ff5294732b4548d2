import type { Message } from '../broker/topics/types.js';
import type { HookOptions, State, Status } from './types.js';

/** A state that may have `messages`. */
export type AnyState = State & { readonly messages?: readonly Message[] };

/** A state, with what it takes to select it again. Its identity changes when a render is due. */
export interface Frame {
  state: AnyState;
  /** The latest message, which an equal selection may have kept out of `state`. */
  latest: Message | undefined;
  select: HookOptions['select'];
}

/** Folds messages into a hook's data and history. */
export class Fold {
  data: unknown;
  latest: Message | undefined;
  #message: Message | undefined;
  #select: HookOptions['select'];
  readonly #history: Message[] | undefined;

  constructor({ initial, history }: HookOptions) {
    this.data = initial;
    this.#history = history === undefined ? undefined : [];
  }

  /** Returns whether the state changed. If user code throws, it did not. */
  add(message: Message, { select, reduce, equals, history }: HookOptions): boolean {
    const { payload } = message;
    const data = reduce
      ? reduce(this.data, payload, message)
      : select
        ? select(payload, message)
        : payload;
    const equal =
      this.latest && (reduce ?? select ?? equals) && (equals ?? Object.is)(this.data, data);
    this.latest = message;
    this.#select = select;
    if (!equal) this.data = data;
    // Trimmed in batches, since a shift for every message would be slow.
    if (history && this.#history!.push(message) > 2 * history) this.#history!.splice(0, history);
    if (equal && !history) return false;
    this.#message = message;
    return true;
  }

  frame(status: Status, { history }: HookOptions): Frame {
    const state = { data: this.data, message: this.#message, status };
    return {
      state: this.#history ? { ...state, messages: this.#history.slice(-history!) } : state,
      latest: this.latest,
      select: this.#select,
    };
  }
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

/** Compares plain data by its contents, down to a depth that a cycle cannot hang on. */
const alike = (a: unknown, b: unknown, depth = 6): boolean =>
  Object.is(a, b) ||
  (depth > 0 &&
    isPlain(a) &&
    isPlain(b) &&
    a.constructor === b.constructor &&
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => key in b && alike(a[key], b[key], depth - 1)));

/**
 * A frame's state under a `select` that may read new props. An inline `select` is new at every
 * render, so a selection with the same contents keeps its identity.
 */
export function reselect({ state, latest }: Frame, options: HookOptions): AnyState {
  const { select, reduce, equals = alike } = options;
  if (!latest || reduce) return state;
  const data = select ? select(latest.payload, latest) : latest.payload;
  return equals(state.data, data) ? state : { ...state, data };
}
