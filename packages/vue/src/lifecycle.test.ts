import { createBroker } from '@belfry/core';
import {
  BrokerProvider,
  brokerPlugin,
  createBindings,
  useBroker,
  useSubscription,
} from '@belfry/vue';
import { cleanup, fireEvent, render, screen } from '@testing-library/vue';
import { afterEach, expect, test, vi } from 'vitest';
import {
  defineComponent,
  effectScope,
  h,
  isReactive,
  isReadonly,
  KeepAlive,
  nextTick,
  onMounted,
  reactive,
  ref,
  Suspense,
  watchEffect,
} from 'vue';
import { filled, forbidWarnings } from '../../../test/bindings/support.js';
import { deferred, microtasks, range, sleep } from '../../../test/support/helpers.js';

const append = { initial: '', reduce: (text: string, payload: unknown) => text + String(payload) };

forbidWarnings();
afterEach(cleanup);

test('the plugin provides a broker, and does not close it', () => {
  const broker = filled('n', ['hello']);
  const Reader = {
    setup() {
      const { data } = useSubscription('n');
      return () => data.value;
    },
  };
  const view = render(Reader, { global: { plugins: [[brokerPlugin, broker]] } });
  expect(view.container.textContent).toBe('hello');
  view.unmount();
  expect([broker.closed, broker.subscribers()]).toEqual([false, []]);
});

test('in an effect scope it follows refs, gives read-only shallow refs, and stops with the scope', async () => {
  const broker = filled('b', [{ deep: {} }]);
  const hooks = createBindings(broker);
  const [patterns, enabled, topic] = [reactive(['a']), ref(true), ref('a')];
  const scope = effectScope();
  const { data, status } = scope.run(() => hooks.useSubscription(patterns, { enabled }))!;
  const publish = hooks.usePublish(topic);
  publish('A');
  expect(data.value).toBe('A');
  patterns[0] = topic.value = 'b';
  expect([data.value, isReactive(data.value), isReadonly(data)]).toEqual([
    { deep: {} },
    false,
    true,
  ]);
  publish('B');
  await nextTick();
  expect([data.value, broker.topics()]).toEqual(['B', ['b']]);
  enabled.value = false;
  await nextTick();
  expect([status.value, broker.topics()]).toEqual(['idle', []]);
  enabled.value = true;
  await nextTick();
  expect(broker.topics()).toEqual(['b']);
  scope.stop();
  publish('after the end');
  expect([data.value, broker.subscribers()]).toEqual(['B', []]);
});

test.each(['broker', 'usePublish'])(
  'publishing through %s in a watchEffect does not depend on what handlers read',
  async (how) => {
    const broker = createBroker();
    const hooks = createBindings(broker);
    const read = ref(0);
    const touch = () => read.value >= 0;
    const scope = effectScope();
    const effect = vi.fn(() => (how === 'broker' ? broker.publish : hooks.usePublish())('n'));
    scope.run(() => {
      hooks.useListener('n', touch, { filter: touch });
      hooks.useSubscription('n', { select: touch });
      if (how === 'usePublish') broker.subscribe('n', touch);
      watchEffect(effect);
    });
    read.value++;
    await nextTick();
    expect(effect).toHaveBeenCalledOnce();
    scope.stop();
  },
);

test.each([
  [false, 1, '1234'],
  [true, 0, '134'],
])(
  'in KeepAlive with pauseWhenInactive %s it has %i subscribers, then shows %s',
  async (pauseWhenInactive, subscribers, expected) => {
    const broker = filled('n', [1], { backlog: 2 });
    const hooks = createBindings(broker);
    const active = ref(true);
    const Reader = {
      setup() {
        const { data } = hooks.useSubscription('n', { ...append, pauseWhenInactive });
        return () => h('p', data.value);
      },
    };
    const view = render(() => h(KeepAlive, [active.value ? h(Reader) : null]));
    active.value = false;
    await nextTick();
    expect(broker.subscribers()).toHaveLength(subscribers);
    for (const n of [2, 3, 4]) await broker.publishAndWait('n', n, { until: 'acked' });
    active.value = true;
    await nextTick();
    expect([view.container.textContent, broker.subscribers().length]).toEqual([expected, 1]);
    view.unmount();
    expect(broker.subscribers()).toEqual([]);
  },
);

test.each(['resolves', 'is discarded'])(
  'a suspended setup has no subscriber until it %s',
  async (end) => {
    vi.spyOn(console, 'info').mockImplementation(() => {});
    const broker = filled('n', [1]);
    const hooks = createBindings(broker);
    const loaded = deferred();
    const Reader = {
      async setup() {
        const { data } = hooks.useSubscription('n', append);
        await loaded.promise;
        return () => h('p', data.value);
      },
    };
    const view = render(() =>
      h(
        'div',
        h(Suspense, () => h(Reader)),
      ),
    );
    await microtasks();
    expect(broker.subscribers()).toEqual([]);
    broker.publish('n', 2);
    if (end === 'is discarded') view.unmount();
    loaded.resolve();
    await sleep();
    expect([view.container.textContent, broker.subscribers().length]).toEqual(
      end === 'resolves' ? ['12', 1] : ['', 0],
    );
  },
);

test('a listener hears what its own setup publishes', () => {
  const hooks = createBindings(createBroker());
  const handler = vi.fn();
  render({
    setup() {
      hooks.useListener('n', handler);
      hooks.usePublish('n')();
      return () => null;
    },
  });
  expect(handler).toHaveBeenCalledOnce();
});

test('a broker and a subscription survive being put in a ref', () => {
  const broker = ref(createBroker());
  const subscription = ref(broker.value.subscribe('n', () => {}));
  subscription.value.unsubscribe();
  expect([isReactive(broker.value), broker.value.subscribers()]).toEqual([false, []]);
});

test('a provider that is given a broker closes its own', async () => {
  const given = ref<ReturnType<typeof createBroker>>();
  let owned = createBroker();
  const Child = { setup: () => ((owned = useBroker()), () => null) };
  render(() =>
    h(BrokerProvider, given.value ? { broker: given.value } : { options: {} }, () => h(Child)),
  );
  given.value = createBroker();
  await nextTick();
  expect([owned.closed, given.value.closed]).toEqual([true, false]);
});

test('a user’s test with fake timers sees each of a hundred clicks', async () => {
  vi.useFakeTimers();
  const hooks = createBindings(createBroker<{ n: number }>());
  render({
    setup() {
      const { data } = hooks.useSubscription('n', { initial: 0 });
      const publish = hooks.usePublish('n');
      return () => h('button', { onClick: () => publish(data.value + 1) }, data.value);
    },
  });
  const button = screen.getByRole('button');
  for (const n of range(100)) {
    await fireEvent.click(button);
    expect(button.textContent).toBe(`${n + 1}`);
  }
});

test('a suspended listener does not hear a replay that was cleared everywhere meanwhile', async () => {
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const broker = filled('n', [1]);
  const hooks = createBindings(broker);
  const [loaded, heard] = [deferred(), [] as unknown[]];
  const Reader = {
    async setup() {
      hooks.useListener('n', (n) => heard.push(n), { replay: true });
      await loaded.promise;
      return () => null;
    },
  };
  render(() =>
    h(
      'div',
      h(Suspense, () => h(Reader)),
    ),
  );
  await microtasks();
  broker.clearBacklog('n', { everywhere: true });
  broker.publish('n', 2);
  loaded.resolve();
  await sleep();
  expect(heard).toEqual([2]);
});

test('what mounts in an inactive page pauses until the page is active', async () => {
  const broker = createBroker();
  const hooks = createBindings(broker);
  const [active, loaded] = [ref(true), ref(false)];
  const Child = {
    setup() {
      hooks.useListener('n', () => {}, { pauseWhenInactive: true });
      return () => null;
    },
  };
  const Page = { render: () => h('div', [loaded.value && h(Child)]) };
  const Other = { render: () => null };
  render(() => h(KeepAlive, [h(active.value ? Page : Other)]));
  const counts: number[] = [];
  for (const flag of [active, loaded, active]) {
    flag.value = !flag.value;
    await sleep();
    counts.push(broker.subscribers().length);
  }
  expect(counts).toEqual([0, 0, 1]);
});

test('a suspended setup reads what it has published, as it does on the server', async () => {
  const broker = createBroker({ backlog: 1 });
  const hooks = createBindings(broker);
  const Page = {
    async setup() {
      const { data } = hooks.useSubscription('n', { select: String });
      const before = data.value;
      await sleep();
      broker.publish('n', 'loaded');
      const after = data.value;
      return () => `${before} ${after} ${data.value}`;
    },
  };
  const view = render(() => h('div', h(Suspense, null, { default: () => h(Page) })));
  await vi.waitFor(() => expect(view.container.textContent).toBe('undefined loaded loaded'));
});

test('what mounts as its page comes back listens from its setup on', async () => {
  const broker = createBroker();
  const hooks = createBindings(broker);
  const id = ref(1);
  const heard: unknown[] = [];
  const Child = {
    setup() {
      hooks.useListener('n', (n) => void heard.push(n), { pauseWhenInactive: true });
      onMounted(() => broker.publish('n', id.value));
      return () => null;
    },
  };
  const Page = defineComponent(
    (props: { id: number }) => () => h('div', h(Child, { key: props.id })),
    { props: ['id'] },
  );
  const Other = { render: () => null };
  render(() => h('div', h(KeepAlive, [id.value ? h(Page, { id: id.value }) : h(Other)])));
  for (const next of [0, 2]) {
    id.value = next;
    await sleep();
  }
  expect(heard).toEqual([1, 2]);
});

test('a page that is activated does not wake a setup in it that is still suspended', async () => {
  const broker = createBroker();
  const hooks = createBindings(broker);
  const active = ref(true);
  const Child = {
    async setup() {
      hooks.useListener('n', () => {}, { pauseWhenInactive: true });
      await deferred().promise;
    },
  };
  const Page = { render: () => h('div', h(Suspense, null, { default: () => h(Child) })) };
  const Other = { render: () => null };
  render(() => h('div', h(KeepAlive, [h(active.value ? Page : Other)])));
  for (const next of [true, false, true]) {
    active.value = next;
    await sleep();
    expect(broker.subscribers()).toEqual([]);
  }
});
