import { createBroker, type Broker } from '@belfry/core';
import { dehydrate, type DehydratedState } from '@belfry/core/hydration';
import { source } from '@belfry/core/source';
import {
  BrokerProvider,
  createBindings,
  createHydrationBoundary,
  HydrationBoundary,
  useBroker,
  useListener,
  useSubscription,
} from '@belfry/react';
import { act, cleanup, render } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useEffect, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { deferred, payloads } from '../../../test/support/helpers.js';
import { useBrowserLayoutEffect } from './use-lifecycle.js';

let problems: unknown[];
let renders: string[];
beforeEach(() => {
  [problems, renders] = [[], []];
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.spyOn(console, 'error').mockImplementation((...line) => problems.push(line));
});
afterEach(() => {
  cleanup();
  if (problems.length) throw new Error(problems.join('\n'));
});

const options = { backlog: 10 };

function page(topic: string, ...list: string[]) {
  const broker = createBroker(options);
  for (const payload of list) broker.publish(topic, payload);
  return dehydrate(broker);
}

function List({ topic, name = topic }: { topic: string; name?: string }) {
  const { data } = useSubscription(topic, { initial: '', reduce: (all, one) => all + String(one) });
  renders.push(`${name}:${data}`);
  return <p>{`[${data}]`}</p>;
}

/** Suspends its children until it is opened. */
function createGate() {
  const { promise, resolve } = deferred();
  let open = false;
  return {
    Gate: ({ children }: { children?: ReactNode }) => {
      if (!open) throw promise;
      return children;
    },
    open: () => act(async () => resolve(void (open = true))),
  };
}

const within = (broker: Broker, children: ReactNode) => (
  <StrictMode>
    <BrokerProvider broker={broker}>{children}</BrokerProvider>
  </StrictMode>
);

function onServer(app: ReactNode) {
  const container = document.createElement('div');
  vi.stubGlobal('document', undefined);
  try {
    container.innerHTML = renderToString(app);
  } finally {
    vi.stubGlobal('document', container.ownerDocument);
  }
  return container;
}

const hydrateInto = (container: Element, app: ReactNode) =>
  act(async () => hydrateRoot(container, app, { onRecoverableError: (e) => problems.push(e) }));

it('puts the state in the HTML and in hydration, and then the hooks outside follow', async () => {
  const app = (
    <>
      <List topic="a" />
      <HydrationBoundary state={page('a', '1', '2')}>
        <List topic="a" />
        <HydrationBoundary state={page('b', '3')}>
          <List topic="*" />
        </HydrationBoundary>
      </HydrationBoundary>
      <List topic="b" />
    </>
  );
  const shared = createBroker(options);
  const container = onServer(within(shared, app));
  expect([container.textContent, shared.backlog()]).toEqual(['[][12][123][]', []]);
  await hydrateInto(container, within(createBroker(options), app));
  expect(container.textContent).toBe('[12][12][123][3]');
});

it.each(['inside', 'around'])(
  'hydrates a late part %s a boundary as the server rendered it, though the broker has moved on',
  async (where) => {
    const state = page('a', '1');
    const gate = createGate();
    const app = (broker: Broker, Late: typeof gate.Gate) => {
      const late = (children: ReactNode) => (
        <Suspense>
          <Late>{children}</Late>
        </Suspense>
      );
      const bounded = (children: ReactNode) => (
        <HydrationBoundary state={state}>{children}</HydrationBoundary>
      );
      return (
        <BrokerProvider broker={broker} setup={() => void broker.publish('cart', 'stored')}>
          {where === 'inside'
            ? bounded(late(<List topic="*" />))
            : late(bounded(<List topic="*" />))}
        </BrokerProvider>
      );
    };
    const container = onServer(app(createBroker(options), ({ children }) => children));
    const element = container.querySelector('p');
    const broker = createBroker(options);
    await hydrateInto(container, app(broker, gate.Gate));
    act(() => void broker.publish('a', '2'));
    expect(container.textContent).toBe('[1]');
    await gate.open();
    expect(container.textContent).toBe('[1stored2]');
    expect(container.querySelector('p')).toBe(element);
  },
);

it.each([
  ['a source brings data', false],
  ['a layout effect before a boundary publishes', true],
])('hydrates a late part with no setup, though %s first', async (_, bounded) => {
  const gate = createGate();
  const state = page('b', '1');
  const upstream = deferred();
  function Early({ broker }: { broker: Broker }) {
    useBrowserLayoutEffect(() => void (bounded && broker.publish('a', 'news')), [broker]);
    useListener('a', () => {});
    return null;
  }
  const app = (broker: Broker, Late: typeof gate.Gate) => (
    <BrokerProvider broker={broker}>
      <Early broker={broker} />
      {bounded && <HydrationBoundary state={state} />}
      <Suspense>
        <Late>
          <List topic="a" />
        </Late>
      </Suspense>
    </BrokerProvider>
  );
  const container = onServer(app(createBroker(options), ({ children }) => children));
  const broker = createBroker(options);
  if (!bounded) source(broker, 'a', () => upstream.promise.then(() => broker.publish('a', 'news')));
  await hydrateInto(container, app(broker, gate.Gate));
  await act(async () => upstream.resolve(undefined));
  expect(container.textContent).toBe('[]');
  await gate.open();
  expect(container.textContent).toBe('[news]');
  act(broker.close);
});

it('shows a new page its data from the first render, and doubles nothing on Back', () => {
  const broker = createBroker(options);
  const heard = vi.fn();
  function Layout({ state }: { state?: DehydratedState }) {
    useListener('a', heard);
    return (
      <>
        <List topic="a" name="layout" />
        {state && (
          <HydrationBoundary state={state}>
            <List topic="a" name="page" />
          </HydrationBoundary>
        )}
      </>
    );
  }
  const { container, rerender } = render(within(broker, <Layout />));
  const visit = (state: DehydratedState) => {
    rerender(within(broker, <Layout />));
    renders = [];
    rerender(within(broker, <Layout state={state} />));
    return [[...new Set(renders.filter((each) => each.startsWith('page')))], container.textContent];
  };
  const first = page('a', '1', '2');
  expect(visit(first)).toEqual([['page:12'], '[12][12]']);
  act(() => void broker.publish('a', 'x'));
  expect(visit(first)).toEqual([['page:12x'], '[12x][12x]']);
  expect(visit(page('a', '1', '2', '3'))).toEqual([['page:123x'], '[123x][123x]']);
  expect(visit(first)).toEqual([['page:123x'], '[123x][123x]']);
  expect(heard).toHaveBeenCalledOnce();
});

it('starts again just the reduces of the topics that a newer state replaces', () => {
  const broker = createBroker({ backlog: 1 });
  const app = (state: DehydratedState) =>
    within(
      broker,
      <HydrationBoundary state={state}>
        <List topic="a" />
        <List topic="a/below" />
      </HydrationBoundary>,
    );
  const { container, rerender } = render(app(page('a/below', 'b')));
  rerender(app(page('a', '1')));
  act(() => void broker.publish('a/below', 'c'));
  expect(container.textContent).toBe('[b1c][bc]');
  rerender(app(page('a', '2')));
  expect(container.textContent).toBe('[2c][bc]');
});

it('leaves the present page alone until a transition commits', async () => {
  const broker = createBroker(options);
  const { Gate, open } = createGate();
  const app = (state: DehydratedState, slow?: boolean) =>
    within(
      broker,
      <Suspense>
        <List topic="a" />
        <HydrationBoundary state={state}>
          <List topic="a" />
          {slow && <Gate />}
        </HydrationBoundary>
      </Suspense>,
    );
  const { container, rerender } = render(app(page('a', 'old')));
  await act(async () => startTransition(() => rerender(app(page('a', 'new'), true))));
  act(() => void broker.publish('a', '!'));
  expect(container.textContent).toBe('[old!][old!]');
  await open();
  expect(container.textContent).toBe('[new!][new!]');
});

it('gives a mounted select the new state together with its new props', () => {
  const broker = createBroker({ backlog: 1 });
  function Name({ id }: { id: string }) {
    const { data } = useSubscription('a', { select: (text) => `${id}=${String(text)}` });
    renders.push(data!);
    return data;
  }
  const app = (id: string) =>
    within(
      broker,
      <HydrationBoundary state={page('a', id)}>
        <Name id={id} />
      </HydrationBoundary>,
    );
  const { rerender } = render(app('1'));
  rerender(app('2'));
  expect([...new Set(renders)]).toEqual(['1=1', '2=2']);
});

it('has the state in the broker for its children’s effects, under the ids that they rendered', () => {
  const found: unknown[] = [];
  function Child() {
    const broker = useBroker();
    const { messages } = useSubscription('a', { history: 5 });
    renders.push(messages.map(({ id }) => id).join());
    useEffect(() => void found.push(payloads(broker.backlog())), [broker]);
    return null;
  }
  render(
    <BrokerProvider options={options}>
      <HydrationBoundary state={page('a', '1', '2')}>
        <Child />
      </HydrationBoundary>
    </BrokerProvider>,
  );
  expect([found, new Set(renders).size]).toEqual([[['1', '2']], 1]);
});

it('serves the bindings that it was made for, and no other broker', () => {
  const own = createBindings(createBroker(options));
  const Boundary = createHydrationBoundary(own.useBroker);
  const Own = () => `${String(own.useSubscription('a').data)}`;
  const app = within(
    createBroker(options),
    <Boundary state={page('a', 'own')}>
      <HydrationBoundary state={page('b', 'other')}>
        <HydrationBoundary state={null}>
          <Own />
          <List topic="*" />
        </HydrationBoundary>
      </HydrationBoundary>
    </Boundary>,
  );
  expect(onServer(app).textContent).toBe('own[other]');
  expect(render(app).container.textContent).toBe('own[other]');
});

it('throws a bad state in the render, on the server too', () => {
  const app = <HydrationBoundary state={createBroker().snapshot() as never} />;
  expect(() => onServer(within(createBroker(), app))).toThrow('use what dehydrate() returns');
});
