// What persisting 100 messages a second costs the main thread of a page that keeps 10,000.
import { chromium, type Browser } from '@playwright/test';
import { build } from 'esbuild';
import { launchOptions } from '../scripts/chromium.js';
import type { Setup } from './storage-page.js';

const SECONDS = 5;
const ROUNDS = 3;

const BASE: Setup = { library: 'belfry', storage: 'localStorage', topics: 1, kept: 10_000 };
const ROWS: [name: string, change: Partial<Setup>][] = [
  ['`localStorage`', {}],
  ['`localStorage`, over 100 topics', { topics: 100 }],
  ['`localStorage`, with only 1,000 kept', { kept: 1000 }],
  ['IndexedDB through idb-keyval', { storage: 'IndexedDB' }],
  ['no storage: the timer and the publishes alone', { storage: 'none' }],
];

/** The median share of the main thread. It is CPU time, so other processes do not count. */
async function measure(browser: Browser, script: string, setup: Setup, seconds: number) {
  const page = await browser.newPage();
  // The request never leaves the browser.
  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: script });
  await page.evaluate(
    `bench.prepare(${JSON.stringify(setup)}).then((run) => void (self.run = run))`,
  );
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const readClock = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime')!.value;
  };

  const shares: number[] = [];
  await page.evaluate('run.flow(1)');
  while (shares.length < ROUNDS) {
    const start = await readClock();
    await page.evaluate(`run.flow(${seconds})`);
    shares.push(((await readClock()) - start) / seconds);
  }
  await page.evaluate('run.verify()');
  await page.close();
  return shares.toSorted((a, b) => a - b)[ROUNDS >> 1]!;
}

/** Prints the table of storage costs. It needs the built packages. */
export async function reportStorage(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/storage-page.ts`],
    bundle: true,
    globalName: 'bench',
    // Empty, so that `@belfry/*` resolves to the built packages and not to the source.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const script = outputFiles[0]!.text;
  const browser = await chromium.launch(launchOptions);
  try {
    const peer = await measure(browser, script, { ...BASE, library: 'zustand' }, 1);
    const print = (name: string, share: number): void =>
      console.log(`| ${name} | ${(100 * share).toFixed(1)}% | ${(share / peer).toFixed(2)}× |`);
    console.log(
      '| 100 messages a second, 10,000 kept | main thread | ratio |\n| --- | --- | --- |',
    );
    for (const [name, change] of ROWS) {
      print(name, await measure(browser, script, { ...BASE, ...change }, SECONDS));
    }
    print("zustand's `persist`, in `localStorage`", peer);
  } finally {
    await browser.close();
  }
}
