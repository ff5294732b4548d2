import { createBroker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import { isSettled, range, sleep } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { ACKED, collect, filled, hideable, last, showing } from './support.js';

/** When messages reach the screen, and when they are acked. */
export function describeTiming(name: string, driver: Driver) {
  const { mount, settle, during } = driver;

  describe(`${name}: no gap`, () => {
    test('what a child or an earlier sibling publishes on mount reaches every hook', async () => {
      const broker = createBroker();
      const heard: unknown[] = [];
      const sibling = showing('n', collect);
      const parent: Spec = {
        ...showing('n', collect),
        listener: () => ['n', (payload) => heard.push(payload)],
        children: [{ onMount: ({ publish }) => publish('n', 'hello') }, sibling],
      };
      mount({ broker }, parent);
      await settle();
      expect([last(parent).data, last(sibling).data, heard]).toEqual([
        ['hello'],
        ['hello'],
        ['hello'],
      ]);
    });

    test.each(driver.hidings)(
      'a throttled message outlasts being hidden and %s',
      async (hiding) => {
        vi.useFakeTimers();
        const broker = createBroker();
        const text: Spec['text'] = ({ data, status }) => `${String(data)} ${status}`;
        const view = mount(
          { broker },
          hideable({ ...showing('n', { throttle: 10 }), text }, hiding),
        );
        await settle(() => broker.publish('n', 1));
        await view.update({ hidden: true });
        await view.update({ hidden: false });
        await settle(() => vi.advanceTimersByTime(10));
        expect(view.text()).toBe('1 live');
      },
    );

    test.each(driver.bursts)(
      'a loop of publishes awaited until %s, with an effect that sets state, breaks nothing',
      async (until) => {
        const broker = createBroker();
        const view = mount({ broker }, { ...showing('n'), mirrors: true });
        await during(async () => {
          for (const n of range(300)) await broker.publishAndWait('n', n, { until });
          await sleep(5);
        });
        await settle();
        expect(view.text()).toBe('299');
      },
    );
  });

  describe(`${name}: acked means on screen`, () => {
    test.each([undefined, 'frame', 20])('with throttle %s', async (throttle) => {
      vi.useFakeTimers();
      const broker = createBroker();
      const view = mount({ broker }, { children: [showing('n', { throttle }), showing('n')] });
      for (const n of range(3)) {
        let seen!: Promise<unknown>;
        await settle(() => {
          broker.publish('n', 'before');
          seen = broker
            .publishAndWait('n', n, ACKED)
            .then(({ delivered }) => [delivered, view.text()]);
        });
        while (!(await isSettled(seen))) await settle(() => vi.advanceTimersByTime(8));
        expect(await seen).toEqual([2, `${n}${n}`]);
      }
    });

    test('at once if nothing changed, the page is hidden, or the component unmounts', async () => {
      vi.useFakeTimers();
      const broker = filled('n', [1]);
      const view = mount({ broker }, showing('n', { select: Math.sign, throttle: 1000 }));
      await settle();
      expect(await isSettled(broker.publishAndWait('n', 2, ACKED))).toBe(true);

      const pending = broker.publishAndWait('n', -1, ACKED);
      expect(await isSettled(pending)).toBe(false);
      const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
      await settle(() => document.dispatchEvent(new Event('visibilitychange')));
      expect(await isSettled(pending)).toBe(true);
      expect(await isSettled(broker.publishAndWait('n', 1, ACKED))).toBe(true);

      hidden.mockReturnValue(false);
      const unmounted = broker.publishAndWait('n', 0, ACKED);
      view.unmount();
      expect(await unmounted).toEqual({ ok: true, delivered: 1, failures: [] });
    });

    test('a drain waits for the screen', async () => {
      const broker = createBroker();
      const view = mount({ broker }, showing('n'));
      let seen!: Promise<unknown>;
      await settle(() => {
        range(3).forEach((n) => broker.publish('n', n));
        seen = broker.drain().then(({ drained }) => [drained, view.text()]);
      });
      expect(await seen).toEqual([true, '2']);
    });
  });
}
