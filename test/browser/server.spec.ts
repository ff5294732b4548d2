import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createBroker } from '@belfry/core';
import { serve, type ServeOptions } from '@belfry/core/server';
import { serve as listen } from '@hono/node-server';
import type { BrowserContext } from '@playwright/test';
import { expect, test } from './fixtures.js';

const cleanups: (() => void)[] = [];
test.afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

/** Serves a broker at `/live`, beside the test pages. */
async function startServer(pages: string, options: Partial<ServeOptions> = {}) {
  const broker = createBroker({ backlog: 100 });
  const requests: string[] = [];
  const endpoint = serve(broker, {
    authorize({ method }) {
      requests.push(method);
      return { read: 'room', write: 'room/*/say', sender: 'ann' };
    },
    ...options,
  });
  const http = listen({
    async fetch(request) {
      const { pathname } = new URL(request.url);
      if (pathname === '/live') return endpoint.fetch(request);
      const page = await fetch(pages + pathname);
      const policy = "default-src 'self'; connect-src http://127.0.0.1:*; img-src data:";
      const headers = {
        'content-type': page.headers.get('content-type')!,
        'content-security-policy': policy,
      };
      return new Response(await page.text(), { headers });
    },
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  }) as Server;
  await once(http, 'listening');
  cleanups.push(() => http.close().closeAllConnections(), broker.close);
  const origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  return { broker, requests, origin, kept: () => broker.backlog().map(({ payload }) => payload) };
}

async function enter(context: BrowserContext, url: string, status = 'connected, 0 unsent') {
  const page = await context.newPage();
  await page.goto(url);
  await page.getByText('Enter').click();
  await expect(page.locator('output')).toHaveText(status);
  return Object.assign(page, {
    lines: page.locator('li'),
    async say(text: string) {
      await page.locator('input').fill(text);
      await page.keyboard.press('Enter');
    },
  });
}

test('the server has a room while it is mounted, and is asked for it once', async ({
  context,
  pages,
}) => {
  const { broker, origin, requests } = await startServer(pages);
  broker.publish('room/1', '<b>earlier</b>');
  const page = await enter(context, `${origin}/rooms`);
  expect([broker.topics(), requests]).toEqual([['room/1'], ['GET']]);
  broker.publish('room/1', 'live');
  await expect(page.lines).toHaveText(['<b>earlier</b>', 'live']);

  await page.getByText('Leave').click();
  await expect.poll(() => broker.topics()).toEqual([]);
  broker.publish('room/1', 'meanwhile');
  await page.getByText('Enter').click();
  await expect(page.lines).toHaveText(['<b>earlier</b>', 'live', 'meanwhile']);
  await page.close();
  await expect.poll(() => broker.topics()).toEqual([]);
});

test('a refused message leaves the screen, and so does one that the server clears', async ({
  context,
  pages,
}) => {
  const { broker, origin } = await startServer(pages);
  const page = await enter(context, `${origin}/rooms`);
  await page.say('allowed');
  await page.evaluate(`app.broker.publish('room/1/title', 'forbidden')`);
  await expect.poll(() => page.evaluate('app.errors')).toEqual([['forbidden', 'room/1/title']]);
  await expect(page.lines).toHaveText(['allowed']);
  broker.clearBacklog('room', { everywhere: true });
  await expect(page.lines).toHaveCount(0);
});

test('tabs that are bridged and persisted show each message once, after a reload too', async ({
  context,
  pages,
}) => {
  const { broker, origin, kept } = await startServer(pages);
  const url = `${origin}/rooms?shared`;
  const [first, second] = [await enter(context, url), await enter(context, url)];
  await first.say('one');
  await expect.poll(kept).toEqual(['one']);
  broker.publish('room/1', 'two');
  await second.say('three');
  await expect.poll(kept).toEqual(['one', 'two', 'three']);
  await first.reload();
  await first.getByText('Enter').click();
  for (const tab of [first, second]) {
    await expect(tab.locator('output')).toHaveText('connected, 0 unsent');
    await expect(tab.lines).toHaveText(['one', 'two', 'three']);
    expect(await tab.evaluate('app.errors')).toEqual([]);
  }
});

// Chromium logs each request that fails, so these have a context whose console is not watched.
test.describe('with requests that fail', () => {
  let context: BrowserContext;
  test.beforeEach(async ({ browser }) => void (context = await browser.newContext()));
  test.afterEach(() => context.close());

  test('go offline, type, come back', async ({ pages }) => {
    const { broker, origin, kept } = await startServer(pages);
    const page = await enter(context, `${origin}/rooms`);
    await context.setOffline(true);
    await expect(page.locator('output')).toHaveText('reconnecting, 0 unsent');
    await page.say('typed');
    await page.say('offline');
    broker.publish('room/1', 'missed');
    await expect(page.locator('output')).toHaveText('reconnecting, 2 unsent');
    await expect(page.lines).toHaveText(['typed', 'offline']);

    await context.setOffline(false);
    await expect(page.locator('output')).toHaveText('connected, 0 unsent');
    await expect(page.lines).toHaveText(['missed', 'typed', 'offline']);
    expect([kept(), await page.evaluate('app.errors')]).toEqual([
      ['missed', 'typed', 'offline'],
      [],
    ]);
  });

  test("another origin's page gets through only if it is allowed", async ({ pages }) => {
    const site = await startServer(pages);
    const open = await startServer(pages, { origins: [site.origin] });
    const page = await enter(context, `${site.origin}/rooms?server=${open.origin}/live`);
    await page.say('allowed');
    await expect.poll(open.kept).toEqual(['allowed']);

    const closed = await startServer(pages);
    const url = `${site.origin}/rooms?server=${closed.origin}/live`;
    const other = await enter(context, url, 'reconnecting, 0 unsent');
    // What a page can send with no preflight.
    const message = { key: 'key', sequence: 1, topic: 'room/1/say', payload: ['forged'] };
    const init = {
      method: 'POST',
      mode: 'no-cors',
      body: JSON.stringify({ belfry: 1, messages: [message] }),
    };
    await other.evaluate(`fetch('${closed.origin}/live', ${JSON.stringify(init)}).catch(() => {})`);
    expect([closed.kept(), closed.requests]).toEqual([[], []]);
  });
});
