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
  seen,
  test,
} from './fixtures.js';

const withoutScripts = (html: string) => html.replace(/<script.*?<\/script>/gs, '');

test('the data is in the HTML, and hydration keeps the elements', async ({ page, shop }) => {
  await page.addInitScript(() => {
    const removed: string[] = [];
    Object.assign(window, { removed });
    new MutationObserver((changes) => {
      for (const node of changes.flatMap(({ removedNodes }) => [...removedNodes])) {
        if (!node.isConnected && /Polished|it rings/.test(`${node.textContent}`)) {
          // React moves a streamed part out of a hidden element, and drops that and its script.
          if (node.nodeName !== 'SCRIPT') removed.push(node.nodeName);
        }
      }
    }).observe(document, { childList: true, subtree: true });
  });
  const html = withoutScripts(await (await page.goto(`${shop}/products/hand`))!.text());
  expect(html).toContain('Polished brass');
  expect(html).toContain('Tell us how it rings.');
  await live(page);
  await expect(reviews(page)).toHaveText([FIRST_REVIEW]);
  await expect(seen(page)).toHaveText(['Hand bell']);
  expect(await page.evaluate('removed')).toEqual([]);
});

test('a review reaches another browser and its next HTML, as text', async ({
  browser,
  page,
  shop,
}) => {
  const markup = '</script><script>window.ran = true</script><!-- $&';
  const other = await open(await browser.newPage(), shop, 'hand');
  await logIn(await open(page, shop, 'hand'), 'Zoë; x=1');
  await review(page, markup);
  const all = [FIRST_REVIEW, `Zoë; x=1 ${markup}`];
  await expect(reviews(other)).toHaveText(all);
  await expect(reviews(page)).toHaveText(all);
  expect(withoutScripts(await (await page.reload())!.text())).toContain('window.ran');
  await live(page);
  await expect(reviews(page)).toHaveText(all);
  expect(await page.evaluate('window.ran')).toBeUndefined();
  await other.close();
});

test('navigation, Back and a second visit double nothing', async ({ browser, page, shop }) => {
  const other = await open(await browser.newPage(), shop, 'hand');
  await logIn(other, 'bob');
  await logIn(await open(page, shop, 'hand'), 'ann');
  await page.evaluate('window.sameDocument = true');
  await review(page, 'one');
  await expect(reviews(other)).toHaveCount(2);

  const home = async () => {
    await page.getByRole('link', { name: 'The Belfry' }).click();
    await expect(page.getByRole('main').getByRole('link')).toHaveCount(3);
  };
  const visit = async (name: string) => {
    await page.getByRole('main').getByRole('link', { name }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await live(page);
  };
  await home();
  await visit('Door bell');
  await expect(reviews(page)).toHaveText([FIRST_REVIEW]);
  await review(other, 'two');

  const all = [FIRST_REVIEW, 'ann one', 'bob two'];
  await page.goBack();
  await expect(page.getByRole('main').getByRole('link')).toHaveCount(3);
  await page.goBack();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hand bell');
  await live(page);
  await expect(reviews(page)).toHaveText(all);
  await home();
  await visit('Hand bell');
  await expect(reviews(page)).toHaveText(all);
  await expect(seen(page)).toHaveText(['Door bell', 'Hand bell']);
  expect(await page.evaluate('window.sameDocument')).toBe(true);
  await other.close();
});

test('what is published between the HTML and the stream comes once', async ({
  browser,
  page,
  shop,
}) => {
  const other = await open(await browser.newPage(), shop, 'hand');
  await logIn(other, 'bob');
  let letThrough!: () => void;
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route(/\/api\/feed/, (route) => held.then(() => route.continue()));
  await page.goto(`${shop}/products/hand`);
  await review(other, 'in between');
  const served = async () => (await page.request.get(`${shop}/products/hand`)).text();
  await expect.poll(served).toContain('in between');
  await expect(reviews(page)).toHaveText([FIRST_REVIEW]);
  letThrough();
  await live(page);
  await review(other, 'after');
  await expect(reviews(page)).toHaveText([FIRST_REVIEW, 'bob in between', 'bob after']);
  await other.close();
});

test('the cart survives a reload, follows across tabs, and leaves with a logout', async ({
  context,
  page,
  shop,
}) => {
  await logIn(await open(page, shop, 'hand'), 'ann');
  await press(page, 'Add to cart');
  await press(page, 'Add to cart');
  await open(page, shop, 'hand');
  await expect(cart(page)).toHaveText('2 in the cart, €48');
  const second = await open(await context.newPage(), shop, 'door');
  await expect(cart(second)).toHaveText('2 in the cart, €48');
  await press(second, 'Add to cart');
  await expect(cart(page)).toHaveText('3 in the cart, €86');

  await press(second, 'Log out');
  for (const tab of [page, second, page]) {
    await expect(cart(tab)).toHaveText('Your cart is empty');
    await expect(tab.getByRole('button', { name: 'Log in' })).toBeVisible();
    if (tab === second) await open(page, shop, 'hand');
  }
  await second.close();
  await open(page, shop, 'ship');
  await press(page, 'Add to cart');
  await expect(cart(page)).toHaveText('1 in the cart, €190');
});

test('100 visitors at once see nothing of each other', async ({ shop }) => {
  const products = [
    ['hand', 'Polished brass'],
    ['door', 'coiled spring'],
    ['ship', 'carries a mile'],
  ] as const;
  await Promise.all(
    Array.from({ length: 100 }, async (_, n) => {
      const [id, about] = products[n % 3]!;
      const name = n % 10 ? `visitor-${n}-` : undefined;
      const headers = name ? { cookie: `user=${name}` } : {};
      const html = await (await fetch(`${shop}/products/${id}`, { headers })).text();
      const found = (text: string, pattern: RegExp) => [...new Set(text.match(pattern))];
      for (const text of [html, withoutScripts(html)]) {
        expect(found(text, /visitor-\d+-/g)).toEqual(name ? [name] : []);
        expect(found(text, /Polished brass|coiled spring|carries a mile/g)).toEqual([about]);
      }
    }),
  );
});
