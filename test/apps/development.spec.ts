import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from './apps.js';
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
  test,
} from './fixtures.js';

/** Counts the page's open channels, and the streams that it has not aborted. */
function countResources() {
  const open = { channels: 0, streams: 0 };
  const { BroadcastChannel } = window;
  const fetch = window.fetch.bind(window);
  Object.assign(window, {
    resources: open,
    BroadcastChannel: class extends BroadcastChannel {
      constructor(name: string) {
        super(name);
        if (name.includes('shop')) open.channels++;
      }
      override close() {
        if (this.name.includes('shop')) open.channels--;
        super.close();
      }
    },
    fetch(url: RequestInfo, init?: RequestInit) {
      if (`${url as string}`.includes('/api/feed?')) {
        open.streams++;
        init!.signal!.addEventListener('abort', () => open.streams--);
      }
      return fetch(url, init);
    },
  });
}

test('four hot reloads of the set-up leave one of each layer', async ({ app, develop, page }) => {
  const devServer = await develop();
  const file = join(folderOf(app), app === 'next' ? 'lib/setup.ts' : 'app/setup.ts');
  const original = readFileSync(file, 'utf8');
  // A first visit makes the server compile the routes, which may reload the page.
  await logIn(await open(page, devServer, 'hand'), 'ann');
  await page.addInitScript(countResources);
  await open(page, devServer, 'hand');
  await page.evaluate('window.sameDocument = true');
  await press(page, 'Add to cart');
  try {
    for (const edit of [1, 2, 3, 4]) {
      const mark = `Object.assign(window, { edit: ${edit} });\n  $&`;
      // In place: a watcher could read the file between its being emptied and written.
      writeFileSync(file, original.replace('const layers', mark), { flag: 'r+' });
      await expect.poll(() => page.evaluate('window.edit'), 'the new set-up runs').toBe(edit);
      await live(page);
      await expect.poll(() => page.evaluate('resources')).toEqual({ channels: 1, streams: 1 });
      await expect(cart(page)).toHaveText('1 in the cart, €24');
    }
    expect(await page.evaluate('window.sameDocument')).toBe(true);
    await review(page, 'once');
    await expect(reviews(page)).toHaveText([FIRST_REVIEW, 'ann once']);
    await press(page, 'Log out');
    await expect(cart(page)).toHaveText('Your cart is empty');
    await open(page, devServer, 'hand');
    await expect(reviews(page)).toHaveText([FIRST_REVIEW, 'ann once']);
    await press(page, 'Add to cart');
    await expect(cart(page)).toHaveText('1 in the cart, €24');
  } finally {
    await page.close();
    writeFileSync(file, original);
  }
});
