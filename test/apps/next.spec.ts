import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { ROOT } from './apps.js';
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

/** A proxy that holds a page back from where its reviews begin. */
async function holdReviews(shop: string) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const server = createServer((request, response) => {
    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    get(`${shop}${request.url}`, { headers }, (answer) => {
      response.writeHead(answer.statusCode!, answer.headers);
      const isPage = request.headers['sec-fetch-dest'] === 'document';
      let queue: Promise<unknown> = Promise.resolve();
      answer.on('data', (chunk: Buffer) => {
        if (isPage && chunk.includes('how it rings')) queue = queue.then(() => released);
        queue = queue.then(() => response.write(chunk));
      });
      answer.on('close', () => void queue.then(() => response.end()));
    }).on('error', () => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, release, close: () => server.close().closeAllConnections() };
}

test('a part that streams in late is right, though the page has moved on', async ({
  browser,
  page,
  shop,
}) => {
  const proxy = await holdReviews(shop);
  const other = await open(await browser.newPage(), shop, 'hand');
  await logIn(other, 'bob');
  await page.context().addCookies([{ name: 'user', value: 'ann', url: proxy.url }]);
  await page.goto(`${proxy.url}/products/hand`, { waitUntil: 'commit' });
  await expect(page.getByLabel('Recently seen')).toHaveText('Hand bell');
  await press(page, 'Add to cart');
  await expect(cart(page)).toHaveText('1 in the cart, €24');
  // The held HTML has a form for ann, who is gone by the time that it arrives.
  await page.route('**/api/session', (route) => route.fulfill({ status: 204 }));
  await press(page, 'Log out');
  await expect(cart(page)).toHaveText('Your cart is empty');
  await review(other, 'meanwhile');
  await expect(page.getByText('Loading the reviews')).toBeVisible();

  proxy.release();
  await live(page);
  await expect(reviews(page)).toHaveText([FIRST_REVIEW, 'bob meanwhile']);
  await expect(page.getByText('Log in to write a review')).toBeVisible();
  await Promise.all([page.close(), other.close()]);
  proxy.close();
});

test('the React guide’s belfry.ts works as printed', async ({ develop, page }) => {
  const guide = readFileSync(join(ROOT, 'docs/react.md'), 'utf8');
  const devServer = await develop({
    'app/guide/belfry.ts': /^\/\/ belfry\.ts\n.*?(?=^```)/ms.exec(guide)![0],
    'app/guide/status.tsx': `'use client';
      import { useSubscription } from './belfry';
      export const Status = () => <h1>{useSubscription('*').status}</h1>;`,
    'app/guide/page.tsx': `import { BrokerProvider } from './belfry';
      import { Status } from './status';
      export default function Page() {
        return <BrokerProvider options={{}}><Status /></BrokerProvider>;
      }`,
  });
  try {
    await expect
      .poll(async () => (await page.request.get(`${devServer}/guide`)).status())
      .toBe(200);
    await page.goto(`${devServer}/guide`);
    await expect(page.getByRole('heading')).toHaveText('waiting');
  } finally {
    await page.close();
  }
});
