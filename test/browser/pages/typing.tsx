/* oxlint-disable react/purity -- the ticker is slow on purpose */
import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import { createRoot } from 'react-dom/client';

const form = createBindings(createBroker<{ text: string }>());
const market = createBroker<{ price: number }>();
const { useSubscription } = createBindings(market);

function Input() {
  const { data } = form.useSubscription('text', { initial: '[]' });
  const publish = form.usePublish('text');
  return <input value={data} onChange={(event) => publish(event.target.value)} />;
}

function Ticker() {
  const { data } = useSubscription('price');
  // So that keys are pressed while a burst is under way.
  for (const end = performance.now() + 2; performance.now() < end;);
  return <output>{data}</output>;
}

createRoot(document.getElementById('root')!).render(
  <>
    <Input />
    <Ticker />
  </>,
);

export let bursts = 0;

async function burst() {
  for (let n = 0; n < 50; n++) await market.publishAndWait('price', 50 * bursts + n);
  bursts++;
}
setInterval(() => void burst(), 100);
