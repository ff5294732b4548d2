import { useState, type ReactElement } from 'react';
import { TOWERS } from '../app.js';
import { followWind } from '../setups.js';
import { BrokerProvider, useBroker, useConnectionStatus, useSubscription } from './belfry.js';

function Gauge({ tower }: { tower: string }): ReactElement {
  // Subscribing is all it takes: the source joins the vendor's channel, and later leaves it.
  const { data: knots } = useSubscription(`wind/${tower}`);
  const { state } = useConnectionStatus(`wind/${tower}`);
  return (
    <output className="stack" aria-label={tower}>
      <span className="big">{knots ?? '–'} knots</span>
      <small>{state}</small>
    </output>
  );
}

export function Wind(): ReactElement {
  const [shown, setShown] = useState<Record<string, boolean>>({});
  const { messages: log } = useSubscription('vendor/log', { history: 5 });
  return (
    <BrokerProvider broker={useBroker()} setup={followWind}>
      <section className="card">
        <h2>Wind at the top</h2>
        <div className="tiles">
          {TOWERS.map((tower) => (
            <div key={tower} className="well stack">
              <label>
                <input
                  type="checkbox"
                  onChange={({ target }) => setShown({ ...shown, [tower]: target.checked })}
                />{' '}
                Show {tower}
              </label>
              {shown[tower] && <Gauge tower={tower} />}
            </div>
          ))}
        </div>
        <ul className="soft" aria-label="Vendor">
          {log.map(({ id, payload }) => (
            <li key={id}>{payload}</li>
          ))}
        </ul>
      </section>
    </BrokerProvider>
  );
}
