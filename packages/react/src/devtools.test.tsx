import { createBroker } from '@belfry/core';
import { createBindings } from '@belfry/react';
import { act, cleanup, render } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';

/** DevTools calls each formatter that a component's last render gave to `useDebugValue`. */
const labels = vi.hoisted(() => [] as (() => unknown)[]);
vi.mock('react', async (load) => ({
  ...(await load<object>()),
  useDebugValue: (value: unknown, format = (each: unknown) => each) =>
    labels.push(() => format(value)),
}));

afterEach(cleanup);

test("DevTools is told each hook's patterns and value", () => {
  const broker = createBroker({ backlog: 1 });
  const { useSubscription, useListener } = createBindings(broker);
  function Cart() {
    useSubscription(['cart', 'wishes']);
    useListener('toast', () => {});
    return null;
  }
  render(<Cart />);
  labels.length = 0;
  act(() => void broker.publish('cart', 3));
  expect(labels.map((label) => label())).toMatchObject([
    { patterns: ['cart', 'wishes'], data: 3, status: 'live' },
    'toast',
  ]);
});

test('the provider and its context have the names that DevTools shows', () => {
  const { BrokerProvider } = createBindings();
  const { container } = render(
    <BrokerProvider options={{}}>
      <p />
    </BrokerProvider>,
  );
  const [, fiber] = Object.entries(container.firstChild!).find(([key]) => key.includes('Fiber'))!;
  const { type, return: owner } = fiber.return;
  expect([(type._context ?? type).displayName, owner.type.name]).toEqual([
    'Broker',
    'BrokerProvider',
  ]);
});
