import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { reactIsIdle } from '../../../test/bindings/react-idle.js';
import { ACKED, forbidWarnings } from '../../../test/bindings/support.js';
import { range, watched } from '../../../test/support/helpers.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

forbidWarnings();
afterEach(cleanup);

test.each([null, 0])('user-event with delay %s types a to z into a bound input', async (delay) => {
  const hooks = createBindings(createBroker<{ text: string }>());
  function Input() {
    const { data } = hooks.useSubscription('text', { initial: '' });
    const publish = hooks.usePublish('text');
    return <input value={data} onChange={(event) => publish(event.target.value)} />;
  }
  render(<Input />);
  await userEvent.setup({ delay }).type(screen.getByRole('textbox'), ALPHABET);
  expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe(ALPHABET);
});

describe('with fake timers and no MessageChannel, as in Jest’s jsdom', () => {
  let bindings: typeof import('@belfry/react');
  let core: typeof import('@belfry/core');

  test.each(['a test', 'the next test'])('%s renders each of 26 async acts', async (which) => {
    vi.stubGlobal('MessageChannel', undefined);
    vi.useFakeTimers();
    if (which === 'a test' || !bindings) {
      vi.resetModules();
      [bindings, core] = [await import('@belfry/react'), await import('@belfry/core')];
    }
    const broker = core.createBroker<{ n: number }>();
    const hooks = bindings.createBindings(broker);
    const Count = () => hooks.useSubscription('n').data;
    const { container } = render(<Count />);
    for (const n of range(26)) {
      await act(async () => void broker.publish('n', n));
      expect(container.textContent).toBe(`${n}`);
    }
  });
});

describe('on the real scheduler', () => {
  beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false));

  function start() {
    const { broker, failures } = watched({ backlog: 1 });
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    onTestFinished(() => (root.unmount(), container.remove()));
    const show = (element: ReactNode) => flushSync(() => root.render(element));
    return { broker, failures, container, show, hooks: createBindings(broker) };
  }

  test('each of 100 publishes in flushSync is on screen when that returns', () => {
    const { broker, container, show, hooks } = start();
    const Count = () => hooks.useSubscription('n').data as number;
    show(<Count />);
    for (const n of range(100)) {
      flushSync(() => broker.publish('n', n));
      expect(container.textContent).toBe(`${n}`);
    }
  });

  test('a controlled input has each keystroke when its event ends, in a burst too', async () => {
    const { broker, container, show, hooks } = start();
    function Input() {
      hooks.useSubscription('n');
      const { data } = hooks.useSubscription('text', { initial: '' });
      const publish = hooks.usePublish('text');
      return <input value={data as string} onChange={(event) => publish(event.target.value)} />;
    }
    show(<Input />);
    await reactIsIdle();
    const input = container.querySelector('input')!;
    for (const letter of ALPHABET) {
      for (const n of range(10)) await broker.publishAndWait('n', n);
      // Past React's own setter, as a browser does it.
      Reflect.set(HTMLInputElement.prototype, 'value', input.value + letter, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    expect(input.value).toBe(ALPHABET);
  });

  test.each(
    ['mounts', 'renders for its props'].flatMap((what) => [30, 100].map((at) => ({ what, at }))),
  )(
    'a hook that $what after $at messages of a burst shows what the others do',
    async ({ what, at }) => {
      const { broker, container, show, hooks } = start();
      const commits = new Set<string>();
      function Cell() {
        const { data } = hooks.useSubscription('n');
        useLayoutEffect(() => void commits.add(container.textContent));
        return `[${String(data)}]`;
      }
      const first = <Cell />;
      const page = (round: number) => (
        <>
          {first}
          {(round > 0 || what !== 'mounts') && <Cell />}
        </>
      );
      show(page(0));
      await reactIsIdle();
      for (const n of range(120)) {
        await broker.publishAndWait('n', n);
        if (n === at) show(page(1));
      }
      await reactIsIdle();
      expect([...commits].filter((text) => !/^(\[\w+\])\1?$/.test(text))).toEqual([]);
      expect(container.textContent).toBe('[119][119]');
    },
  );

  test.each([useEffect, useLayoutEffect])(
    '600 publishes awaited until acked, beside a timer and an effect that sets state, all arrive',
    async (useAnyEffect) => {
      const { broker, failures, container, show, hooks } = start();
      function Mirror() {
        const { data } = hooks.useSubscription('n');
        const [copy, setCopy] = useState<unknown>();
        useAnyEffect(() => setCopy(data), [data]);
        return `${String(data)} ${String(copy)}`;
      }
      show(<Mirror />);
      const timer = setInterval(() => {}, 1);
      onTestFinished(() => clearInterval(timer));
      const stale: number[] = [];
      for (const n of range(600)) {
        await broker.publishAndWait('n', n, ACKED);
        if (!container.textContent.startsWith(`${n} `)) stale.push(n);
      }
      await reactIsIdle();
      expect([container.textContent, stale, failures]).toEqual(['599 599', [], []]);
    },
  );

  describe.each(['received', 'acked'] as const)('300 publishes awaited until %s', (until) => {
    test.each([2, 6])('pass through a chain of %i effects that set state', async (depth) => {
      const { broker, failures, container, show, hooks } = start();
      function Link({ value, left }: { value: unknown; left: number }): ReactNode {
        const [copy, setCopy] = useState<unknown>();
        // oxlint-disable-next-line react/set-state-in-effect -- this is what breaks React in a burst
        useEffect(() => setCopy(value), [value]);
        return left > 1 ? <Link value={copy} left={left - 1} /> : String(copy);
      }
      const Chain = () => <Link value={hooks.useSubscription('n').data} left={depth} />;
      show(<Chain />);
      for (const n of range(300)) await broker.publishAndWait('n', n, { until });
      for (let link = 0; link < depth; link++) await reactIsIdle();
      expect([container.textContent, failures]).toEqual(['299', []]);
    });

    test('reach rows that each message mounts anew', async () => {
      const { broker, failures, container, show, hooks } = start();
      function Row() {
        const { data } = hooks.useSubscription('n');
        const [copy, setCopy] = useState<unknown>();
        // oxlint-disable-next-line react/set-state-in-effect
        useEffect(() => setCopy(data), [data]);
        return String(copy);
      }
      const List = () => <Row key={String(hooks.useSubscription('n').data)} />;
      show(<List />);
      for (const n of range(300)) await broker.publishAndWait('n', n, { until });
      await reactIsIdle();
      expect([container.textContent, failures]).toEqual(['299', []]);
    });
  });

  test('an observer may set state when a hook subscribes and unsubscribes', async () => {
    const { broker, container, show, hooks } = start();
    const Reader = () => (hooks.useSubscription('n'), null);
    function Count({ children }: { children?: ReactNode }) {
      const [count, setCount] = useState(0);
      useEffect(() => broker.observe(() => setCount(broker.subscribers().length)), []);
      return [count, children];
    }
    const counts: string[] = [];
    for (const child of [null, <Reader key="reader" />, null]) {
      show(<Count>{child}</Count>);
      await reactIsIdle();
      counts.push(container.textContent);
    }
    expect(counts).toEqual(['0', '1', '0']);
  });
});
