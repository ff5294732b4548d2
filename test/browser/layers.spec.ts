import { connect } from '@nats-io/transport-node';
import type { BrowserContext } from '@playwright/test';
import { startNats } from '../support/nats-server.js';
import { expect, test } from './fixtures.js';

async function openTab(context: BrowserContext, url: string) {
  const page = await context.newPage();
  await page.goto(url);
  return Object.assign(page, { log: page.locator('#root') });
}

test('two tabs share their backlog and their messages, and report what cannot cross', async ({
  context,
  pages,
}) => {
  const first = await openTab(context, `${pages}/tab`);
  await first.evaluate(`app.joinTabs().then(() => app.broker.publish('chat', 'early'))`);
  const second = await openTab(context, `${pages}/tab`);
  await second.evaluate('app.joinTabs()');
  await expect(second.log).toHaveText('early');
  await second.evaluate(`[1, () => {}, 2].map((payload) => app.broker.publish('chat/x', payload))`);
  await expect(first.log).toHaveText('early,1,2');
  await expect(second.log).toHaveText('early,1,() => {},2');
  expect(await second.evaluate('app.errors')).toEqual([['unserializable', 'chat/x']]);
});

test('a worker gives its backlog, and answers another tab through this one', async ({
  context,
  pages,
}) => {
  const [owner, other] = [
    await openTab(context, `${pages}/tab`),
    await openTab(context, `${pages}/tab`),
  ];
  await Promise.all([owner.evaluate('app.joinTabs()'), other.evaluate('app.joinTabs()')]);
  await owner.evaluate('app.startWorker()');
  await expect(other.log).toHaveText('worker started');
  await other.evaluate(`app.broker.publish('chat/ask', 21)`);
  for (const tab of [owner, other]) await expect(tab.log).toHaveText('worker started,21,42');
});

test('a reload shows the stored backlog in the first render, however soon it comes', async ({
  context,
  pages,
}) => {
  const tab = await openTab(context, `${pages}/tab?persist`);
  await Promise.all([
    tab.waitForEvent('load'),
    tab.evaluate(`app.broker.publish('chat', new Map([[1n, new Date(0)]])), location.reload()`),
  ]);
  const expected = '[["Map",1,2],["BigInt","1"],["Date","1970-01-01T00:00:00.000Z"]]';
  await expect(tab.log).toHaveText(expected);
  expect(await tab.evaluate('app.renders')).toEqual([expected]);
});

test('two bridged tabs on one key, writing at once, store each message once', async ({
  context,
  pages,
}) => {
  const tabs = [
    await openTab(context, `${pages}/tab?persist`),
    await openTab(context, `${pages}/tab?persist`),
  ];
  await Promise.all(tabs.map((tab) => tab.evaluate('app.joinTabs()')));
  await Promise.all(
    tabs.map((tab, index) =>
      tab.evaluate(`(async () => {
        for (let n = 0; n < 50; n++) {
          app.broker.publish('chat', ${index} * 50 + n);
          await new Promise((resolve) => setTimeout(resolve, 10));
        }
      })()`),
    ),
  );
  for (const tab of tabs)
    await expect.poll(() => tab.evaluate('app.broker.backlog().length')).toBe(100);
  await Promise.all(tabs.map((tab) => tab.goto('about:blank')));
  const later = await openTab(context, `${pages}/tab?persist`);
  const stored = await later.evaluate(
    'app.broker.backlog().map(({ payload }) => payload).sort((a, b) => a - b)',
  );
  expect(stored).toEqual(Array.from({ length: 100 }, (_, n) => n));
});

test('a full localStorage is reported, and the page works on', async ({ context, pages }) => {
  const tab = await openTab(context, `${pages}/tab?persist`);
  await tab.evaluate(
    `for (let size = 2 ** 23; size >= 1; size /= 2) try { localStorage[size] = 'x'.repeat(size) } catch {}`,
  );
  await tab.evaluate(`app.broker.publish('chat', 'still here')`);
  await expect.poll(() => tab.evaluate('app.errors')).toEqual([['storage', undefined]]);
  await expect(tab.log).toHaveText('still here');
});

test('a browser reaches NATS over WebSocket', async ({ context, pages }) => {
  const server = await startNats();
  const plain = await connect({ servers: server.servers });
  try {
    const first = await openTab(context, `${pages}/tab`);
    await first.evaluate(`app.joinNats('${server.webSocket}')`);
    plain.subscribe('app.chat.ask', {
      callback: (_, asked) => plain.publish('app.chat.answer', `${asked.json<number>() * 2}`),
    });
    await plain.flush();
    await first.evaluate(`app.broker.publish('chat/ask', 21)`);
    await expect(first.log).toHaveText('21,42');
    const late = await openTab(context, `${pages}/tab`);
    await late.evaluate(`app.joinNats('${server.webSocket}')`);
    await expect(late.log).toHaveText('21,42');
    await Promise.all([first.close(), late.close()]);
  } finally {
    await plain.close();
    await server.stop();
  }
});
