import type * as Belfry from '@belfry/vue';
import { afterEach } from 'vitest';
import { createApp, createSSRApp, nextTick, shallowRef, type App } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { microtasks } from '../support/helpers.js';
import type { Driver, Mounted, Props, Provided, Spec } from './driver.js';
import { createTree } from './vue-tree.js';

async function settle(job?: () => unknown) {
  job?.();
  await nextTick();
  await microtasks();
}

/** Call it in a file or a `describe`, which it cleans up after. */
export function vueDriver(belfry: typeof Belfry): Driver {
  const tree = createTree(belfry);
  const apps = new Set<App>();
  const unmount = (app: App) => void (apps.delete(app) && app.unmount());
  afterEach(() => apps.forEach(unmount));

  function attach(provided: Provided, spec: Spec, props: Props = {}, html?: string): Mounted {
    const container = document.createElement('div');
    container.innerHTML = html ?? '';
    const current = shallowRef({ provided, props });
    const render = () => tree(current.value.provided, spec, current.value.props);
    const app = (html ? createSSRApp : createApp)({ render });
    const errors: unknown[] = [];
    app.config.errorHandler = (error) => void (errors.push(error), console.error(error));
    app.mount(container);
    apps.add(app);
    if (errors.length) throw errors[0];
    return {
      container,
      text: () => container.textContent,
      render: (next) => void (current.value = { provided, props: next }),
      update: (next, nextProvided = provided) =>
        settle(() => (current.value = { provided: nextProvided, props: next })),
      unmount: () => unmount(app),
    };
  }

  return {
    mount: attach,
    hydrate: (html, provided, spec) => attach(provided, spec, {}, html),
    settle,
    during: (job) => job(),
    bursts: ['received', 'acked'],
    hidings: ['listening', 'paused'],
    renderOnServer: (provided, spec) =>
      renderToString(createSSRApp({ render: () => tree(provided, spec) })),
  };
}
