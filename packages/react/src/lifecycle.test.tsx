import { createBroker } from '@belfry/core';
import { BrokerProvider, createBindings, useBroker, useSubscription } from '@belfry/react';
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { StrictMode, Suspense, useEffect, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { filled, forbidWarnings } from '../../../test/bindings/support.js';
import { isSettled, microtasks, never, range } from '../../../test/support/helpers.js';

const forever = never();
const append = { initial: '', reduce: (text: string, payload: unknown) => text + String(payload) };

function Suspends({ when = true }) {
  if (when) throw forever;
  return null;
}

forbidWarnings();
afterEach(cleanup);

describe('under StrictMode', () => {
  test('a backlog of 3 gives three folds, one replay and one subscriber each', async () => {
    const broker = filled('n', [1, 2, 3]);
    const hooks = createBindings(broker);
    const reduce = vi.fn(append.reduce);
    function Both() {
      const [heard, setHeard] = useState('');
      hooks.useListener('n', (n) => setHeard((text) => text + String(n)), { replay: true });
      return `${hooks.useSubscription('n', { initial: '', reduce }).data} ${heard}`;
    }
    const { container } = render(<Both />, { wrapper: StrictMode });
    await act(microtasks);
    expect([container.textContent, broker.subscribers().length]).toEqual(['123 123', 2]);
    // React 18 throws its first render away, hooks and all.
    expect(reduce).toHaveBeenCalledTimes(process.env['REACT_MAJOR'] === '18' ? 6 : 3);
  });

  test.each([useEffect, useLayoutEffect])(
    'what an effect publishes twice arrives twice, on a live owned broker',
    async (useAnyEffect) => {
      function Child() {
        const broker = useBroker();
        useAnyEffect(() => void broker.publish('n', 'x'), [broker]);
        return null;
      }
      function Parent() {
        const { data, status } = useSubscription('n', append);
        return (
          <>
            {data} {status}
            <Child />
          </>
        );
      }
      const { container } = render(
        <StrictMode>
          <BrokerProvider options={{}}>
            <Parent />
          </BrokerProvider>
        </StrictMode>,
      );
      await act(microtasks);
      expect(container.textContent).toBe('xx live');
    },
  );
});

test('what is published between render and commit is neither lost nor repeated', () => {
  const broker = filled('n', [1]);
  const hooks = createBindings(broker);
  const Reader = ({ replay }: { replay: boolean }) =>
    `[${hooks.useSubscription('n', { ...append, replay }).data}]`;
  let published = false;
  function Between() {
    published ||= broker.publish('n', 2) && broker.publish('n', 3);
    return null;
  }
  const { container } = render(
    <>
      <Reader replay />
      <Reader replay={false} />
      <Between />
    </>,
  );
  expect(container.textContent).toBe('[123][23]');
});

describe('under Suspense', () => {
  test('a render that suspends leaves no subscriber and no timer', async () => {
    vi.useFakeTimers();
    const broker = createBroker();
    const hooks = createBindings(broker);
    function Reader() {
      hooks.useSubscription('n');
      hooks.useListener('n', () => {});
      return (
        <BrokerProvider options={{ idleTimeout: 1e6 }}>
          <Suspends />
        </BrokerProvider>
      );
    }
    render(
      <Suspense>
        <Reader />
      </Suspense>,
    );
    await act(microtasks);
    expect([broker.subscribers(), vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('behind a fallback a hook listens on, acks at once, and is released on unmount', async () => {
    const broker = createBroker();
    const hooks = createBindings(broker);
    let owned = broker;
    function Reader() {
      const own = useBroker();
      useEffect(() => void (owned = own));
      return hooks.useSubscription('n', append).data;
    }
    const page = (suspended: boolean) => (
      <Suspense fallback="…">
        <BrokerProvider options={{}}>
          <Reader />
        </BrokerProvider>
        <Suspends when={suspended} />
      </Suspense>
    );
    const { container, rerender, unmount } = render(page(false));
    rerender(page(true));
    await microtasks();
    let acked!: Promise<unknown>;
    act(() => void (acked = broker.publishAndWait('n', 'x', { until: 'acked' })));
    expect(await isSettled(acked)).toBe(true);
    rerender(page(false));
    expect([container.textContent, owned.closed]).toEqual(['x', false]);
    rerender(page(true));
    unmount();
    await microtasks();
    expect([broker.subscribers(), owned.closed]).toEqual([[], true]);
  });
});

test('an effect that answers each message with the next does not break React', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  const hooks = createBindings(createBroker<{ n: number }>());
  function Counter() {
    const { data } = hooks.useSubscription('n', { initial: 0 });
    const publish = hooks.usePublish('n');
    useLayoutEffect(() => void (data < 200 && publish(data + 1)), [data, publish]);
    return data;
  }
  const container = document.createElement('div');
  const root = createRoot(container);
  root.render(<Counter />);
  await vi.waitFor(() => expect(container.textContent).toBe('200'), 10_000);
  root.unmount();
});

test('bindings have a context of their own, and a provider wins over their default', () => {
  const [fallback, provided] = [createBroker(), createBroker()];
  const hooks = createBindings(fallback);
  for (const [Provider, expected] of [
    [BrokerProvider, fallback],
    [hooks.BrokerProvider, provided],
  ] as const) {
    const { result } = renderHook(hooks.useBroker, {
      wrapper: ({ children }) => <Provider broker={provided}>{children}</Provider>,
    });
    expect(result.current).toBe(expected);
  }
});

describe.each(['real', 'fake'])('in a user’s test with %s timers', (timers) => {
  test.each(['event', 'act', 'async act'])(
    'a hundred updates by %s each show at once',
    async (how) => {
      if (timers === 'fake') vi.useFakeTimers();
      const broker = filled('n', [0]);
      const hooks = createBindings(broker);
      function Counter() {
        const count = hooks.useSubscription('n').data as number;
        return <button onClick={() => broker.publish('n', count + 1)}>{count}</button>;
      }
      const { container } = render(<Counter />);
      const button = screen.getByRole('button');
      for (const n of range(100)) {
        if (how === 'event') fireEvent.click(button);
        else if (how === 'act') act(() => void broker.publish('n', n + 1));
        else await act(() => broker.publishAndWait('n', n + 1, { until: 'acked' }));
        expect(container.textContent).toBe(`${n + 1}`);
      }
    },
  );
});
