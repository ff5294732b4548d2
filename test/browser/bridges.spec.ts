import type { BrowserContext, Page } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';
import { expect, test } from './fixtures.js';

// Playwright turns the back/forward cache off.
test.use({
  launchOptions: { ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] },
});

async function open(context: BrowserContext, url: string, start = 'app.joinTabs()') {
  const page = await context.newPage();
  await page.goto(url);
  await page.evaluate(start);
  return page;
}
const log = (page: Page) => page.locator('#root');
const publish = (page: Page, payload: string, topic = 'chat') =>
  page.evaluate(`app.broker.publish('${topic}', '${payload}')`);

test('two tabs that write at once show one order, and a reload shows it too', async ({
  context,
  pages,
}) => {
  const tabs = [
    await open(context, `${pages}/tab?persist`),
    await open(context, `${pages}/tab?persist`),
  ];
  await Promise.all(
    tabs.map((tab, index) =>
      tab.evaluate(`(async () => {
        for (let n = 0; n < 50; n++) {
          app.broker.publish('chat', '${index}.' + n);
          app.broker.publish('chat/theme', 'theme ${index}.' + n);
          if (n % 5 === 0) await new Promise((resolve) => setTimeout(resolve, 5));
        }
      })()`),
    ),
  );
  const kept = (tab: Page) =>
    tab.evaluate<string[]>('app.broker.backlog().map(({ payload }) => payload)');
  const shown = (tab: Page) => tab.evaluate('app.renders.at(-1)');
  for (const tab of tabs) await expect(log(tab)).toHaveText(/^([^,]+,){199}[^,]+$/);
  const agreed = await kept(tabs[0]!);
  expect([agreed.length, await kept(tabs[1]!)]).toEqual([101, agreed]);
  expect(await shown(tabs[1]!)).toEqual(await shown(tabs[0]!));
  await Promise.all(tabs.map((tab) => tab.goto('about:blank')));
  await expect(log(await open(context, `${pages}/tab?persist`, '0'))).toHaveText(agreed.join());
});

test('a logout empties every tab and the storage, and a tab that was apart brings nothing back', async ({
  context,
  pages,
}) => {
  const [first, second] = [
    await open(context, `${pages}/tab?persist`),
    await open(context, `${pages}/tab?persist`),
  ];
  await publish(first, 'ann');
  await expect.poll(() => first.evaluate('JSON.stringify(localStorage)')).toContain('ann');
  const apart = await open(context, `${pages}/tab?persist`, '0');
  for (const tab of [second, apart]) await expect(log(tab)).toHaveText('ann');

  await second.evaluate('app.broker.clearBacklog(undefined, { everywhere: true })');
  await apart.evaluate('app.joinTabs()');
  for (const tab of [first, second, apart]) await expect(log(tab)).toHaveText('');
  await expect.poll(() => first.evaluate('JSON.stringify(localStorage)')).not.toContain('ann');
  await first.reload();
  await first.evaluate('app.joinTabs()');
  await publish(apart, 'bob');
  await expect(log(first)).toHaveText('bob');
});

test('a page that comes Back from the cache asks its peers for what it missed', async ({
  context,
  pages,
}) => {
  const [page, other] = [await open(context, `${pages}/tab`), await open(context, `${pages}/tab`)];
  await publish(page, 'packed');
  await expect(log(other)).toHaveText('packed');
  // Playwright cannot reach into a restored page, so that one tells what it shows. Only the very
  // same page has this listener: one that was loaded anew would tell nothing.
  await page.evaluate(`addEventListener('pageshow', ({ persisted }) => {
    if (persisted) setInterval(() => localStorage.shown = document.body.innerText, 50);
  })`);
  await page.bringToFront();
  await page.goto(`${pages}/frames`);
  await publish(other, 'shipped');
  await page.evaluate('history.back()');
  await expect.poll(() => other.evaluate('localStorage.shown')).toBe('packed,shipped');
});

for (const [delay, wait] of [
  [50, ''],
  [2500, 'await'],
] as const) {
  test(`a worker that bridges after ${delay} ms hears the jobs from before`, async ({
    context,
    pages,
  }) => {
    const page = await open(
      context,
      `${pages}/tab`,
      `(async () => {
      ${wait} app.startWorker('/worker.js?delay=${delay}');
      [1, 10].forEach((n) => app.broker.publish('chat/ask', n));
    })()`,
    );
    await expect(log(page)).toHaveText('1,10,2,20');
    await expect.poll(() => page.evaluate('[app.state, app.errors]')).toEqual(['connected', []]);
  });
}

test('a worker whose script is a 404 is reported, and has failed', async ({ context, pages }) => {
  const page = await open(context, `${pages}/tab`, `app.startWorker('/missing.js')`);
  await expect
    .poll(() => page.evaluate('[app.state, app.errors]'))
    .toEqual(['failed', [['transport', undefined]]]);
});

test('a payload at the limit of nesting reaches a worker', async ({ context, pages }) => {
  const page = await open(context, `${pages}/tab`, 'app.startWorker()');
  const answer = await page.evaluate(`(async () => {
    let payload = 21;
    for (let n = 0; n < 1000; n++) payload = [payload];
    const next = app.broker.next('chat/answer');
    app.broker.publish('chat/ask', payload);
    return (await next).payload;
  })()`);
  expect(answer).toBe(42);
});

test('an iframe of another origin shares topics by the recipe, also after its reload', async ({
  context,
  pages,
}) => {
  const foreign = pages.replace('127.0.0.1', 'localhost');
  const page = await open(context, `${pages}/frames`, `app.broker.publish('cart', 'tea')`);
  const embed = async (expected: string) => {
    const attached = page.waitForEvent('framenavigated');
    await page.evaluate(`app.embed('${foreign}/frames', '${expected}')`);
    const frame = await attached;
    await frame.waitForLoadState();
    await frame.evaluate(`app.joinParent('${pages}')`);
    return frame;
  };

  const unexpected = await embed('https://example.com');
  await unexpected.evaluate(`app.broker.publish('cart', 'unwanted')`);
  await expect.poll(() => page.evaluate('app.offers')).toBe(1);
  const frame = await embed(foreign);
  // The page stamps its message only once it has a bridge, and this one is to come after it.
  await expect.poll(() => frame.evaluate('app.kept()')).toEqual(['tea']);
  await frame.evaluate(`app.broker.publish('cart', 'milk')`);
  await expect.poll(() => page.evaluate('app.kept()')).toEqual(['tea', 'milk']);
  await frame.goto(`${foreign}/frames?again`);
  await frame.evaluate(`app.joinParent('${pages}')`);
  await expect.poll(() => frame.evaluate('app.kept()')).toEqual(['tea', 'milk']);
  expect(await unexpected.evaluate('app.kept()')).toEqual(['unwanted']);

  for (const window of ['frames[0]', 'window']) {
    await expect(page.evaluate(`app.messagePort(${window})`)).rejects.toThrow(
      /MessageChannel.*"An iframe"/,
    );
  }
});

test('a tab of the first release and a new one share history and live messages', async ({
  context,
  pages,
}) => {
  const old = await open(context, `${pages}/old-tab`);
  await publish(old, 'history');
  const current = await open(context, `${pages}/tab`);
  await expect(log(current)).toHaveText('history');
  await current.evaluate(`app.broker.clearBacklog('chat/theme', { everywhere: true })`);
  await publish(current, 'new');
  await expect.poll(() => old.evaluate('app.kept()')).toEqual(['history', 'new']);
  await publish(old, 'old');
  await expect(log(current)).toHaveText('history,new,old');
});
