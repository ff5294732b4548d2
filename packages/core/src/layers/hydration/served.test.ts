import { createBroker, type Broker, type BrokerError } from '@belfry/core';
import { connect } from '@belfry/core/client';
import { dehydrate, hydrate } from '@belfry/core/hydration';
import { serve } from '@belfry/core/server';
import { expect, it, onTestFinished } from 'vitest';
import { payloads } from '../../../../../test/support/helpers.js';
import { createOverlay } from './overlay.js';

const PATIENCE = { timeout: 30_000 };

function setUp(backlog = 10) {
  const [server, browser] = [createBroker({ backlog }), createBroker({ backlog: 10 })];
  onTestFinished(() => [browser, server].forEach(({ close }) => close()));
  const endpoint = serve(server, { authorize: () => ({ read: 'news' }) });
  const heard: unknown[] = [];
  const errors: BrokerError[] = [];
  return {
    server,
    browser,
    heard,
    errors,
    publish: (...list: number[]) => list.forEach((n) => server.publish('news', n)),
    page: (from: Broker = server) => JSON.parse(JSON.stringify(dehydrate(from, 'news'))),
    kept: () => payloads(browser.backlog()),
    listen: (pattern = 'news') => {
      browser.subscribe(pattern, (payload) => heard.push(payload), { replay: false });
      return connect(browser, 'http://127.0.0.1/feed', {
        topics: 'news',
        fetch: (url, init) => endpoint.fetch(new Request(url, init)),
        onError: (error) => errors.push(error),
      }).ready;
    },
  };
}

it.each([[[]], [[1, 2]]])(
  'goes on from a page with %j, with no gap and no repeat',
  async (first) => {
    const { browser, publish, page, listen, kept, heard, errors } = setUp();
    publish(...first);
    hydrate(browser, page());
    publish(3, 4);
    await listen();
    publish(5);
    await expect.poll(() => heard, PATIENCE).toEqual([3, 4, 5]);
    expect([kept(), errors]).toEqual([[...first, 3, 4, 5], []]);
  },
);

it('goes on from a page whose wildcard matched nothing yet', async () => {
  const { server, browser, listen, heard } = setUp();
  hydrate(browser, dehydrate(server, 'news/*'));
  server.publish('news/a', 1);
  await listen('news/*');
  await expect.poll(() => heard, PATIENCE).toEqual([1]);
});

it('doubles nothing when a later page brings what was heard, and keeps the server’s order', async () => {
  const { browser, publish, page, listen, kept, heard } = setUp();
  publish(1);
  hydrate(browser, page());
  await listen();
  publish(2);
  await expect.poll(() => heard, PATIENCE).toEqual([2]);
  publish(3);
  const state = page();
  expect(payloads(createOverlay(browser, [state])('news')!.backlog())).toEqual([1, 2, 3]);
  hydrate(browser, state);
  expect(kept()).toEqual([1, 2, 3]);
  publish(4);
  await expect.poll(() => heard, PATIENCE).toEqual([2, 3, 4]);
  expect(kept()).toEqual([1, 2, 3, 4]);
});

it('has no repeat after the way through a request’s own broker', async () => {
  const { browser, publish, page, listen, kept } = setUp();
  const request = createBroker({ backlog: 10 });
  publish(1, 2);
  hydrate(request, page());
  hydrate(browser, page(request));
  publish(3);
  await listen();
  await expect.poll(kept, PATIENCE).toEqual([1, 2, 3]);
});

it('takes away what the server has cleared since the earlier page', () => {
  const { server, browser, publish, page, kept } = setUp();
  publish(1, 2);
  hydrate(browser, page());
  server.clearBacklog('news');
  publish(3);
  hydrate(browser, page());
  expect(kept()).toEqual([3]);
});
