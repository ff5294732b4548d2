import type { Page } from '@playwright/test';
import { expect, test } from './fixtures.js';

const rows = (page: Page, pane: string) =>
  page.getByRole('region', { name: pane }).locator('tbody tr');

test.beforeEach(({ page, pages }) => page.goto(`${pages}/inspector`));

test('it shows topics, subscribers, messages and failures, all as text', async ({ page }) => {
  await page.evaluate(`{
    const markup = '<img src=x onerror=alert(1)>';
    const circular = { markup };
    circular.self = circular;
    app.broker.subscribe('*', { id: markup, capacity: 1 });
    app.broker.publish('a/' + markup, circular, { sender: markup });
    app.broker.publish('a/huge', 'x'.repeat(1e7));
  }`);
  await expect(rows(page, 'Topics')).toHaveText([
    /^a2/,
    /<img src=x onerror=alert\(1\)>1/,
    /huge1/,
  ]);
  await expect(rows(page, 'Subscribers').locator('td')).toHaveText([
    '<img src=x onerror=alert(1)>',
    '*',
    '1',
    '1',
  ]);
  await expect(rows(page, 'Messages')).toHaveText([/a\/huge"x{199}…$/, /<img.*self: \(circular\)/]);
  await expect(rows(page, 'Failures')).toHaveText([/overflowa\/huge<img/]);
  await expect(page.locator('img')).toHaveCount(0);
  expect(await page.evaluate('app.broker.subscribers().length')).toBe(1);
  await page.evaluate('app.unmount()');
  await expect(page.locator('belfry-inspector')).toHaveCount(0);
});

test('the timeline filters and pauses', async ({ page }) => {
  await page.evaluate(`['apple', 'pear'].map((fruit) => app.broker.publish('fruit', fruit))`);
  await page.getByLabel('Filter messages').fill('APP');
  await expect(rows(page, 'Messages')).toHaveText([/apple/]);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.evaluate(`app.broker.publish('fruit', 'pineapple')`);
  await expect(rows(page, 'Topics')).toHaveText([/^fruit3/]);
  await expect(rows(page, 'Messages')).toHaveCount(1);
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(rows(page, 'Messages')).toHaveText([/pineapple/, /"apple/]);
});

test('the box publishes, and says what is wrong with bad input', async ({ page }) => {
  await page.evaluate(`void app.broker.subscribe('test', () => {})`);
  for (const [topic, payload, outcome] of [
    ['test', 'hello', 'not JSON'],
    ['test/*', '1', 'not a pattern'],
    ['test', '{ "n": 1 }', 'Delivered to 1'],
  ] as const) {
    await page.getByRole('textbox', { name: 'Topic' }).fill(topic);
    await page.getByLabel('Payload as JSON').fill(payload);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('status')).toContainText(outcome);
  }
  expect(await page.evaluate('app.broker.backlog()')).toMatchObject([
    { payload: { n: 1 }, sender: 'inspector' },
  ]);
});

test('at 10,000 messages a second it counts them all, in a page that stays small', async ({
  page,
}) => {
  await page.evaluate(`(async () => {
    const start = performance.now();
    for (let n = 0; n < 30_000; ) {
      await new Promise((resolve) => setTimeout(resolve));
      for (const due = Math.min(30_000, (performance.now() - start) * 10); n < due; n++) app.broker.publish('row/' + n, { n });
    }
  })()`);
  await expect(page.getByRole('region', { name: 'Messages' }).locator('.note')).toHaveText(
    '30,000',
  );
  await expect(rows(page, 'Messages').first()).toContainText('{n: 29999}');
  await expect(page.locator('tbody tr')).toHaveCount(200);
});

test('it names the React and Vue components behind subscribers', async ({ page, pages }) => {
  await page.goto(`${pages}/named`);
  const names = rows(page, 'Subscribers').locator('td:first-child');
  await expect(names).toHaveText([/^#\d+$/, /^VueBasket #\d+$/, /^Total #\d+$/, 'Total toasts']);
});
