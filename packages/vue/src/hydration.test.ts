import { createBroker, type Broker } from '@belfry/core';
import { dehydrate, hydrate, type DehydratedState } from '@belfry/core/hydration';
import { brokerPlugin, BrokerProvider, useBroker, useSubscription } from '@belfry/vue';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  createSSRApp,
  defineAsyncComponent,
  defineComponent,
  h,
  nextTick,
  onMounted,
  shallowRef,
  Teleport,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { sleep } from '../../../test/support/helpers.js';

function page(...list: string[]) {
  const broker = createBroker({ backlog: 10 });
  for (const payload of list) broker.publish('a', payload);
  return dehydrate(broker);
}

const List = defineComponent(() => {
  const { data } = useSubscription('*', { initial: '', reduce: (all, one) => all + String(one) });
  return () => h('p', `[${data.value}]`);
});

it.each([
  ['no snapshot', undefined],
  ['a snapshot', createBroker().snapshot()],
])('hydrates a page and its lazy part with %s, and doubles nothing after', async (_, snapshot) => {
  const warned = vi.spyOn(console, 'warn');
  const first = page('1', '2');
  const state = shallowRef<DehydratedState>(first);
  let wake = () => {};
  function createShop(broker: Broker) {
    const Lazy = defineAsyncComponent({
      loader: async () => List,
      hydrate: (start) => void (wake = start),
    });
    const Page = defineComponent(() => {
      hydrate(useBroker(), state.value);
      return () => h('main', [h(List), h(Lazy)]);
    });
    const setup = () => void broker.publish('cart', '+');
    return createSSRApp(() =>
      h(BrokerProvider, { broker, setup }, () => h(Page, { key: state.value.time })),
    );
  }
  const root = document.createElement('div');
  root.innerHTML = await renderToString(createShop(createBroker({ backlog: 10, snapshot })));
  expect(root.textContent).toBe('[12][12]');
  createShop(createBroker({ backlog: 10, snapshot })).mount(root);
  await sleep();
  expect(root.textContent).toBe('[12+][12]');
  wake();
  await sleep();
  expect(root.textContent).toBe('[12+][12+]');
  for (const next of [page('1', '2', '3'), first]) {
    state.value = next;
    await nextTick();
    expect(root.textContent).toBe('[123+][123+]');
  }
  expect(warned).not.toHaveBeenCalled();
});

it.each([
  ['the page publishes on mount', undefined, ['[1]', '[1+]']],
  ['it has a newer state for the same topic', page, ['[12]', '[12+]']],
])(
  'hydrates a lazy part under the plugin alone, though %s',
  async (_, createNewer, [html, last]) => {
    const warned = vi.spyOn(console, 'warn');
    const [first, newer] = [page('1'), createNewer?.('1', '2')];
    let wake = () => {};
    function createShop() {
      const Part = defineComponent(() => {
        if (newer) hydrate(useBroker(), newer);
        return () => h(List);
      });
      const Lazy = defineAsyncComponent({
        loader: async () => Part,
        hydrate: (start) => void (wake = start),
      });
      const Page = defineComponent(() => {
        const broker = useBroker();
        hydrate(broker, first);
        onMounted(() => broker.publish('cart', '+'));
        return () => h('main', h(Lazy));
      });
      return createSSRApp(Page).use(brokerPlugin, createBroker({ backlog: 10 }));
    }
    const root = document.createElement('div');
    root.innerHTML = await renderToString(createShop());
    expect(root.textContent).toBe(html);
    createShop().mount(root);
    await sleep();
    wake();
    await sleep();
    expect(root.textContent).toBe(last);
    expect(warned).not.toHaveBeenCalled();
  },
);

it('hydrates what an app outside the document has teleported into it', async () => {
  const warned = vi.spyOn(console, 'warn');
  const target = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => target.remove());
  target.id = 'target';
  const options = { backlog: 10, snapshot: createBroker().snapshot() };
  const createApp = (broker: Broker) =>
    createSSRApp(() => h('main', h(Teleport, { to: '#target' }, h(List)))).use(
      brokerPlugin,
      broker,
    );
  const context: { teleports?: Record<string, string> } = {};
  const root = document.createElement('div');
  root.innerHTML = await renderToString(createApp(createBroker(options)), context);
  target.innerHTML = context.teleports!['#target']!;
  const broker = createBroker(options);
  broker.publish('a', '1');
  createApp(broker).mount(root);
  await sleep();
  expect([target.textContent, warned.mock.calls]).toEqual(['[1]', []]);
});
