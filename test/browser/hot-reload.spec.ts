import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, ROOT, startVite } from './fixtures.js';

type Files = Record<string, string>;

/** An app in a folder of its own, under Vite. `open` starts it at `main.jsx`, and `edit` saves files. */
const test = base.extend<{ app: { open(files: Files): Promise<void>; edit(files: Files): void } }>({
  async app({ page }, provide) {
    // Inside the repository, so that the frameworks resolve.
    const root = mkdtempSync(join(import.meta.dirname, 'scratch-'));
    let server: Awaited<ReturnType<typeof startVite>> | undefined;
    const edit = (files: Files) =>
      Object.entries(files).forEach(([name, text]) => writeFileSync(join(root, name), text));
    await provide({
      edit,
      async open(files) {
        const html = `<link rel="icon" href="data:,"><main></main><script type="module" src="/main.jsx"></script>`;
        edit({ ...files, 'index.html': html });
        const configFile = join(ROOT, 'examples/vite.base.ts');
        server = await startVite({ root, cacheDir: join(root, '.vite'), configFile });
        await page.goto(server.url);
      },
    });
    await page.close();
    await server?.close();
    rmSync(root, { recursive: true });
  },
});

const REACT_MAIN = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import { App } from './App.jsx';
  window.heard = 0;
  createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`;

test('an edit under Fast Refresh keeps the page live, with no second fold or replay', async ({
  page,
  app,
}) => {
  const source = (title: string) => `
    import { BrokerProvider, useBroker, useListener, useSubscription } from '@belfry/react';
    function Counter() {
      const broker = useBroker();
      const { data, status } = useSubscription('n', { initial: 0, reduce: (sum, n) => sum + n });
      useListener('n', () => window.heard++, { replay: true });
      const counts = () => [data, window.heard, broker.subscribers().length, status].join(' ');
      return <button onClick={() => broker.publish('n', 1)}>${title} {counts()}</button>;
    }
    export function App() {
      return <BrokerProvider options={{ backlog: 1 }}><Counter /></BrokerProvider>;
    }`;
  await app.open({ 'main.jsx': REACT_MAIN, 'App.jsx': source('before') });
  const button = page.getByRole('button');
  await button.click({ clickCount: 3 });
  await expect(button).toHaveText('before 3 3 2 live');
  app.edit({ 'App.jsx': source('after') });
  await expect(button).toHaveText('after 3 3 2 live');
  await button.click();
  await expect(button).toHaveText('after 4 4 2 live');
});

const APPS: Record<string, Files> = {
  react: {
    'main.jsx': REACT_MAIN,
    'App.jsx': `
      import { broker, BrokerProvider, setup, title } from './belfry.js';
      export function App() {
        return <BrokerProvider broker={broker} setup={setup}><h1>{title}</h1></BrokerProvider>;
      }`,
  },
  vue: {
    'main.jsx': `
      import { createApp } from 'vue';
      import App from './App.vue';
      createApp(App).mount('main');`,
    'App.vue': `
      <script setup>import { broker, BrokerProvider, setup, title } from './belfry.js';</script>
      <template><BrokerProvider :broker :setup><h1>{{ title }}</h1></BrokerProvider></template>`,
  },
};

for (const [framework, files] of Object.entries(APPS)) {
  test(`${framework}: four edits of the set-up module leave only the last setup running`, async ({
    page,
    app,
  }) => {
    const source = (version: number) => `
      import { createBroker } from '@belfry/core';
      import { createBindings } from '@belfry/${framework}';
      export const broker = createBroker();
      export const { BrokerProvider } = createBindings();
      export const title = 'Version ${version}';
      export function setup() {
        (window.running ??= []).push(${version});
        return () => void running.splice(running.indexOf(${version}), 1);
      }`;
    await app.open({ ...files, 'belfry.js': source(0) });
    await expect(page.getByRole('heading')).toHaveText('Version 0');
    await page.evaluate('window.samePage = true');
    for (const version of [1, 2, 3, 4]) {
      // Saved again until it shows, since a watcher may take two quick saves for one.
      await expect(async () => {
        app.edit({ 'belfry.js': source(version) });
        await expect(page.getByRole('heading')).toHaveText(`Version ${version}`, { timeout: 3000 });
      }).toPass();
    }
    await expect
      .poll(() => page.evaluate('[window.samePage, window.running]'))
      .toEqual([true, [4]]);
  });
}
