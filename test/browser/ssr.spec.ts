import { expect, test } from './fixtures.js';

const HOSTILE = '</script><script>window.ran = true</script><!-- $& \u2028';

for (const framework of ['react', 'vue']) {
  test(`the ${framework} page hydrates with no warning, and a payload stays text`, async ({
    page,
    examples,
    request,
  }) => {
    const response = await page.goto(
      `${examples}/ssr/${framework}?note=${encodeURIComponent(HOSTILE)}`,
    );
    expect(await response!.text()).toMatch(/<li>.*Published on the server/);
    await expect(page.getByRole('listitem')).toContainText([
      'on the server',
      HOSTILE.slice(0, -2),
      'before hydration',
    ]);
    await page.getByRole('button').click();
    await expect(page.getByRole('listitem').nth(3)).toContainText('Added by a click');
    expect(await page.evaluate('window.ran')).toBeUndefined();

    const next = await request.get(`${examples}/ssr/${framework}`);
    expect(await next.text(), 'the next request shares nothing').not.toContain('window.ran');
  });
}
