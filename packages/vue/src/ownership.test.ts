import { createBroker } from '@belfry/core';
import { source } from '@belfry/core/source';
import { createBindings } from '@belfry/vue';
import { cleanup, render, screen } from '@testing-library/vue';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import {
  createSSRApp,
  effectScope,
  h,
  KeepAlive,
  nextTick,
  onErrorCaptured,
  onUpdated,
  ref,
  Suspense,
  watchEffect,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { count, filled, forbidWarnings, forgiveWarnings } from '../../../test/bindings/support.js';
import { collectable } from '../../../test/support/collectable.js';
import { microtasks, never, range, sleep, watched } from '../../../test/support/helpers.js';

forbidWarnings();
afterEach(cleanup);

test('a scope within a component follows it: replay waits for the mount, and it pauses', async () => {
  const broker = filled('n', ['replayed']);
  const { useListener } = createBindings(broker);
  const [isShown, element] = [ref(true), ref<Element>()];
  const heard: unknown[] = [];
  const hear = (payload: unknown) => void heard.push([payload, element.value?.tagName]);
  const Page = {
    setup() {
      effectScope().run(() => useListener('n', hear, { replay: true, pauseWhenInactive: true }));
      return () => h('p', { ref: element });
    },
  };
  render(() => h(KeepAlive, null, { default: () => (isShown.value ? h(Page) : h('hr')) }));
  isShown.value = false;
  await nextTick();
  broker.publish('n', 'inactive');
  expect([heard, count(broker)]).toEqual([[['replayed', 'P']], 0]);
});

test('a detached scope outlives the async setup that made it', async () => {
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const broker = createBroker();
  const hooks = createBindings(broker);
  const scope = effectScope(true);
  let shared!: { value: unknown };
  const Page = {
    async setup() {
      shared = scope.run(() => hooks.useSubscription('n').data)!;
      await never();
    },
  };
  const view = render(() =>
    h(
      'div',
      h(Suspense, () => h(Page)),
    ),
  );
  await sleep();
  view.unmount();
  broker.publish('n', 1);
  expect(shared.value).toBe(1);
  scope.stop();
  expect(count(broker)).toBe(0);
});

test.each([
  [{}, '1 2'],
  [{ select: (n: unknown) => `#${String(n)}` }, '#1 #2'],
  [{ initial: '', reduce: (text: string, n: unknown) => text + String(n) }, '1 12'],
])('the server renders what an async setup published, with %o', async (options, expected) => {
  const broker = filled('n', [1]);
  const hooks = createBindings(broker);
  const app = createSSRApp({
    async setup() {
      const { data } = hooks.useSubscription('n', options as object);
      const before = data.value;
      await sleep();
      broker.publish('n', 2);
      return () => `${String(before)} ${String(data.value)}`;
    },
  });
  expect([await renderToString(app), count(broker)]).toEqual([expected, 0]);
});

test('a vnode that is mounted a second time starts from the present value', async () => {
  const broker = filled('n', ['present'], { snapshot: filled('n', ['start']).snapshot() });
  const hooks = createBindings(broker);
  const rendered = new Set<unknown>();
  const vnode = h({
    setup() {
      const { data } = hooks.useSubscription('n');
      return () => (rendered.add(data.value), h('p'));
    },
  });
  const shown = ref(true);
  render(() => h('div', [shown.value ? vnode : null]));
  for (const next of [false, true]) {
    shown.value = next;
    await nextTick();
  }
  expect([...rendered]).toEqual(['present']);
});

test('1,000 publishes from onUpdated keep no payload alive', async () => {
  const { track, alive } = collectable();
  const hooks = createBindings(createBroker());
  const round = ref(0);
  const heard = { count: 0 };
  render({
    setup() {
      const publish = hooks.usePublish('n');
      hooks.useListener('n', () => void heard.count++);
      onUpdated(() => publish(track({})));
      return () => round.value;
    },
  });
  for (const _ of range(1000)) {
    round.value++;
    await nextTick();
  }
  expect([heard.count, await alive()]).toEqual([1000, 0]);
});

test.each(['throws', 'rejects'])(
  'a listener that %s is heard by its parents, the app’s errorHandler and onError',
  async (how) => {
    const { broker, failures } = watched();
    const hooks = createBindings(broker);
    const error = new Error('No');
    const fail = () => {
      throw error;
    };
    const heard: unknown[] = [];
    const Child = {
      setup() {
        hooks.useListener('n', how === 'throws' ? fail : async () => fail());
        return () => null;
      },
    };
    const Parent = {
      setup() {
        onErrorCaptured((cause) => void heard.push(['parent', cause]));
        return () => h(Child);
      },
    };
    const errorHandler = (cause: unknown) => void heard.push(['app', cause]);
    render(Parent, { global: { config: { errorHandler } } });
    const { ok } = await broker.publishAndWait('n', 1, { until: 'acked' });
    await microtasks();
    expect(heard).toEqual([
      ['parent', error],
      ['app', error],
    ]);
    expect([ok, failures]).toMatchObject([false, [{ code: 'handler', cause: error }]]);
  },
);

test.each(['useSubscription', 'useListener'])('%s with no scope warns once', (composable) => {
  const hooks = createBindings(createBroker());
  for (const _ of range(3)) {
    if (composable === 'useListener') hooks.useListener('n', () => {});
    else hooks.useSubscription('n');
  }
  expect(vi.mocked(console.warn).mock.calls).toEqual([[expect.stringContaining('effectScope')]]);
  forgiveWarnings();
});

test('user-event with no delay types a to z into a bound input', async () => {
  const hooks = createBindings(createBroker<{ text: string }>());
  render({
    setup() {
      const { data } = hooks.useSubscription('text', { initial: '' });
      const publish = hooks.usePublish('text');
      const onInput = ({ target }: Event) => publish((target as HTMLInputElement).value);
      return () => h('label', [h('input', { value: data.value, onInput }), data.value]);
    },
  });
  const alphabet = 'abcdefghijklmnopqrstuvwxyz';
  await userEvent.setup({ delay: null }).type(screen.getByRole('textbox'), alphabet);
  expect(screen.getByLabelText<HTMLInputElement>(alphabet).value).toBe(alphabet);
});

test('vnodes that are kept as tabs are not taken for hydration, on a broker with a source', async () => {
  const broker = filled('n', ['old'], { backlog: 1 });
  source(broker, 'other', () => {});
  const hooks = createBindings(broker);
  const firstValues: unknown[] = [];
  const Tab = () => ({
    setup() {
      firstValues.push(hooks.useSubscription('n').data.value);
      return () => h('p');
    },
  });
  const tabs = [h(Tab()), h(Tab())];
  const open = ref(0);
  render(() => h('div', [tabs[open.value]]));
  for (const next of [1, 0, 1]) {
    if (firstValues.length === 3) broker.publish('n', 'new');
    open.value = next;
    await nextTick();
  }
  expect(firstValues).toEqual(['old', 'old', 'old', 'new']);
});

test('an effect that sets up a store does not come to depend on its patterns', async () => {
  const hooks = createBindings(createBroker());
  const topic = ref('a');
  const scope = effectScope();
  const effect = vi.fn(() => void scope.run(() => hooks.useSubscription(topic)));
  const stop = watchEffect(effect);
  topic.value = 'b';
  await nextTick();
  expect(effect).toHaveBeenCalledOnce();
  stop();
  scope.stop();
});
