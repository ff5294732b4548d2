import type { Browser, Page } from '@playwright/test';
import { expect, test } from './fixtures.js';

const panel = (page: Page, name: string) => page.getByRole('region', { name: `${name} panel` });
const bar = (page: Page) => page.getByRole('region', { name: 'Connection' });
const here = (page: Page) => bar(page).getByRole('listitem');
/** The server outlives a test, so each looks at its own lines. */
const chat = (page: Page, name: string, tag: string) =>
  panel(page, name).getByRole('listitem').filter({ hasText: tag });
const lineOf = async (page: Page, name: string) =>
  (await panel(page, name).locator('.line').nth(1).getAttribute('d'))!;
const count = (path: string, command: string) => path.split(command).length - 1;

async function join(page: Page, url: string, number: number) {
  await page.addInitScript(`sessionStorage.name = 'Guest ${number}'`);
  await page.goto(url);
  await expect(bar(page).getByRole('status')).toHaveText('connected');
  return page;
}

/** A browser of its own, which shares nothing with the first but the server. */
const joinApart = async (browser: Browser, url: string, number: number) =>
  join(await browser.newPage(), url, number);

async function say(page: Page, name: string, text: string) {
  await panel(page, name).getByLabel('Message').fill(text);
  await page.keyboard.press('Enter');
}

test('two browsers see each other and chat, once, as text', async ({ browser, page, examples }) => {
  await join(page, examples, 1001);
  await say(page, 'React', '<b>talk</b>');
  const other = await joinApart(browser, examples, 1002);
  await expect(here(page)).toHaveText(['Guest 1001 (you)', 'Guest 1002']);
  await expect(chat(other, 'Vue', 'talk')).toHaveCount(1);
  await say(other, 'Vue', 'talk back');
  const lines = ['Guest 1001 <b>talk</b>', 'Guest 1002 talk back'];
  for (const each of [page, other]) {
    for (const name of ['React', 'Vue']) {
      await expect(chat(each, name, 'talk')).toHaveText(lines);
      await expect(panel(each, name).getByLabel('Message')).toHaveValue('');
    }
  }
  await other.close();
  await expect(here(page)).toHaveText(['Guest 1001 (you)']);
  await page.reload();
  await expect(chat(page, 'Vue', 'talk')).toHaveText(lines);
});

test('with the line cut the charts stop, and then fill in with no hole', async ({
  browser,
  page,
  examples,
}) => {
  await join(page, examples, 2001);
  const other = await joinApart(browser, examples, 2002);
  await expect(here(other).filter({ hasText: '2001' })).toHaveCount(1);
  await page.getByRole('switch').check();
  await expect(bar(page).getByRole('status')).toHaveText('reconnecting');
  const stopped = await lineOf(page, 'React');
  await say(page, 'React', 'cut off');
  await expect(bar(page).getByRole('status')).toHaveText('reconnecting, 1 unsent');
  await say(other, 'Vue', 'cut? I went on');
  // This takes the source's linger, in which the server has made several readings.
  await expect(here(other)).toHaveText(['Guest 2002 (you)']);
  expect([await lineOf(page, 'React'), await lineOf(page, 'Vue')]).toEqual([stopped, stopped]);

  await page.getByRole('switch').uncheck();
  await expect(bar(page).getByRole('status')).toHaveText('connected');
  for (const name of ['React', 'Vue']) {
    await expect.poll(() => lineOf(page, name)).not.toBe(stopped);
    expect(count(await lineOf(page, name), 'M'), 'strokes of the pen').toBe(1);
  }
  for (const each of [page, other]) {
    await expect(chat(each, 'Vue', 'cut')).toHaveText([
      'Guest 2002 cut? I went on',
      'Guest 2001 cut off',
    ]);
    await expect(here(each)).toHaveText([/2002/, /2001/]);
  }
  await other.close();
});

for (const [name, other] of [
  ['React', 'Vue'],
  ['Vue', 'React'],
] as const) {
  test(`the ${name} panel releases on unmount, and mounts with full charts`, async ({
    page,
    examples,
  }) => {
    await join(page, examples, 3001);
    await expect
      .poll(async () => count(await lineOf(page, name), 'L'), { timeout: 60_000 })
      .toBe(59);
    const each = (await panel(page, name).locator('figure').count()) + 2;
    // The page itself has two: who is here, and its own visit.
    await expect(page.locator('#subscribers')).toHaveText(`${2 * each + 2}`);

    await panel(page, name).getByRole('button', { name: 'Unmount' }).press('Enter');
    await expect(page.locator('#subscribers')).toHaveText(`${each + 2}`);
    await say(page, other, `while ${name} was out`);

    await panel(page, name).evaluate((section) => {
      new MutationObserver((_, observer) => {
        if (!section.querySelector('form')) return;
        const points = [...section.querySelectorAll('.line')].map(
          (line) => line.getAttribute('d')!.split('L').length,
        );
        Object.assign(window, {
          firstCommit: { points, chat: section.querySelector('li:last-child')?.textContent },
        });
        observer.disconnect();
      }).observe(section, { childList: true, subtree: true });
    });
    await panel(page, name).getByRole('button', { name: 'Mount' }).press('Space');
    await expect(page.locator('#subscribers')).toHaveText(`${2 * each + 2}`);
    expect(await page.evaluate('firstCommit')).toEqual({
      points: Array.from({ length: each - 2 }, () => 60),
      chat: `Guest 3001 while ${name} was out`,
    });
  });
}
