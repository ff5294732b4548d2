import type * as Belfry from '@belfry/react';
import { act, cleanup, render } from '@testing-library/react';
import { startTransition, version, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, vi } from 'vitest';
import { microtasks } from '../support/helpers.js';
import type { Driver, Mounted, Props, Provided, Spec } from './driver.js';
import { reactIsIdle } from './react-idle.js';
import { createTree } from './react-tree.js';

const IS_18 = version.startsWith('18.');

interface Rendered {
  rerender(element: ReactElement, transition?: boolean): void;
  unmount(): void;
}

function createDriver(
  belfry: typeof Belfry,
  start: (element: ReactElement, container: HTMLElement, hydrate: boolean) => Rendered,
  rest: Pick<Driver, 'settle' | 'during' | 'bursts'>,
): Driver {
  const tree = createTree(belfry);
  function attach(provided: Provided, spec: Spec, props?: Props, html?: string): Mounted {
    const container = document.createElement('div');
    container.innerHTML = html ?? '';
    const view = start(tree(provided, spec, props), container, !!html);
    return {
      container,
      text: () => container.textContent,
      render(next, { transition } = {}) {
        const rerender = () => view.rerender(tree(provided, spec, next), transition);
        if (transition) startTransition(rerender);
        else rerender();
      },
      update: (next, nextProvided = provided) =>
        rest.settle(() => view.rerender(tree(nextProvided, spec, next))),
      unmount: () => view.unmount(),
    };
  }
  return {
    ...rest,
    hidings: IS_18 ? ['listening'] : ['listening', 'paused'],
    mount: attach,
    hydrate: (html, provided, spec) => attach(provided, spec, {}, html),
    async renderOnServer(provided, spec) {
      const page = document;
      vi.stubGlobal('document', undefined);
      try {
        return renderToString(tree(provided, spec));
      } finally {
        vi.stubGlobal('document', page);
      }
    },
  };
}

/** React as users test it. Call it in a `describe`, which it cleans up after. */
export function underAct(belfry: typeof Belfry): Driver {
  afterEach(cleanup);
  return createDriver(
    belfry,
    (element, container, hydrate) => render(element, { container, hydrate }),
    {
      async settle(job) {
        act(() => void job?.());
        await act(microtasks);
      },
      during: (job) => act(job),
      // `act` keeps what effects set until it ends, so 300 forced commits in one are too many.
      bursts: ['received'],
    },
  );
}

/** React as it runs in a page. Call it in a `describe`, which it cleans up after. */
export function onScheduler(belfry: typeof Belfry): Driver {
  const roots = new Set<Root>();
  const unmount = (root: Root) => void (roots.delete(root) && root.unmount());
  beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false));
  afterEach(() => roots.forEach(unmount));

  function start(element: ReactElement, container: HTMLElement, hydrate: boolean): Rendered {
    const errors: unknown[] = [];
    const onUncaughtError = (error: unknown) => void (errors.push(error), console.error(error));
    const root = hydrate
      ? hydrateRoot(container, element)
      : createRoot(container, { onUncaughtError });
    roots.add(root);
    if (!hydrate) flushSync(() => root.render(element));
    if (errors.length) throw errors[0];
    return {
      // Unless the update is synchronous, React 18 shows a fallback only after a delay.
      rerender: (next, transition) =>
        IS_18 && !transition ? flushSync(() => root.render(next)) : root.render(next),
      unmount: () => unmount(root),
    };
  }

  return createDriver(belfry, start, {
    async settle(job) {
      job?.();
      await reactIsIdle();
    },
    during: (job) => job(),
    bursts: ['received', 'acked'],
  });
}
