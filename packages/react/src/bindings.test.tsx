import { BrokerError } from '@belfry/core';
import { BrokerProvider, useBroker, useListener, usePublish, useSubscription } from '@belfry/react';
import { act, cleanup, render } from '@testing-library/react';
import { useEffect, useLayoutEffect, useState, version, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { Driver, Mounted, Props, Provided, Spec } from '../../../test/bindings/driver.js';
import { describeBindings } from '../../../test/bindings/suite.js';
import { forbidWarnings } from '../../../test/bindings/support.js';
import { microtasks } from '../../../test/support/helpers.js';

function OnMount({ spec }: { spec: Spec }) {
  const broker = useBroker();
  useLayoutEffect(() => void spec.onMount!(broker), [spec, broker]);
  return null;
}

/* oxlint-disable react-hooks/rules-of-hooks -- a spec never changes, so neither do its hooks */
function Probe({ spec, props }: { spec: Spec; props: Props }) {
  const state = spec.subscription && useSubscription(...(spec.subscription(props) as [string]));
  if (spec.listener) useListener(...spec.listener(props));
  if (spec.publisher) (spec.publishes ??= []).push(usePublish(...(spec.publisher as [])) as never);
  if (spec.mirrors) {
    const [, mirror] = useState<unknown>();
    useEffect(() => mirror(state!.data), [state]);
  }
  spec.broker = useBroker();
  (spec.renders ??= []).push({ ...state, props } as never);
  return (
    <span>
      {JSON.stringify(state?.data)}
      {spec.onMount && <OnMount spec={spec} />}
      {spec.children?.map((child, index) => (
        <Probe key={index} spec={child} props={props} />
      ))}
    </span>
  );
}
/* oxlint-enable */

function tree(provided: Provided, spec: Spec, props: Props = {}) {
  const probe = <Probe spec={spec} props={props} />;
  return provided ? <BrokerProvider {...provided}>{probe}</BrokerProvider> : probe;
}

interface Rendered {
  container: HTMLElement;
  rerender(element: ReactElement): void;
  unmount(): void;
}

function createDriver(
  start: (element: ReactElement, container: HTMLElement, hydrate: boolean) => Rendered,
  rest: Pick<Driver, 'settle' | 'during' | 'bursts'>,
): Driver {
  function attach(provided: Provided, spec: Spec, props?: Props, html?: string): Mounted {
    const container = document.createElement('div');
    container.innerHTML = html ?? '';
    const view = start(tree(provided, spec, props), container, !!html);
    return {
      text: () => container.textContent,
      update: (next, nextProvided = provided) =>
        rest.settle(() => view.rerender(tree(nextProvided, spec, next))),
      unmount: () => view.unmount(),
    };
  }
  return {
    ...rest,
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

test('this is the React that it should be', () => {
  expect(version.split('.')[0]).toBe(process.env['REACT_MAJOR']);
});

forbidWarnings();
// React 18 throws a render's error at the window too, where jsdom would print it.
window.addEventListener(
  'error',
  (event) => event.error instanceof BrokerError && event.preventDefault(),
);

describe('under act', () => {
  afterEach(cleanup);
  describeBindings(
    'React',
    createDriver((element, container, hydrate) => render(element, { container, hydrate }), {
      async settle(job) {
        act(() => void job?.());
        await act(microtasks);
      },
      during: (job) => act(job),
      // `act` keeps what effects set until it ends, so 300 forced commits in one are too many.
      bursts: ['received'],
    }),
  );
});

describe('on the real scheduler', () => {
  const roots: Root[] = [];
  const { setTimeout: realTimeout } = globalThis;
  beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false));
  afterEach(() => roots.splice(0).forEach((root) => root.unmount()));

  function start(element: ReactElement, container: HTMLElement, hydrate: boolean): Rendered {
    const errors: unknown[] = [];
    const root = hydrate
      ? hydrateRoot(container, element)
      : createRoot(container, { onUncaughtError: (error) => void errors.push(error) });
    roots.push(root);
    if (!hydrate) flushSync(() => root.render(element));
    if (errors.length) throw errors[0];
    return { container, rerender: (next) => root.render(next), unmount: () => root.unmount() };
  }

  describeBindings(
    'React',
    createDriver(start, {
      async settle(job) {
        job?.();
        // Each of a render, its passive effects and the render that they cause can take a task.
        for (let task = 0; task < 5; task++) await new Promise((resolve) => realTimeout(resolve));
      },
      during: (job) => job(),
      bursts: ['received', 'acked'],
    }),
  );
});
