import { createBroker } from '@belfry/core';
import { source } from '@belfry/core/source';
import { brokerPlugin, useSubscription } from '@belfry/vue';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createApp, createSSRApp, h, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp(create: typeof createApp) {
  const log: string[] = [];
  const id = ref(1);
  const broker = createBroker({ backlog: 1 });
  source(broker, 'room/*', ({ topic, signal }) => {
    log.push(`join ${topic}`);
    signal.addEventListener('abort', () => log.push(`leave ${topic}`));
    broker.publish(topic, `welcome to ${topic}`);
  });
  const app = create({
    setup() {
      const { data } = useSubscription(() => `room/${id.value}`);
      return () => h('p', data.value as string);
    },
  });
  return { app: app.use(brokerPlugin, broker), id, log };
}

it('starts a source on mount, follows a ref, and lets go after unmounting', async () => {
  const { app, id, log } = setUp(createApp);
  const root = document.createElement('div');
  app.mount(root);
  await vi.advanceTimersByTimeAsync(5000);
  expect(root.textContent).toBe('welcome to room/1');
  id.value = 2;
  await vi.advanceTimersByTimeAsync(1001);
  expect(root.textContent).toBe('welcome to room/2');
  app.unmount();
  await vi.advanceTimersByTimeAsync(1000);
  expect(log).toEqual(['join room/1', 'join room/2', 'leave room/1', 'leave room/2']);
});

it('starts no source in a server render', async () => {
  const { app, log } = setUp(createSSRApp);
  expect(await renderToString(app)).toBe('<p></p>');
  await vi.advanceTimersByTimeAsync(5000);
  expect(log).toEqual([]);
});
