import type { Broker } from '@belfry/core';
import { stringify } from 'devalue';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { createPageBroker, type Topics } from './broker.js';
import { ReactNotes } from './ReactNotes.js';
import { brokerPlugin } from './vue-bindings.js';
import VueNotes from './VueNotes.vue';

const FRAMEWORKS = {
  react: {
    client: '/ssr/react-client.tsx',
    render: (broker: Broker<Topics>) => renderReact(<ReactNotes broker={broker} />),
  },
  vue: {
    client: '/ssr/vue-client.ts',
    render: (broker: Broker<Topics>) => renderVue(createSSRApp(VueNotes).use(brokerPlugin, broker)),
  },
};

/** The page for one request, with a visitor's notes on it. */
export async function renderPage(
  framework: keyof typeof FRAMEWORKS,
  notes: string[],
): Promise<string> {
  const { client, render } = FRAMEWORKS[framework];
  const broker = createPageBroker();
  for (const text of ['Published on the server', ...notes])
    broker.publish('note', { text, at: new Date() });
  // Taken in the same tick as the render starts, so that both show the same backlog.
  // devalue keeps the Dates, and escapes `<`, so no payload can end the script element.
  const snapshot = stringify(broker.snapshot());
  const app = await render(broker);
  broker.close();

  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Belfry on the server</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/ssr/page.css" />
  </head>
  <body>
    <div id="app">${app}</div>
    <script id="snapshot" type="application/json">${snapshot}</script>
    <script type="module" src="${client}"></script>
  </body>
</html>`;
}
