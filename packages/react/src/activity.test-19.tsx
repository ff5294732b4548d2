import type { Broker } from '@belfry/core';
import { BrokerProvider, createBindings, useBroker } from '@belfry/react';
import { act, cleanup, render } from '@testing-library/react';
import { Activity, type ReactNode } from 'react';
import { afterEach, expect, test } from 'vitest';
import { filled, forbidWarnings } from '../../../test/bindings/support.js';
import { microtasks } from '../../../test/support/helpers.js';

forbidWarnings();
afterEach(cleanup);

async function mountActivity(children: ReactNode, first: 'visible' | 'hidden') {
  const view = render(<Activity mode={first}>{children}</Activity>);
  await act(microtasks);
  async function setMode(mode: 'visible' | 'hidden') {
    view.rerender(<Activity mode={mode}>{children}</Activity>);
    await act(microtasks);
  }
  return { ...view, setMode };
}

test.each(['visible', 'hidden'] as const)(
  'an Activity that starts %s catches up from the backlog when shown',
  async (first) => {
    const broker = filled('n', [1], { backlog: 2 });
    const hooks = createBindings(broker);
    const [replayed, live]: [unknown[], unknown[]] = [[], []];
    function Reader() {
      hooks.useListener('n', (n) => replayed.push(n), { replay: true });
      hooks.useListener('n', (n) => live.push(n));
      return hooks.useSubscription('n', { initial: '', reduce: (text, n) => text + String(n) })
        .data;
    }
    const { container, setMode } = await mountActivity(<Reader />, first);
    if (first === 'visible') await setMode('hidden');
    expect(broker.subscribers()).toEqual([]);
    for (const n of [2, 3, 4]) broker.publish('n', n);
    await setMode('visible');
    expect(container.textContent, '2 has left the backlog').toBe('134');
    act(() => void broker.publish('n', 5));
    expect([container.textContent, replayed, live]).toEqual(['1345', [1, 3, 4, 5], [5]]);
  },
);

test('an owned broker lives through a hidden Activity, and closes if that unmounts', async () => {
  let broker!: Broker;
  function Reader() {
    broker = useBroker();
    return null;
  }
  const { setMode, unmount } = await mountActivity(
    <BrokerProvider options={{}}>
      <Reader />
    </BrokerProvider>,
    'visible',
  );
  await setMode('hidden');
  expect(broker.closed).toBe(false);
  unmount();
  await microtasks();
  expect(broker.closed).toBe(true);
});
