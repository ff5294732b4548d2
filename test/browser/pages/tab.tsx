import { createBroker, watchConnection } from '@belfry/core';
import { bridge, broadcastChannel, messagePort } from '@belfry/core/bridge';
import { nats } from '@belfry/core/nats';
import { persist } from '@belfry/core/persist';
import { createBindings } from '@belfry/react';
import { wsconnect } from '@nats-io/nats-core';
import { stringify } from 'devalue';
import { createRoot } from 'react-dom/client';

export const broker = createBroker({ backlog: { chat: 1000, 'chat/theme': 1 } });
export const errors: unknown[] = [];
export const renders: string[] = [];
const options = {
  topics: ['chat'],
  onError: ({ code, topic }: { code: string; topic?: unknown }) => void errors.push([code, topic]),
};
const { useSubscription } = createBindings(broker);

/** The same component, wherever its messages come from. */
function Log() {
  const { messages } = useSubscription('chat', { history: 1000 });
  const texts = messages.map(({ payload }) =>
    typeof payload === 'object' ? stringify(payload) : `${payload as string}`,
  );
  renders.push(texts.join());
  return texts.join();
}

export const joinTabs = () => bridge(broker, broadcastChannel('test'), options).ready;
export const startWorker = (url = '/worker.js') =>
  bridge(broker, messagePort(new Worker(url)), options).ready;
export const joinNats = async (servers: string) =>
  bridge(broker, nats(await wsconnect({ servers }), { prefix: 'app', stream: 'APP' }), options)
    .ready;

export let state = '';
watchConnection(broker, 'chat', (status) => (state = status.state));

if (location.search === '?persist')
  persist(broker, { storage: localStorage, key: 'test', ...options });
createRoot(document.getElementById('root')!).render(<Log />);
