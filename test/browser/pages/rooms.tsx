import { createBroker } from '@belfry/core';
import { bridge, broadcastChannel } from '@belfry/core/bridge';
import { connect } from '@belfry/core/client';
import { persist } from '@belfry/core/persist';
import { createBindings } from '@belfry/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

export const broker = createBroker({ backlog: 100 });
export const errors: unknown[] = [];
const { useSubscription, useConnectionStatus } = createBindings(broker);
const search = new URLSearchParams(location.search);
const options = {
  topics: ['room'],
  onError: ({ code, topic }: { code: string; topic?: unknown }) => void errors.push([code, topic]),
};

if (search.has('shared')) {
  persist(broker, { storage: localStorage, key: 'rooms', ...options });
  bridge(broker, broadcastChannel('rooms'), options);
}
connect(broker, search.get('server') ?? '/live', { ...options, send: ['room'], linger: 200 });

function Room() {
  const { messages } = useSubscription('room/1', { history: 100 });
  const { state, unsent } = useConnectionStatus('room/1');
  return (
    <main>
      <output>{`${state}, ${unsent} unsent`}</output>
      <ul>
        {messages.map(({ id, payload }) => (
          <li key={id}>{payload as string}</li>
        ))}
      </ul>
      <form action={(form) => void broker.publish('room/1/say', form.get('text'))}>
        <input name="text" />
      </form>
    </main>
  );
}

function App() {
  const [inside, setInside] = useState(false);
  return (
    <>
      <button onClick={() => setInside(!inside)}>{inside ? 'Leave' : 'Enter'}</button>
      {inside && <Room />}
    </>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
