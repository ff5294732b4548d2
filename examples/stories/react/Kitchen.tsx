import type { Ackable, Message } from '@belfry/core';
import { useState, type ReactElement } from 'react';
import { useListener, usePublish } from './belfry.js';

function Station({ name }: { name: string }): ReactElement {
  const [order, setOrder] = useState<Message<number> & Ackable>();
  // A station takes its next order only when it has acked the last.
  useListener('order', (_, message) => setOrder(message), {
    id: name,
    ack: 'manual',
    concurrency: 1,
    capacity: 0,
  });

  function finish(): void {
    setOrder(undefined);
    order?.ack();
  }

  return (
    <div className="well stack">
      <output className="big" aria-label={name}>
        {order ? `Order ${order.payload}` : 'Free'}
      </output>
      <button disabled={!order} onClick={finish}>
        {name}: done
      </button>
    </div>
  );
}

export function Kitchen(): ReactElement {
  const publish = usePublish('order');
  const [last, setLast] = useState(0);
  const [missed, setMissed] = useState<{ station: string; order: number }[]>([]);

  // A copy that times out is withdrawn, so a retry with `to` makes no duplicate.
  async function send(order: number, to?: string): Promise<void> {
    setLast(Math.max(last, order));
    setMissed((all) => all.filter((each) => each.order !== order || each.station !== to));
    const { failures } = await publish.andWait(order, { timeout: 800, to });
    setMissed((all) => [
      ...all,
      ...failures.map(({ subscriberId }) => ({ station: subscriberId!, order })),
    ]);
  }

  return (
    <section className="card">
      <div className="row spread">
        <h2>Kitchen</h2>
        <button className="primary" onClick={() => void send(last + 1)}>
          Send an order
        </button>
      </div>
      <div className="tiles">
        <Station name="Grill" />
        <Station name="Bar" />
      </div>
      <ul className="list" aria-label="Outcome">
        {missed.map(({ station, order }) => (
          <li key={station + order} className="row spread bad">
            {station} missed order {order}
            <button onClick={() => void send(order, station)}>Retry {station}</button>
          </li>
        ))}
      </ul>
    </section>
  );
}
