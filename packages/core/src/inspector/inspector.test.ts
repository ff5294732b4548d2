// @vitest-environment jsdom
import { createBroker } from '@belfry/core';
import { mountInspector } from '@belfry/core/inspector';
import { expect, test, vi } from 'vitest';

test('the inspector mounts in a user’s jsdom tests, and leaves nothing behind', () => {
  vi.useFakeTimers();
  const broker = createBroker();
  const remove = mountInspector(broker);
  broker.publish('chat', 'hello');
  vi.advanceTimersByTime(250);
  expect(document.body.firstElementChild!.shadowRoot!.textContent).toContain('"hello"');
  remove();
  expect([document.body.innerHTML, vi.getTimerCount()]).toEqual(['', 0]);
  vi.useRealTimers();
});
