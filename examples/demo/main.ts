import { bridge, broadcastChannel } from '@belfry/core/bridge';
import { mountInspector } from '@belfry/core/inspector';
import { persist } from '@belfry/core/persist';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import { broker } from './broker.js';
import { ReactPanel } from './ReactPanel.js';
import type { Reading } from './readings.js';
import VuePanel from './VuePanel.vue';

const byId = (id: string): HTMLElement => document.getElementById(id)!;

// The chat survives a reload, and reaches the other tabs.
persist(broker, { storage: localStorage, key: 'belfry-demo', topics: ['chat'] });
bridge(broker, broadcastChannel('belfry-demo'), { topics: ['chat'] });
mountInspector(broker, byId('inspector'));

new EventSource('/readings').addEventListener('message', ({ data }: MessageEvent<string>) => {
  const { topic, payload } = JSON.parse(data) as Reading;
  broker.publish(topic, payload);
});

broker.observe(({ type }) => {
  if (type === 'subscribe' || type === 'unsubscribe') {
    byId('subscribers').textContent = `${broker.subscribers().length}`;
  }
});

/** Mounts a panel, and has its button unmount and mount it. */
function addPanel(id: string, mount: (element: HTMLElement) => { unmount(): void }): void {
  const button = byId(`${id}-toggle`);
  let app: { unmount(): void } | undefined;
  const toggle = (): void => {
    app?.unmount();
    app = app ? undefined : mount(byId(id));
    button.textContent = app ? 'Unmount' : 'Mount';
  };
  button.addEventListener('click', toggle);
  toggle();
}

addPanel('react', (element) => {
  const root = createRoot(element);
  root.render(createElement(ReactPanel));
  return root;
});

addPanel('vue', (element) => {
  const app = createApp(VuePanel);
  app.mount(element);
  return app;
});
