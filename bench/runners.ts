import { fork } from 'node:child_process';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, type BuildOptions } from 'esbuild';
import { launchOptions } from '../scripts/chromium.js';
import type { Runner } from './contract.js';

const here = import.meta.dirname;
/** An empty tsconfig, so that `@belfry/*` resolves to the built packages and not to the source. */
const COMMON: BuildOptions = { bundle: true, tsconfigRaw: {}, logLevel: 'error' };

/** Compiles a Node script, leaving every library as it is on disk. Returns its path. */
export async function compile(name: string): Promise<string> {
  const outfile = join(here, 'dist', `${name}.js`);
  await build({
    ...COMMON,
    entryPoints: [join(here, 'node', `${name}.ts`)],
    outfile,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  return outfile;
}

export function inNode(script: string, workload: string, library: string, scale: number): Runner {
  const child = fork(script, [workload, library, `${scale}`], { execArgv: [] });
  return {
    time: () =>
      new Promise((resolve, reject) => {
        child.removeAllListeners('exit').once('exit', () => reject(new Error(`${library} failed`)));
        child.once('message', (times) => resolve(times as number[])).send('run');
      }),
    close: () => void child.kill(),
  };
}

/** A Chromium of its own for one library, with its framework in production mode. */
export async function inChromium(
  framework: string,
  library: string,
  rows: number,
): Promise<Runner> {
  const { outputFiles } = await build({
    ...COMMON,
    stdin: {
      resolveDir: join(here, 'browser'),
      contents: `import { LIBRARIES } from './${framework}.js';
        import { timeRows } from './rows.js';
        globalThis.time = () => timeRows(LIBRARIES['${library}'], ${rows});`,
    },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    write: false,
  });
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage();
  // Only an isolated page gets a clock finer than 0.1 ms. The request never leaves the browser.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '', headers }));
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: outputFiles![0]!.text });
  return { time: () => page.evaluate<number[]>('time()'), close: () => browser.close() };
}
