import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { build } from 'esbuild';
import { createServer as createVite, type InlineConfig } from 'vite';
import { freePort } from '../support/free-port.js';
import { releasedAliases } from '../support/released.js';

export const ROOT = join(import.meta.dirname, '../..');

/** Every test page runs under this, so none can need `eval` or an inline style. */
const STRICT_POLICY =
  "default-src 'self'; connect-src 'self' ws://127.0.0.1:*; img-src data:; frame-src http://127.0.0.1:* http://localhost:*";

/** Serves `/name` as a page that runs `pages/name`, with its exports as `window.app`. */
function servePages(): Server {
  return createServer(({ url }, response) => {
    const [, name, script] = /^\/([\w-]+)(\.js)?/.exec(url!) ?? [];
    if (name === 'missing') return void response.writeHead(404).end();
    response.writeHead(200, {
      'content-security-policy': STRICT_POLICY,
      'content-type': script ? 'text/javascript' : 'text/html',
    });
    if (!script) {
      response.end(
        `<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script src="/${name}.js"></script>`,
      );
      return;
    }
    void build({
      stdin: {
        contents: `import * as app from './pages/${name}'; self.app = app;`,
        resolveDir: import.meta.dirname,
      },
      tsconfig: join(ROOT, 'tsconfig.json'),
      alias: releasedAliases(),
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
      bundle: true,
      write: false,
    }).then(({ outputFiles }) => response.end(outputFiles[0]!.text));
  }).listen(0, '127.0.0.1');
}

export async function startVite(config: InlineConfig) {
  const server = await createVite({
    ...config,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: await freePort() },
  });
  await server.listen();
  return { url: server.resolvedUrls!.local[0]!.slice(0, -1), close: () => server.close() };
}

/* oxlint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern */
export const test = base.extend<{ quietConsole: void }, { pages: string; examples: string }>({
  pages: [
    async ({}, provide) => {
      const server = servePages();
      await once(server, 'listening');
      await provide(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      server.close();
    },
    { scope: 'worker' },
  ],
  examples: [
    async ({}, provide) => {
      const { url, close } = await startVite({ root: join(ROOT, 'examples') });
      await provide(url);
      await close();
    },
    { scope: 'worker' },
  ],
  quietConsole: [
    async ({ context }, provide) => {
      const problems: string[] = [];
      context.on('weberror', (error) => problems.push(`${error.error().stack}`));
      context.on(
        'console',
        (line) =>
          ['error', 'warning'].includes(line.type()) &&
          problems.push(`${line.text()} (${line.location().url})`),
      );
      await provide();
      expect(problems, 'errors and warnings in the console').toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
