'use client';

import { useConnectionStatus, usePublish, useSubscription } from '@belfry/react';
import type { ReactElement } from 'react';

export function Reviews({ id }: { id: string }): ReactElement {
  const { messages } = useSubscription(`reviews/${id}`, { history: 50 });
  const { state } = useConnectionStatus(`reviews/${id}`);
  const { data: user } = useSubscription('user');
  const send = usePublish(`reviews/${id}`, { sender: user ?? undefined });
  return (
    <section className="card" aria-label="Reviews">
      <div className="row">
        <h2>Reviews</h2>
        <output className={`pill ${state}`}>{state === 'connected' ? 'live' : state}</output>
      </div>
      <ul>
        {messages.map(({ id, sender, payload }) => (
          <li key={id}>
            <b>{sender}</b> {payload}
          </li>
        ))}
      </ul>
      {user ? (
        <form className="row" action={(form) => void send(form.get('text') as string)}>
          <input name="text" aria-label="Your review" maxLength={280} required />
          <button className="primary">Send</button>
        </form>
      ) : (
        <p className="soft">Log in to write a review.</p>
      )}
    </section>
  );
}
