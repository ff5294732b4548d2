import { createBroker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import { payloads, range } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { collect, data, filled, hideable, last, showing, sum } from './support.js';

const older = (topic: string, ...values: unknown[]) => filled(topic, values).snapshot();

/** A hook never loses what it has folded. */
export function describeFold(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: equals only spares renders`, () => {
    const near = (a: number, b: number) => Math.abs(a - b) <= 100;

    test.each(['live', 'replayed'])('a reduce sums 1,000 %s chunks of 10', async (how) => {
      const broker = createBroker({ backlog: 1000 });
      const send = () => range(1000).forEach(() => broker.publish('n', 10));
      const spec = showing('n', { ...sum, equals: near });
      if (how === 'replayed') send();
      mount({ broker }, spec);
      if (how === 'live') await settle(send);
      expect(last(spec).data).toBeGreaterThanOrEqual(9900);
      await settle(() => broker.publish('n', 1000));
      expect(last(spec).data).toBe(11_000);
    });

    test('a render for another reason does not set the sum back', async () => {
      const broker = filled('n', [10]);
      const spec: Spec = {
        subscription: () => [
          'n',
          { ...sum, reduce: (a: number, b: number) => a + b, equals: near },
        ],
      };
      const view = mount({ broker }, spec);
      for (const round of range(5)) {
        await settle(() => broker.publish('n', 10));
        await view.update({ round });
      }
      await settle(() => broker.publish('n', 1000));
      expect(last(spec).data).toBe(1060);
    });

    test('history still has the messages that were equal', async () => {
      const broker = createBroker();
      const spec = showing('n', { history: 3, equals: () => true });
      mount({ broker }, spec);
      for (const n of range(4)) await settle(() => broker.publish('n', n));
      expect(payloads(last(spec).messages!)).toEqual([1, 2, 3]);
    });
  });

  describe(`${name}: a restore`, () => {
    test.each([{}, { replay: 1 }, { throttle: 5 }, { history: 2 }])(
      'leaves a sum that the backlog no longer holds as it is, with %o',
      async (options) => {
        vi.useFakeTimers();
        const broker = createBroker({ backlog: 2 });
        const spec = showing('n', { ...sum, ...options });
        mount({ broker }, spec);
        await settle(() => range(10).forEach(() => broker.publish('n/live', 1)));
        await settle(() => broker.restore(older('n/saved', 100)));
        await settle(() => broker.publish('n/live', 1));
        await settle(() => vi.advanceTimersByTime(5));
        expect(last(spec).data).toBe(11);
        expect(data(spec).filter((total) => total !== 0 && (total as number) < 10)).toEqual([]);
      },
    );

    test('never cuts a sum down to `replay`, where the backlog holds all of it', async () => {
      const broker = createBroker({ backlog: 99 });
      const spec = showing('n', { ...sum, replay: 1 });
      mount({ broker }, spec);
      await settle(() => range(10).forEach(() => broker.publish('n', 1)));
      await settle(() => broker.restore(older('n', 0)));
      expect(last(spec).data).toBe(10);
    });

    test('does not drop what a reduce got through `to`, or before a plain clear', async () => {
      const broker = createBroker({ backlog: 9 });
      const [direct, cleared] = [showing('a', { ...collect, id: 'me' }), showing('b', collect)];
      mount({ broker }, { children: [direct, cleared] });
      await settle(() => broker.publish('a', 'mine', { to: 'me' }) && broker.publish('b', 'live'));
      await settle(() => broker.clearBacklog('b'));
      await settle(() => ['a', 'b'].forEach((topic) => broker.restore(older(topic, 'old'))));
      expect([last(direct).data, last(cleared).data]).toEqual([['mine'], ['live']]);
    });

    test('goes behind a live message that is not kept', async () => {
      const broker = createBroker({ backlog: { 'status/saved': 1 } });
      const [latest, listed] = [showing('status'), showing('status', { history: 3 })];
      mount({ broker }, { children: [latest, listed] });
      await settle(() => broker.publish('status/live', 'live'));
      await settle(() => broker.restore(older('status/saved', 'saved')));
      expect([data(latest), last(latest).message!.topic]).toEqual([
        [undefined, 'live'],
        'status/live',
      ]);
      expect(payloads(last(listed).messages!)).toEqual(['saved', 'live']);
    });

    test.each(driver.hidings)('loses nothing of a hook that is hidden and %s', async (hiding) => {
      const broker = createBroker({ backlog: 2 });
      const spec = hideable(showing('n', sum), hiding);
      const view = mount({ broker }, spec);
      await settle(() => range(10).forEach(() => broker.publish('n/live', 1)));
      await view.update({ hidden: true });
      await settle(() => broker.restore(older('n/saved', 100)));
      await settle(() => broker.publish('n/live', 1));
      await view.update({ hidden: false });
      expect(view.text()).toBe('11');
    });
  });

  test.each([1, 10])(
    `${name}: 200 hooks with replay 1 read little of a backlog of 10,000 on %i topics`,
    async (topics) => {
      const broker = createBroker({ backlog: 10_000 });
      for (const n of range(10_000)) broker.publish(`n/${n % topics}`, n);
      let filtered = 0;
      const filter = () => ++filtered > 0;
      const children = range(200).map(() => showing('n', { ...collect, replay: 1, filter }));
      const { sort } = Array.prototype;
      let longestSort = 0;
      // oxlint-disable-next-line no-extend-native -- a spy would itself keep every array
      Array.prototype.sort = function (this: unknown[], compare) {
        longestSort = Math.max(longestSort, this.length);
        return sort.call(this, compare);
      };
      try {
        mount({ broker }, { children });
        await settle();
      } finally {
        // oxlint-disable-next-line no-extend-native
        Array.prototype.sort = sort;
      }
      expect(last(children[199]!).data).toEqual([9999]);
      // Each topic's newest message is looked at.
      expect(filtered).toBeLessThanOrEqual(200 * topics * 2);
      expect(longestSort).toBeLessThan(1000);
    },
  );
}
