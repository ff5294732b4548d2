import { useState, type ReactElement } from 'react';
import { usePublish, useSubscription } from './belfry.js';

function Conversation(): ReactElement {
  // What was said while this was unmounted is here in the first render.
  const { messages } = useSubscription('chat/message', { history: 50 });
  return (
    <ul className="list" aria-label="Conversation">
      {messages.map(({ id, sender, payload }) => (
        <li key={id} className="well">
          <b>{sender}</b> {payload}
        </li>
      ))}
    </ul>
  );
}

export function Chat(): ReactElement {
  const [open, setOpen] = useState(false);
  const reply = usePublish('chat/message', { sender: 'Support' });
  return (
    <section className="card">
      <h2>Help desk</h2>
      <div className="row">
        <button className="primary" onClick={() => setOpen(!open)}>
          {open ? 'Close the chat' : 'Open the chat'}
        </button>
        <button onClick={() => reply('Are you still there?')}>Have support write</button>
      </div>
      {open && <Conversation />}
    </section>
  );
}
