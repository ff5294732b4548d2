// Loads an install in Chromium through an import map: no bundler, and so no `process`.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../chromium.js';
import type { Consumer } from './consumer.js';

/** React is published only as CommonJS, and NATS and `serve` are not for such a page. */
const ENTRIES = ['', '/bridge', '/client', '/hydration', '/inspector', '/persist', '/source'];

const PROGRAM = `
  ${ENTRIES.map((entry) => `import '@belfry/core${entry}';`).join('\n')}
  import { createBroker } from '@belfry/core';
  import { createBindings } from '@belfry/vue';
  import { createApp } from 'vue';

  // In development, this option would bring a warning.
  const broker = createBroker({ backLog: 1 });
  const { useSubscription } = createBindings(broker);
  createApp({
    setup() {
      const { data } = useSubscription('greeting');
      return () => data.value;
    },
  }).mount('main');
  await broker.publishAndWait('greeting', 'process is ' + typeof process, { until: 'acked' });
  document.title = document.querySelector('main').textContent;
`;

async function importMap(cwd: string): Promise<Record<string, string>> {
  const imports: Record<string, string> = {
    devalue: '/devalue/src/index.js',
    'eventsource-parser': '/eventsource-parser/dist/index.js',
    vue: '/vue/dist/vue.runtime.esm-browser.prod.js',
  };
  for (const name of ['@belfry/core', '@belfry/vue']) {
    const manifest = await readFile(join(cwd, 'node_modules', name, 'package.json'), 'utf8');
    const { exports } = JSON.parse(manifest) as { exports: Record<string, { import?: string }> };
    for (const [entry, { import: file }] of Object.entries(exports))
      if (file) imports[posix.join(name, entry)] = posix.join('/', name, file);
  }
  return imports;
}

/** Needs the three packages in a flat node_modules, as npm lays them out. */
export async function checkWithoutBundler({ cwd }: Consumer): Promise<void> {
  const html = `<!doctype html><link rel="icon" href="data:,"><main></main>
    <script type="importmap">${JSON.stringify({ imports: await importMap(cwd) })}</script>
    <script type="module">${PROGRAM}</script>`;
  const server = createServer(({ url = '/' }, response) => {
    if (url === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    else
      readFile(join(cwd, 'node_modules', posix.normalize(url))).then(
        (code) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(code),
        () => response.writeHead(404).end(),
      );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (line) => complaints.push(`${line.text()} (${line.location().url})`));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    assert.deepEqual(complaints, []);
    await page.waitForFunction('document.title');
    assert.deepEqual([await page.title(), complaints], ['process is undefined', []]);
  } finally {
    await browser.close();
    server.close();
  }
}
