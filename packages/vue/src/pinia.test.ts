import { createBroker, type Broker } from '@belfry/core';
import { brokerPlugin, useConnectionStatus, useListener, useSubscription } from '@belfry/vue';
import { createPinia, defineStore, disposePinia, storeToRefs } from 'pinia';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  createApp,
  createSSRApp,
  h,
  KeepAlive,
  nextTick,
  ref,
  shallowRef,
  Suspense,
  type App,
  type Component,
  type Ref,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { count, filled, forbidWarnings, sum } from '../../../test/bindings/support.js';
import { deferred, microtasks, never, sleep } from '../../../test/support/helpers.js';

forbidWarnings();

const useCart = defineStore('cart', () => {
  const heard = ref<unknown[]>([]);
  useListener('n', (n) => void heard.value.push(n), { replay: true, pauseWhenInactive: true });
  return { heard, total: useSubscription('n', { ...(sum as object), initial: 0 }).data };
});

function install(app: App, broker: Broker) {
  const pinia = createPinia();
  app.use(pinia).use(brokerPlugin, broker);
  onTestFinished(() => disposePinia(pinia));
  return pinia;
}

function open(broker: Broker, first: Component, around: Component = Suspense as never) {
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const page = shallowRef(first);
  const app = createApp(() => h(around, null, () => h(page.value)));
  const pinia = install(app, broker);
  app.mount(document.createElement('div'));
  onTestFinished(() => app.unmount());
  async function leave() {
    await microtasks();
    page.value = { render: () => h('p') };
    await sleep();
  }
  return { pinia, leave };
}

test.each<[string, Component, Component?]>([
  ['is left before it loads', { setup: async () => (useCart(), never()) }],
  ['unmounts', { setup: () => (useCart(), () => h('p')) }],
  ['goes inactive', { setup: () => (useCart(), () => h('p')) }, KeepAlive as never],
])('a store lives on when the page that first used it %s', async (_, first, around) => {
  const broker = filled('n', [1]);
  const { pinia, leave } = open(broker, first, around);
  await leave();
  const cart = useCart(pinia);
  broker.publish('n', 2);
  await nextTick();
  expect([cart.total, cart.heard]).toEqual([3, [1, 2]]);
  cart.$dispose();
  expect(count(broker)).toBe(0);
});

test('a store listens, and acks, while the page that first used it is loading', async () => {
  const broker = createBroker();
  const { pinia } = open(broker, { setup: async () => (useCart(), never()) });
  await sleep();
  const { delivered } = await broker.publishAndWait('n', 2, { until: 'acked' });
  expect([delivered, useCart(pinia).total, useCart(pinia).heard]).toEqual([2, 2, [2]]);
});

test('a store that is first used outside any component finds the app’s broker', () => {
  const broker = filled('n', [1]);
  const cart = useCart(install(createApp({}), broker));
  broker.publish('n', 2);
  expect(cart.total).toBe(3);
});

test.each([
  ['data', () => ({ data: useSubscription('n').data })],
  ['every ref', () => ({ ...useSubscription('n', { history: 2, byTopic: true }) })],
  ['a selection', () => ({ ...useSubscription('n', { select: String }) })],
  ['the connection', () => ({ ...useConnectionStatus(), data: useSubscription('n').data })],
])('a setup store that returns %s is hydrated, and then follows', async (_, setup) => {
  const useStore = defineStore('store', setup as () => { data: Ref<unknown> });
  const Page = {
    setup() {
      const store = useStore();
      return () => h('p', [String(store.data), String(storeToRefs(store).data.value)]);
    },
  };
  const [server, onServer] = [filled('n', ['old']), createSSRApp(Page)];
  const serverPinia = install(onServer, server);
  const container = document.createElement('div');
  container.innerHTML = await renderToString(onServer);
  expect([container.textContent, count(server)]).toEqual(['oldold', 0]);

  const broker = filled('n', ['early'], { snapshot: server.snapshot() });
  const app = createSSRApp(Page);
  install(app, broker).state.value = JSON.parse(JSON.stringify(serverPinia.state.value));
  app.mount(container);
  await sleep();
  expect(container.textContent).toBe('earlyearly');
  broker.publish('n', 'new');
  await nextTick();
  expect(container.textContent).toBe('newnew');
  app.unmount();
});

test('on the server a store shows what was published after it was made', async () => {
  const broker = filled('n', [1]);
  const loaded = deferred();
  const app = createSSRApp({
    async setup() {
      const cart = useCart();
      const before = cart.total;
      await loaded.promise;
      broker.publish('n', 2);
      return () => h('p', `${String(before)} ${String(cart.total)}`);
    },
  });
  install(app, broker);
  loaded.resolve();
  expect([await renderToString(app), count(broker)]).toEqual(['<p>1 3</p>', 0]);
});
