import { connect } from '@belfry/core/client';
import { mountInspector } from '@belfry/core/inspector';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import { broker, name } from './broker.js';
import { fetchOverLine } from './line.js';
import { ReactPanel } from './ReactPanel.js';
import { StatusBar } from './StatusBar.js';
import VuePanel from './VuePanel.vue';

const byId = (id: string): HTMLElement => document.getElementById(id)!;

connect(broker, '/feed', {
  topics: ['gauges', 'host', 'chat', 'here', 'visit'],
  send: ['chat'],
  headers: { 'x-name': name },
  fetch: fetchOverLine,
  // The status bar shows a line that is down.
  onError: (error) => error.code === 'transport' || console.warn(error),
});
broker.subscribe(`visit/${name}`, () => {});

mountInspector(broker, byId('inspector'));
createRoot(byId('status')).render(createElement(StatusBar));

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
