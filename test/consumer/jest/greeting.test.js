/** @jest-environment jsdom */
// Runs under Jest with no configuration at all.
const { createBroker } = require('@belfry/core');
const { persist } = require('@belfry/core/persist');
const inReact = require('@belfry/react');
const inVue = require('@belfry/vue');
const { act, render } = require('@testing-library/react');
const { createElement } = require('react');
const { createApp } = require('vue');

afterEach(() => jest.useRealTimers());

test('a React component shows every message, under fake timers too', async () => {
  jest.useFakeTimers();
  const broker = createBroker();
  const Count = () => String(inReact.useSubscription('count').data);
  const { container } = render(
    createElement(inReact.BrokerProvider, { broker }, createElement(Count)),
  );
  for (let count = 1; count <= 26; count++) {
    await act(async () => void broker.publish('count', count));
    expect(container.textContent).toBe(String(count));
  }
});

test('a Vue component shows a message', async () => {
  const broker = createBroker();
  const element = document.createElement('div');
  const setup = () => {
    const { data } = inVue.useSubscription('user');
    return () => data.value;
  };
  createApp({ setup }).use(inVue.brokerPlugin, broker).mount(element);
  await broker.publishAndWait('user', 'Ann', { until: 'acked' });
  expect(element.textContent).toBe('Ann');
});

test('a Map survives storage, with what little jsdom offers', async () => {
  const options = { storage: localStorage, key: 'app', topics: 'cart' };
  const [before, after] = [createBroker({ backlog: 1 }), createBroker({ backlog: 1 })];
  const stored = persist(before, options);
  before.publish('cart', new Map([['tea', 2]]));
  await stored.flush();
  await persist(after, options).ready;
  expect(after.backlog('cart')[0].payload).toEqual(new Map([['tea', 2]]));
  before.close();
  after.close();
});

test('every entry that needs no other package loads', () => {
  expect([
    require('@belfry/core/bridge').bridge,
    require('@belfry/core/client').connect,
    require('@belfry/core/hydration').hydrate,
    require('@belfry/core/inspector').mountInspector,
    require('@belfry/core/server').serve,
    require('@belfry/core/source').source,
  ]).toEqual(Array(6).fill(expect.any(Function)));
});
