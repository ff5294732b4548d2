import type { ReactElement } from 'react';
import { playMarket } from '../app.js';
import { usePublish, useSubscription } from './belfry.js';

export function Ticker(): ReactElement {
  // Ten renders a second at most, and still every trade is counted.
  const { data } = useSubscription('trade', {
    throttle: 100,
    initial: { price: 100, high: 100, trades: 0 },
    reduce: ({ high, trades }, price) => ({
      price,
      high: Math.max(high, price),
      trades: trades + 1,
    }),
  });
  const trade = usePublish('trade');

  return (
    <section className="card">
      <div className="row spread">
        <h2>Bronze, simulated</h2>
        <button className="primary" onClick={() => void playMarket(trade)}>
          Open the market
        </button>
      </div>
      <div className="tiles">
        <label className="well stack">
          Price <output className="big">{data.price.toFixed(2)}</output>
        </label>
        <label className="well stack">
          High <output className="big">{data.high.toFixed(2)}</output>
        </label>
        <label className="well stack">
          Trades <output className="big">{data.trades}</output>
        </label>
      </div>
    </section>
  );
}
