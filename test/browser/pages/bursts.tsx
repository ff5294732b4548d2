import { createBroker } from '@belfry/core';
import { createBindings as bindReact } from '@belfry/react';
import { createBindings as bindVue } from '@belfry/vue';
import { useEffect, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, onUpdated } from 'vue';

const broker = createBroker<{ n: number }>();
const [react, vue] = [bindReact(broker), bindVue(broker)];
const root = document.getElementById('root')!;
const counting = {
  throttle: 'frame',
  initial: 0,
  reduce: (sum: number, n: number) => sum + n,
} as const;
const rendersByFrame = [0];
const noteRender = () => void rendersByFrame[rendersByFrame.length - 1]!++;
const nextFrame = () => new Promise(requestAnimationFrame);

function Counter() {
  const { data } = react.useSubscription('n', counting);
  useLayoutEffect(noteRender);
  return data;
}

const VueCounter = {
  setup() {
    const { data } = vue.useSubscription('n', counting);
    onUpdated(noteRender);
    return () => data.value;
  },
};

/** Publishes 10,000 messages over a second, from many tasks in each frame. */
export async function flood(framework: string) {
  if (framework === 'React') createRoot(root).render(<Counter />);
  else createApp(VueCounter).mount(root);
  while (!root.textContent) await nextFrame();
  requestAnimationFrame(function countFrame() {
    rendersByFrame.push(0);
    requestAnimationFrame(countFrame);
  });
  await nextFrame();
  const start = performance.now();
  for (let sent = 0; sent < 10_000;) {
    await new Promise((resolve) => setTimeout(resolve));
    for (const due = Math.min(10_000, (performance.now() - start) * 10); sent < due; sent++)
      broker.publish('n', 1);
  }
  await broker.publishAndWait('n', 0, { until: 'acked' });
  return { text: root.textContent, mostInAFrame: Math.max(...rendersByFrame.slice(1)) };
}

function Mirror() {
  const { data } = react.useSubscription('n', { initial: 0 });
  const [copy, setCopy] = useState(0);
  // oxlint-disable-next-line react/set-state-in-effect -- this is what breaks React in a burst
  useEffect(() => setCopy(data), [data]);
  return `${data} ${copy}`;
}

export async function loop(until: 'received' | 'acked') {
  createRoot(root).render(<Mirror />);
  while (!root.textContent) await nextFrame();
  for (let n = 1; n <= 2000; n++) await broker.publishAndWait('n', n, { until });
}
