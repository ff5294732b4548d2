import {
  cart,
  expect,
  FIRST_REVIEW,
  live,
  logIn,
  open,
  press,
  review,
  reviews,
  reviewsOf,
  test,
} from './fixtures.js';

test('a part that hydrates late is right, though the page has moved on', async ({
  browser,
  page,
  shop,
}) => {
  const other = await open(await browser.newPage(), shop, 'hand');
  await logIn(other, 'bob');
  await page.setViewportSize({ width: 1000, height: 200 });
  await page.context().addCookies([{ name: 'user', value: 'ann', url: shop }]);
  await page.goto(`${shop}/products/hand`);
  await page.waitForFunction('window.useNuxtApp?.().isHydrating === false');
  // The HTML below the fold has a form for ann, who is gone by the time that it hydrates.
  await press(page, 'Log out');
  await expect(page.getByRole('button', { name: 'Log in' })).toBeVisible();
  await review(other, 'meanwhile');
  await expect(reviewsOf(page).getByRole('status')).toHaveText('local');
  await expect(page.getByLabel('Your review')).toBeAttached();

  await live(page);
  await expect(reviews(page)).toHaveText([FIRST_REVIEW, 'bob meanwhile']);
  await expect(page.getByText('Log in to write a review')).toBeVisible();
  await other.close();
});

test('a prerendered page has its data once, and learns who is there', async ({ page, shop }) => {
  await logIn(await open(page, shop, 'hand'), 'ann');
  await press(page, 'Add to cart');
  const html = await (await page.goto(shop))!.text();
  expect(html).toContain('prerenderedAt');
  expect(html).toMatch(/<b>Door bell<\/b>/);
  await expect(page.getByRole('banner')).toContainText('ann');
  await expect(cart(page)).toHaveText('1 in the cart, €24');
  await expect(page.getByRole('main').getByRole('link')).toHaveCount(3);
});

test('useBroker works in middleware, and after an await names the cause', async ({ develop }) => {
  const devServer = await develop({
    'app/pages/late.vue': `<script setup>
      import { useBroker } from '@belfry/vue';
      definePageMeta({
        async middleware() {
          const [broker, text] = [useBroker(), useState('text')];
          await new Promise((resolve) => setTimeout(resolve));
          try {
            useBroker();
          } catch (error) {
            text.value = 'closed: ' + broker.closed + '. ' + error.message;
          }
        },
      });
      const text = useState('text');
      </script>
      <template><p>{{ text }}</p></template>`,
  });
  const read = () => fetch(`${devServer}/late`).then((response) => response.text(), String);
  await expect.poll(read).toMatch(/closed: false\. No broker: [^<]*after an await/);
});
