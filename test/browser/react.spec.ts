import { expect, test } from './fixtures.js';

for (const how of ['useTransition', 'useDeferredValue']) {
  test(`50 slow components never show two values, mounting or updating under ${how}`, async ({
    page,
    pages,
  }) => {
    await page.goto(`${pages}/tearing`);
    await page.evaluate(`app.start('${how}')`);
    await page.getByRole('button').waitFor();
    let overlaps = 0;
    for (const version of [1, 2]) {
      await page.evaluate('app.advance()');
      await expect(page.locator('ul')).toHaveAttribute('data-version', `${version}`);
      await expect
        .poll(() => page.evaluate('app.report()'))
        .toMatchObject({ most: 1, shown: [`${4 * version}`] });
      const total = await page.evaluate<number>('app.report().publishedInMidRender');
      expect(total, 'a message came in mid-render').toBeGreaterThan(overlaps);
      overlaps = total;
    }
  });
}

for (const framework of ['React', 'Vue']) {
  test(`${framework} renders once a frame at 10,000 messages a second, and counts them all`, async ({
    page,
    pages,
  }) => {
    await page.goto(`${pages}/bursts`);
    expect(await page.evaluate(`app.flood('${framework}')`)).toEqual({
      text: '10000',
      mostInAFrame: 1,
    });
  });
}

for (const until of ['received', 'acked']) {
  test(`a loop of publishes awaited until ${until} does not break React`, async ({
    page,
    pages,
  }) => {
    await page.goto(`${pages}/bursts`);
    await page.evaluate(`app.loop('${until}')`);
    await expect(page.locator('#root')).toHaveText('2000 2000');
  });
}

test('the caret stays where one types, while another broker gets bursts', async ({
  page,
  pages,
}) => {
  await page.goto(`${pages}/typing`);
  const input = page.getByRole('textbox');
  await input.press('Home');
  await input.press('ArrowRight');
  const alphabet = 'abcdefghijklmnopqrstuvwxyz';
  await input.pressSequentially(alphabet, { delay: 30 });
  await expect(input).toHaveValue(`[${alphabet}]`);
  expect(await page.evaluate('app.bursts'), 'bursts came meanwhile').toBeGreaterThan(1);
});

test('hooks hear a layout effect of a ViewTransition’s commit that waits for a font', async ({
  page,
  pages,
}) => {
  // Never answered: React gives up waiting by itself.
  await page.route('**/slow.woff2', () => {});
  await page.goto(`${pages}/view-transition`);
  await page.getByRole('button').click();
  await expect(page.getByRole('heading')).toHaveText('Shown: hello. Heard: hello.');
  expect(await page.evaluate('app.commit.waited'), 'the commit took two tasks').toBe(true);
});
