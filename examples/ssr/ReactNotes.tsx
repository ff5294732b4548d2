import type { Broker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import type { ReactElement } from 'react';
import { formatTime, type Topics } from './broker.js';

// No default broker: on a server, requests would share it.
const { BrokerProvider, useSubscription, usePublish } = createBindings<Topics>();

function Notes(): ReactElement {
  const { messages } = useSubscription('note', { history: 20 });
  const add = usePublish('note');
  return (
    <main className="card">
      <h2>Rendered on the server, with React</h2>
      <ul>
        {messages.map(({ id, payload }) => (
          <li key={id}>
            <small>{formatTime(payload.at)}</small> {payload.text}
          </li>
        ))}
      </ul>
      <button onClick={() => add({ text: 'Added by a click', at: new Date() })}>Add a note</button>
    </main>
  );
}

export function ReactNotes({ broker }: { broker: Broker<Topics> }): ReactElement {
  return (
    <BrokerProvider broker={broker}>
      <Notes />
    </BrokerProvider>
  );
}
