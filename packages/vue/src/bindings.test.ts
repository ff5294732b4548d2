import { BrokerProvider, useBroker, useListener, usePublish, useSubscription } from '@belfry/vue';
import { afterEach } from 'vitest';
import {
  createApp,
  createSSRApp,
  defineComponent,
  h,
  nextTick,
  onMounted,
  reactive,
  shallowRef,
  watch,
  type App,
  type Component,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import type { Mounted, Props, Provided, Spec } from '../../../test/bindings/driver.js';
import { describeBindings } from '../../../test/bindings/suite.js';
import { forbidWarnings } from '../../../test/bindings/support.js';
import { microtasks } from '../../../test/support/helpers.js';

/** Turns a spec's arguments into the getters that Vue users write, where they depend on props. */
function withGetters(read: () => [unknown, Record<string, unknown>?], live: boolean) {
  const [patterns, options] = read();
  if (!live) return [patterns, options] as [string, object];
  const getters = {
    enabled: () => read()[1]?.['enabled'],
    resetKey: () => read()[1]?.['resetKey'],
  };
  return [() => read()[0], { ...options, ...getters }] as unknown as [string, object];
}

const Probe: Component = defineComponent(
  (own: { spec: Spec; props: Props }) => {
    const { spec } = own;
    const props = new Proxy({}, { get: (_, key: string) => own.props[key] });
    const state =
      spec.subscription &&
      reactive(
        useSubscription(
          ...withGetters(() => spec.subscription!(props), spec.subscription.length > 0),
        ),
      );
    if (spec.listener) useListener(...spec.listener(props));
    const publish = spec.publisher && usePublish(...(spec.publisher as []));
    const mirror = shallowRef();
    if (spec.mirrors)
      watch(
        () => state!.data,
        (data) => (mirror.value = data),
        { flush: 'post' },
      );
    const broker = (spec.broker = useBroker());
    onMounted(() => spec.onMount?.(broker));
    return () => {
      void mirror.value;
      (spec.renders ??= []).push({ ...state, props: own.props } as never);
      if (publish) (spec.publishes ??= []).push(publish as never);
      const children = spec.children?.map((child) => h(Probe, { spec: child, props: own.props }));
      return h(
        'span',
        children ? [JSON.stringify(state?.data), children] : JSON.stringify(state?.data),
      );
    };
  },
  { props: ['spec', 'props'] },
);

function createRoot(provided: Provided, spec: Spec, props: Props = {}) {
  const current = shallowRef({ provided, props });
  const probe = () => h(Probe, { spec, props: current.value.props });
  const render = () => (provided ? h(BrokerProvider, current.value.provided!, probe) : probe());
  return { current, root: { render } };
}

const apps = new Set<App>();

async function settle(job?: () => unknown) {
  job?.();
  await nextTick();
  await microtasks();
}

function attach(provided: Provided, spec: Spec, props?: Props, html?: string): Mounted {
  const container = document.createElement('div');
  container.innerHTML = html ?? '';
  const { current, root } = createRoot(provided, spec, props);
  const app = (html ? createSSRApp : createApp)(root);
  const errors: unknown[] = [];
  app.config.errorHandler = (error) => void (errors.push(error), console.error(error));
  app.mount(container);
  apps.add(app);
  if (errors.length) throw errors[0];
  return {
    text: () => container.textContent,
    update: (next, nextProvided = provided) =>
      settle(() => (current.value = { provided: nextProvided, props: next })),
    unmount: () => void (apps.delete(app) && app.unmount()),
  };
}

forbidWarnings();
afterEach(() => apps.forEach((app) => apps.delete(app) && app.unmount()));

describeBindings('Vue', {
  mount: attach,
  hydrate: (html, provided, spec) => attach(provided, spec, {}, html),
  settle,
  during: (job) => job(),
  bursts: ['received', 'acked'],
  renderOnServer: (provided, spec) => renderToString(createSSRApp(createRoot(provided, spec).root)),
});
