import type { ReactElement } from 'react';
import { ROOMS } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

export function House(): ReactElement {
  // A `*` stands for any one segment.
  const { data: temperatures } = useSubscription('house/*/temp', {
    initial: {} as Record<string, number>,
    reduce: (all, degrees, { topic }) => ({ ...all, [topic.split('/')[1]!]: degrees }),
  });
  // A pattern also matches all that is below it.
  const { messages: kitchen } = useSubscription('house/kitchen', { history: 4 });
  const publish = usePublish();

  return (
    <section className="card">
      <h2>Home</h2>
      <div className="tiles">
        {ROOMS.map((room) => (
          <div key={room} className="well stack">
            <output className="big" aria-label={room}>
              {temperatures[room]} °C
            </output>
            <button onClick={() => publish(`house/${room}/temp`, temperatures[room]! + 1)}>
              Warm the {room}
            </button>
            <button onClick={() => publish(`house/${room}/light`, 'on')}>
              Switch on the {room} light
            </button>
          </div>
        ))}
      </div>
      <ul className="soft" aria-label="Kitchen events">
        {kitchen.map(({ id, topic, payload }) => (
          <li key={id}>
            {topic} {payload}
          </li>
        ))}
      </ul>
    </section>
  );
}
