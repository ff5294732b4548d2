import { useState, type ReactElement } from 'react';
import { sleep } from '../app.js';
import { useListener, usePublish } from './belfry.js';

function Toaster(): ReactElement {
  const [toasts, setToasts] = useState<{ id: number; text: string }[]>([]);
  // A listener is for side effects, so it skips the backlog: no old toast pops up.
  useListener('toast', async (text, { id }) => {
    setToasts((all) => [...all, { id, text }]);
    await sleep(5000);
    setToasts((all) => all.filter((toast) => toast.id !== id));
  });
  return (
    <ul className="list toasts" aria-label="Notifications" aria-live="polite">
      {toasts.map(({ id, text }) => (
        <li key={id} className="well">
          {text}
        </li>
      ))}
    </ul>
  );
}

export function Toasts(): ReactElement {
  const toast = usePublish('toast');
  return (
    <section className="card">
      <h2>Project settings</h2>
      <div className="row">
        <button onClick={() => toast('Link copied')}>Copy link</button>
        <button onClick={() => toast('Project archived')}>Archive</button>
      </div>
      <Toaster />
    </section>
  );
}
