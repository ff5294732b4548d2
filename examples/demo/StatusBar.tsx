import { createBindings } from '@belfry/react';
import type { ReactElement } from 'react';
import { broker, name } from './broker.js';
import { setCut } from './line.js';

const { useConnectionStatus, useSubscription } = createBindings(broker);

export function StatusBar(): ReactElement {
  const { state, unsent } = useConnectionStatus();
  const { byTopic } = useSubscription('here', { byTopic: true });
  return (
    <>
      <label className="row">
        <input type="checkbox" role="switch" onChange={({ target }) => setCut(target.checked)} />
        Cut the line
      </label>
      <output className={`state ${state}`}>
        {state}
        {unsent > 0 && `, ${unsent} unsent`}
      </output>
      <ul className="row" aria-label="Who is here">
        {[...byTopic.values()].map(({ payload }) => (
          <li key={payload}>{payload === name ? <b>{name} (you)</b> : payload}</li>
        ))}
      </ul>
    </>
  );
}
