import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const { setImmediate: realImmediate } = globalThis;

/** Makes objects, and counts those that something still keeps alive. */
export function collectable() {
  const refs: WeakRef<object>[] = [];
  return {
    track: <Value extends object>(value: Value) => (refs.push(new WeakRef(value)), value),
    alive: async () => {
      setFlagsFromString('--expose-gc');
      const collect = runInNewContext('gc') as () => void;
      let alive = refs.length;
      for (let round = 0; alive && round < 3; round++) {
        // A WeakRef holds its object until the task that last read it has ended.
        await new Promise((resolve) => realImmediate(resolve));
        collect();
        alive = refs.filter((ref) => ref.deref()).length;
      }
      return alive;
    },
  };
}
