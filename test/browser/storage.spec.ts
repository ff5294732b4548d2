import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';
import { expect, test } from './fixtures.js';

const range = (length: number) => Array.from({ length }, (_, n) => n);
const numbers = (tab: Page) => tab.evaluate<number[]>('app.kept().map((text) => parseInt(text))');

async function openTab(context: BrowserContext, pages: string, storage: string, backlog = 1000) {
  const page = await context.newPage();
  await page.goto(`${pages}/storage`);
  await page.evaluate(`app.start('${storage}', { backlog: ${backlog} })`);
  return page;
}

for (const storage of ['localStorage', 'IndexedDB']) {
  test(`a long backlog comes back from ${storage}, intact`, async ({ context, pages }) => {
    const first = await openTab(context, pages, storage);
    await first.evaluate(`for (let n = 0; n < 1200; n++)
      app.broker.publish('chat', new Map([[BigInt(n), new Date(n)]]));
      app.saved.close()`);
    const next = await openTab(context, pages, storage);
    expect(await next.evaluate('app.kept().map((map) => [...map][0])')).toEqual(
      range(1000).map((n) => [BigInt(n + 200), new Date(n + 200)]),
    );
  });

  for (const locks of ['with', 'without']) {
    test(`two tabs with no bridge write to ${storage} at once, ${locks} Web Locks`, async ({
      context,
      pages,
    }) => {
      if (locks === 'without') await context.addInitScript('delete Navigator.prototype.locks');
      const tabs = [await openTab(context, pages, storage), await openTab(context, pages, storage)];
      expect(await tabs[0]!.evaluate('!!navigator.locks')).toBe(locks === 'with');
      await Promise.all(tabs.map((tab, n) => tab.evaluate(`app.write(${n * 150}, 150)`)));
      const reader = await openTab(context, pages, storage);
      await expect
        .poll(async () => {
          await reader.evaluate(`app.saved.close().then(() => app.start('${storage}'))`);
          return (await numbers(reader)).toSorted((a, b) => a - b);
        })
        .toEqual(range(300));
      for (const tab of tabs) expect(await tab.evaluate('app.errors')).toEqual([]);
    });
  }

  test(`a logout empties ${storage}, and a tab with no bridge follows`, async ({
    context,
    pages,
  }) => {
    const other = await openTab(context, pages, storage);
    await other.evaluate(`app.broker.publish('chat/user', 'secret'), app.write(0, 60)`);
    await other.evaluate('app.saved.flush()');
    const leaving = await openTab(context, pages, storage);
    await expect.poll(() => leaving.evaluate('app.dump()')).toContain('secret');
    await leaving.evaluate(`app.broker.clearBacklog('*', { everywhere: true }), app.saved.flush()`);
    // IndexedDB tells other tabs nothing, so they find out when they are shown or next write.
    if (storage === 'IndexedDB') {
      await other.evaluate(
        `document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))`,
      );
    }
    await expect.poll(() => other.evaluate('app.kept()')).toEqual([]);
    await expect.poll(() => other.evaluate('app.dump()')).not.toContain('payload');
  });
}

test('past the quota of localStorage, a reload shows the newest that fit', async ({
  context,
  pages,
}) => {
  const tab = await openTab(context, pages, 'localStorage');
  await tab.evaluate(`for (let n = 0; n < 300; n++) {
    app.broker.publish('chat', (n + ' ').padEnd(30_000));
    if (n % 10 === 9) app.saved.flush();
  }
  app.broker.publish('chat/photo', 'x'.repeat(6_000_000));
  app.saved.flush();
  app.broker.publish('chat', '300');
  app.saved.flush()`);
  expect(await tab.evaluate('app.errors')).toEqual([
    ['storage', undefined],
    ['storage', 'chat/photo'],
  ]);
  await tab.reload();
  await tab.evaluate(`app.start('localStorage')`);
  const found = await numbers(tab);
  expect(found.length).toBeGreaterThan(140);
  expect(found).toEqual(range(301).slice(-found.length));
});

test('in a sandboxed frame, a storage function that throws is reported', async ({
  context,
  pages,
}) => {
  const page = await context.newPage();
  const body = `<script>${await (await fetch(`${pages}/storage.js`)).text()}</script>`;
  const headers = { 'content-security-policy': 'sandbox allow-scripts' };
  await page.route('**/frame', (route) =>
    route.fulfill({ contentType: 'text/html', body, headers }),
  );
  await page.goto(`${pages}/storage`);
  await page.evaluate(`new Promise((onload) =>
    document.body.append(Object.assign(document.createElement('iframe'), { src: '/frame', onload })))`);
  const frame = page.frames()[1]!;
  await frame.evaluate(`app.start('localStorage')`);
  await frame.evaluate(`app.broker.publish('chat', 'still works'), app.saved.flush()`);
  expect(await frame.evaluate('[app.kept(), app.errors]')).toEqual([
    ['still works'],
    [['storage', undefined]],
  ]);
});

test('a page that comes Back from the cache shows what another page stored', async ({ pages }) => {
  // Playwright turns the back/forward cache off, and does not follow a page that comes out of it.
  const browser = await chromium.launch({
    ...launchOptions,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
  try {
    const tab = await openTab(await browser.newContext(), pages, 'localStorage', 1);
    await tab.evaluate(`app.broker.publish('chat', 'old');
      addEventListener('pageshow', ({ persisted }) => setInterval(() =>
        fetch('/storage?' + new URLSearchParams({ persisted, kept: app.kept() })), 100))`);
    await tab.goto(`${pages}/storage?next`);
    await tab.evaluate(`app.start('localStorage', { backlog: 1 })`);
    expect(await tab.evaluate('app.kept()')).toEqual(['old']);
    const told = tab.waitForRequest(/kept=newer/);
    await tab.evaluate(`app.broker.publish('chat', 'newer'), history.back()`);
    expect(new URL((await told).url()).search).toBe('?persisted=true&kept=newer');
  } finally {
    await browser.close();
  }
});
