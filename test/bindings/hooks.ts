import { createBroker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import { range, sleep } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { ACKED, count, filled, forgiveWarnings, last, showing } from './support.js';

/** The other hooks, and the provider. */
export function describeHooks(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: useListener and usePublish`, () => {
    test('render 0 times in 1,000 publishes', async () => {
      const broker = filled('n', ['old']);
      const handler = vi.fn();
      const spec: Spec = { listener: () => ['n', handler], publisher: ['n'] };
      const view = mount({ broker }, spec);
      await settle(() => range(1000).forEach((n) => spec.publishes![0]!(n)));
      expect([spec.renders!.length, handler.mock.calls.length]).toEqual([1, 1000]);
      view.unmount();
      expect(count(broker)).toBe(0);
    });

    test('the newest handler is called without resubscribing, and publish is stable', async () => {
      const broker = createBroker();
      const heard: unknown[] = [];
      const spec: Spec = {
        listener: (props) => ['n', () => heard.push(props['label'])],
        publisher: ['n'],
      };
      const view = mount({ broker }, spec, { label: 'old' });
      const [before] = broker.subscribers();
      await view.update({ label: 'new' });
      broker.publish('n');
      expect([heard, before!.closed, new Set(spec.publishes).size]).toEqual([['new'], false, 1]);
    });

    test('a listener replays if asked, before live messages, and takes core’s options', async () => {
      const broker = filled('n', [1, 2]);
      const [heard, once]: [unknown[], unknown[]] = [[], []];
      const children: Spec[] = [
        { onMount: ({ publish }) => publish('n', 3) },
        { listener: () => ['n', (n) => heard.push(n), { replay: true }] },
        { listener: () => ['n', (n) => once.push(n), { once: true }] },
        { listener: () => ['n', (n) => once.push(n), { enabled: false }] },
      ];
      const view = mount({ broker }, { children });
      await view.update({ again: true });
      broker.publish('n', 4);
      expect([heard, once, count(broker)]).toEqual([[1, 2, 3, 4], [3], 1]);
    });

    test('a listener’s promise is its ack', async () => {
      const broker = createBroker();
      let saved = false;
      mount({ broker }, { listener: () => ['save', () => sleep(1).then(() => (saved = true))] });
      await broker.publishAndWait('save', undefined, ACKED);
      expect(saved).toBe(true);
    });

    test('publish takes a topic, a sender and options', async () => {
      const broker = createBroker({ backlog: 9 });
      const [bound, free]: [Spec, Spec] = [{ publisher: [0, { sender: 'me' }] }, { publisher: [] }];
      mount({ broker }, { children: [bound, free] });
      bound.publishes![0]!('a');
      await bound.publishes![0]!.andWait('b', { sender: 'other' });
      free.publishes![0]!('n', 'c');
      expect(
        await free.publishes![0]!.andWait('n', 'd', { requireSubscriber: true }),
      ).toMatchObject({ ok: false });
      expect(
        broker.backlog().map(({ topic, payload, sender }) => [topic, payload, sender]),
      ).toEqual([
        [0, 'a', 'me'],
        [0, 'b', 'other'],
        ['n', 'c', undefined],
      ]);
    });
  });

  describe(`${name}: BrokerProvider`, () => {
    test('is needed, and the error says so', () => {
      expect(() => mount(undefined, showing('n'))).toThrow(
        expect.objectContaining({
          code: 'no-provider',
          message: expect.stringContaining('<BrokerProvider>'),
        }),
      );
      expect(() => mount({ broker: undefined as never }, {})).toThrow('either a broker or options');
      forgiveWarnings();
    });

    test('with options owns one broker, and closes it on unmount', async () => {
      const spec = showing('n');
      const view = mount({ options: { backlog: 1 } }, spec);
      const broker = spec.broker!;
      await view.update({}, { options: { backlog: 1 } });
      await settle(() => broker.publish('n', 1));
      expect([view.text(), spec.broker === broker, broker.closed]).toEqual(['1', true, false]);
      view.unmount();
      expect(broker.closed).toBe(true);
    });

    test('arms the signal and the idle timeout on mount, and never on the server', async () => {
      vi.useFakeTimers();
      await driver.renderOnServer({ options: { idleTimeout: 50 } }, {});
      expect(vi.getTimerCount()).toBe(0);
      const controller = new AbortController();
      const [idle, signalled] = [showing('n'), showing('n')];
      mount({ options: { idleTimeout: 50 } }, idle);
      mount({ options: { signal: controller.signal } }, signalled);
      await settle();
      await settle(() => vi.advanceTimersByTime(50));
      expect([last(idle).status, last(signalled).status]).toEqual(['closed', 'waiting']);
      await settle(() => controller.abort());
      expect(last(signalled).status).toBe('closed');
    });
  });
}
