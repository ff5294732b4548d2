import { AsyncResource } from 'node:async_hooks';
import type { Link, Transport } from '@belfry/core/bridge';

interface End {
  readonly link: Link;
  readonly receive: (frame: unknown) => void;
}

/** A channel among some bridges. Frames take their time, and keep each sender's order. */
export function createChannel(nextDelay: () => number) {
  const ends = new Set<End>();
  let outages = 0;
  let online = true;

  const transport: Transport = {
    open(link) {
      // A frame is read under the clock of the broker that it arrives at.
      const own = { link, receive: AsyncResource.bind(link.receive) };
      const tell = AsyncResource.bind(link.setStatus ?? (() => {}));
      const inFlight = new Map<End, (() => void)[]>();
      ends.add(Object.assign(own, { link: { ...link, setStatus: tell } }));
      if (!online) tell({ state: 'connecting' });
      return {
        send(frame) {
          if (!online) throw new Error('A bridge sent while its transport was offline');
          for (const other of ends) {
            if (other === own) continue;
            const [copy, sentIn] = [structuredClone(frame), outages];
            const line = inFlight.get(other) ?? [];
            inFlight.set(other, line);
            line.push(() => sentIn === outages && ends.has(other) && other.receive(copy));
            setTimeout(() => line.shift()!(), nextDelay());
          }
        },
        close: () => void ends.delete(own),
      };
    },
  };

  /** An outage loses the frames that are on their way. */
  function setOnline(wanted: boolean) {
    if (wanted === online) return;
    online = wanted;
    if (!online) outages++;
    for (const { link } of ends) link.setStatus!({ state: online ? 'connected' : 'reconnecting' });
  }

  return { transport, setOnline };
}

/** One storage for all brokers. Each call of an async one takes its time, and then acts at once. */
export function createStorage(nextDelay?: () => number) {
  const items = new Map<string, string>();
  const act = <Result>(call: () => Result) =>
    nextDelay
      ? new Promise<Result>((resolve) => setTimeout(() => resolve(call()), nextDelay()))
      : call();
  return {
    getItem: (key: string) => act(() => items.get(key) ?? null),
    setItem: (key: string, value: string) => act(() => void items.set(key, value)),
    removeItem: (key: string) => act(() => void items.delete(key)),
  };
}
