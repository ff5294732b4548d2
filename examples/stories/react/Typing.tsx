import type { ReactElement } from 'react';
import { PEOPLE } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

export function Typing(): ReactElement {
  // The broker has `maxAge: { typing: 2000 }`, so a name leaves two seconds after its last key.
  const { byTopic } = useSubscription('typing', { byTopic: true });
  const names = [...byTopic.values()].map(({ sender }) => sender);
  const publish = usePublish();

  return (
    <section className="card">
      <h2>Ringers’ chat</h2>
      <div className="tiles">
        {PEOPLE.map((name) => (
          <label key={name} className="well stack">
            {name}
            <input onInput={() => publish(`typing/${name}`, undefined, { sender: name })} />
          </label>
        ))}
      </div>
      <output className="soft" aria-label="Who is typing">
        {names.join(' and ') || 'Nobody'} {names.length > 1 ? 'are' : 'is'} typing
      </output>
    </section>
  );
}
