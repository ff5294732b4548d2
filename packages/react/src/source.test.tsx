import { createBroker, type Broker } from '@belfry/core';
import { source } from '@belfry/core/source';
import { BrokerProvider, useSubscription } from '@belfry/react';
import { act, cleanup, render } from '@testing-library/react';
import { StrictMode, useLayoutEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers();
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const pass = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));

function rooms(log: string[], onStart = () => {}) {
  const broker = createBroker({ backlog: 1 });
  source(broker, 'room/*', ({ topic, signal }) => {
    log.push(`join ${topic}`);
    signal.addEventListener('abort', () => log.push(`leave ${topic}`));
    broker.publish(topic, `welcome to ${topic}`);
    onStart();
  });
  return broker;
}

function Room({ id }: { id: number }) {
  return <p>{useSubscription(`room/${id}`).data as string}</p>;
}

const app = (broker: Broker, ...ids: number[]) => (
  <StrictMode>
    <BrokerProvider broker={broker}>
      {ids.map((id, n) => (
        <Room key={n} id={id} />
      ))}
    </BrokerProvider>
  </StrictMode>
);

it('starts a source once under StrictMode, follows props, and lets go after unmounting', async () => {
  const log: string[] = [];
  const broker = rooms(log);
  const { container, rerender, unmount } = render(app(broker, 1, 1));
  await pass(5000);
  expect(container.textContent).toBe('welcome to room/1welcome to room/1');
  rerender(app(broker));
  await pass(500);
  rerender(app(broker, 1));
  await pass(5000);
  expect(log).toEqual(['join room/1']);
  rerender(app(broker, 2));
  await pass(1000);
  unmount();
  await pass(1000);
  expect(log).toEqual(['join room/1', 'join room/2', 'leave room/1', 'leave room/2']);
});

it('starts a source after the commit, where it may set state', async () => {
  const logged = vi.spyOn(console, 'error');
  const log: string[] = [];
  function Page() {
    const [starts, setStarts] = useState(0);
    const [broker] = useState(() => rooms(log, () => setStarts((n) => n + 1)));
    useLayoutEffect(() => void log.push('layout'), []);
    return (
      <BrokerProvider broker={broker}>
        {starts} <Room id={1} />
      </BrokerProvider>
    );
  }
  const { container } = render(<Page />);
  await pass(0);
  expect([log, container.textContent]).toEqual([['layout', 'join room/1'], '1 welcome to room/1']);
  expect(logged).not.toHaveBeenCalled();
});

it('starts no source in a server render', async () => {
  const log: string[] = [];
  expect(renderToString(app(rooms(log), 1))).toBe('<p></p>');
  await pass(5000);
  expect(log).toEqual([]);
});
