import type { Page } from '@playwright/test';
import { expect, test } from './fixtures.js';

const panel = (page: Page, name: string) => page.getByRole('region', { name: `${name} panel` });
const chat = (page: Page, name: string) => panel(page, name).getByRole('listitem');

async function say(page: Page, name: string, text: string) {
  await panel(page, name).getByLabel('Message').fill(text);
  await page.keyboard.press('Enter');
}

test('the panels hear each other, and show text as text', async ({ page, examples }) => {
  await page.goto(examples);
  await say(page, 'React', '<b>hello</b>');
  await say(page, 'Vue', 'hi');
  for (const name of ['React', 'Vue']) {
    await expect(chat(page, name)).toHaveText(['React <b>hello</b>', 'Vue hi']);
    await expect(panel(page, name).getByLabel('Message')).toHaveValue('');
  }
});

for (const [name, other] of [
  ['React', 'Vue'],
  ['Vue', 'React'],
] as const) {
  test(`the ${name} panel releases on unmount, and mounts with full charts`, async ({
    page,
    examples,
  }) => {
    await page.goto(examples);
    const pointsOf = (line: Element) => (line as SVGPolylineElement).points.length;
    await expect
      .poll(() => panel(page, name).locator('polyline').first().evaluate(pointsOf), {
        timeout: 40_000,
      })
      .toBe(60);
    const each = (await panel(page, name).locator('figure').count()) + 2;
    await expect(page.locator('#subscribers')).toHaveText(`${2 * each}`);

    await panel(page, name).getByRole('button', { name: 'Unmount' }).press('Enter');
    await expect(page.locator('#subscribers')).toHaveText(`${each}`);
    await say(page, other, 'while you were out');

    await panel(page, name).evaluate((section) => {
      new MutationObserver((_, observer) => {
        if (!section.querySelector('form')) return;
        const points = [...section.querySelectorAll('polyline')].map((line) => line.points.length);
        Object.assign(window, {
          firstCommit: { points, chat: section.querySelector('li')?.textContent },
        });
        observer.disconnect();
      }).observe(section, { childList: true, subtree: true });
    });
    await panel(page, name).getByRole('button', { name: 'Mount' }).press('Space');
    await expect(page.locator('#subscribers')).toHaveText(`${2 * each}`);
    expect(await page.evaluate('firstCommit')).toEqual({
      points: Array.from({ length: each - 2 }, () => 60),
      chat: `${other} while you were out`,
    });
  });
}

test('the chat crosses tabs, and survives a reload, once', async ({ context, page, examples }) => {
  await page.goto(examples);
  await say(page, 'React', 'one');
  const second = await context.newPage();
  await second.goto(examples);
  await expect(chat(second, 'Vue')).toHaveText(['React one']);
  await say(second, 'Vue', 'two');
  await expect(chat(page, 'React')).toHaveText(['React one', 'Vue two']);
  await second.reload();
  await expect(chat(second, 'React')).toHaveText(['React one', 'Vue two']);
  await second.close();
  await say(page, 'Vue', 'three');
  await page.reload();
  await expect(chat(page, 'Vue')).toHaveText(['React one', 'Vue two', 'Vue three']);
});
