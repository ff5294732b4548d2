import { toRef, type Ref } from 'vue';

/**
 * A ref that asks a getter each time. Pinia takes a ref with an `effect` for a getter, as it does a
 * computed one, and so never writes to it. A real computed costs more, and goes stale on the server.
 */
export function readOnlyRef<Value>(read: () => Value): Readonly<Ref<Value>> {
  const ref: Readonly<Ref<Value>> & { effect?: true } = toRef(read);
  ref.effect = true;
  return ref;
}
