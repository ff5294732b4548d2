import type { AnyState } from '@belfry/core/internal';

/**
 * A read-only ref of one field of a state, which it asks for at each read. A computed costs more,
 * and goes stale on the server. `toRef` costs a closure, and a list has thousands.
 */
export class StateRef<Key extends keyof AnyState> {
  // Not private, since a store reads a ref through a proxy.
  declare readonly read: (key: Key) => AnyState[Key];
  declare readonly key: Key;

  constructor(read: (key: Key) => AnyState[Key], key: Key) {
    this.read = read;
    this.key = key;
  }

  get value(): AnyState[Key] {
    return this.read(this.key);
  }
}

// Vue knows a ref by these flags. Pinia takes one with an `effect` for a getter, and never writes to it.
Object.assign(StateRef.prototype, { __v_isRef: true, __v_isReadonly: true, effect: true });
