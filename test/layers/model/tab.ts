import type { Message } from '@belfry/core';
import type { Bridge, Transport } from '@belfry/core/bridge';
import { effectScope } from 'vue';
import type { createStorage } from './network.js';
import { TOPICS } from './scenario.js';
import { withSkew } from './time.js';

export type Library = Pick<typeof import('@belfry/core'), 'createBroker'> &
  Pick<typeof import('@belfry/core/bridge'), 'bridge'> &
  Pick<typeof import('@belfry/core/persist'), 'persist'> &
  Pick<typeof import('@belfry/vue'), 'createBindings'> & { released?: boolean };

/** Every payload is the name of its message. */
const names = (messages: readonly Message[]) => messages.map(({ payload }) => payload as string);

/** One life of a broker, with a handler, a store, hooks and storage, under its own clock. */
export function openTab(
  library: Library,
  backlog: number,
  skew: number,
  storage: ReturnType<typeof createStorage> | undefined,
) {
  const run = <Result>(call: () => Result) => withSkew(skew, call);
  return run(() => {
    const broker = library.createBroker({ backlog });
    const [heard, fed, errors] = [[], [], []] as [string[], string[], Error[]];
    const options = {
      topics: ['list', 'theme'],
      onError: (error: Error) => void errors.push(error),
    };
    const bridges = new Map<Transport, Bridge>();
    const scope = effectScope(true);
    const { useSubscription } = library.createBindings(broker);
    const hooks = scope.run(() => ({
      each: TOPICS.map((topic) => useSubscription(topic, { history: backlog })),
      all: useSubscription('*', { byTopic: true }),
    }))!;
    broker.subscribe('*', (name) => void heard.push(name as string));
    broker.subscribe('*', (name) => void fed.push(name as string), {
      replay: library.released ? true : 'always',
    });
    if (storage) library.persist(broker, { storage, key: 'model', ...options });

    return {
      heard,
      fed,
      errors,
      broker,
      run,
      kept: (pattern = '/') => names(broker.backlog(pattern)),
      shown: () => ({
        messages: hooks.each.map(({ messages }) => names(messages.value)),
        data: hooks.all.data.value as string | undefined,
        byTopic: TOPICS.map((topic) => hooks.all.byTopic?.value.get(topic)?.payload),
      }),
      join(transport: Transport) {
        if (bridges.has(transport)) return;
        bridges.set(
          transport,
          run(() => library.bridge(broker, transport, options)),
        );
      },
      leave(transport: Transport) {
        run(() => void bridges.get(transport)?.close());
        bridges.delete(transport);
      },
      close: () => run(() => (scope.stop(), broker.close())),
    };
  });
}

export type Tab = ReturnType<typeof openTab>;
