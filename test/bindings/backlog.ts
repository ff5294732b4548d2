import { createBroker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import { payloads, range, watched } from '../support/helpers.js';
import type { Driver } from './driver.js';
import { filled, last, showing, sum } from './support.js';

/** What a hook makes of messages that it finds in the backlog. */
export function describeBacklog(name: string, { mount, settle, renderOnServer }: Driver) {
  describe(`${name}: a hook that mounts on a backlog`, () => {
    const versions = [1, 5, ...range(40).map(() => 4), 2, 3];

    test.each([
      ['select', { select: (n: number) => n > 1 }, true],
      ['equals', { equals: (a: number, b: number) => b <= a }, 5],
      ['reduce', { initial: 0, reduce: (most: number, n: number) => Math.max(most, n) }, 5],
    ])('shows under %s what one shows that has heard it all', async (_, options, shown) => {
      const broker = createBroker({ backlog: 99 });
      const [early, late] = [showing('n', options), showing('n', options)];
      mount({ broker }, early);
      await settle(() => versions.forEach((n) => broker.publish('n', n)));
      mount({ broker }, late);
      const results = [early, late].map((spec) => [last(spec).data, last(spec).message?.id]);
      expect(results).toEqual(range(2).map(() => [shown, 2]));
    });

    test('shows no equal message that has expired and is not swept yet', () => {
      vi.useFakeTimers({ toFake: ['Date'] });
      const broker = filled('n', [1], { maxAge: 60_000 });
      vi.setSystemTime(Date.now() + 40_000);
      broker.publish('n', 2);
      vi.setSystemTime(Date.now() + 40_000);
      const spec = showing('n', { select: Boolean });
      mount({ broker }, spec);
      expect(spec.renders!.map(({ message }) => message?.payload)).toEqual([2]);
    });

    test('survives a message that expires between two looks at the clock', async () => {
      let now = 0;
      for (const before of range(12)) {
        const clock = vi.spyOn(Date, 'now').mockImplementation(() => now);
        const broker = filled('n', [1, 2], { maxAge: 60_000 });
        now += 60_000 - before;
        clock.mockImplementation(() => now++);
        const spec = showing('n', { select: Boolean, initial: false });
        expect(await renderOnServer({ broker }, spec)).toMatch(/true|false/);
        broker.close();
      }
    });

    test('renders an equal selection once, as message after message expires', async () => {
      vi.useFakeTimers();
      const broker = createBroker({ backlog: 99, maxAge: 1000 });
      const beat = () => (vi.advanceTimersByTime(20), broker.publish('n', 1));
      range(45).forEach(beat);
      const spec = showing('n', { select: Boolean });
      mount({ broker }, spec);
      for (const _ of range(40)) await settle(beat);
      expect(spec.renders!.length).toBeLessThanOrEqual(2);
    });

    test('looks past a message that it cannot select from', () => {
      const spec = showing('n', { select: (text: string) => JSON.parse(text) });
      mount({ broker: filled('n', ['1', 'bad', '1']) }, spec);
      expect(last(spec).message?.id).toBe(1);
    });

    test('reports a filter that throws once', () => {
      const { broker, failures } = watched({ backlog: 9 });
      for (const text of ['1', '2', 'bad']) broker.publish('n', text);
      const view = mount(
        { broker },
        showing('n', { select: Number, filter: (text: string) => JSON.parse(text) }),
      );
      expect([view.text(), failures.length]).toEqual(['2', 1]);
    });
  });

  test(`${name}: history that a reduce has left out still fills the place of what expires`, async () => {
    vi.useFakeTimers();
    const broker = createBroker({ backlog: 9, maxAge: 1000 });
    const spec = showing('n', { ...sum, byTopic: true });
    mount({ broker }, spec);
    for (const n of [1, 2])
      await settle(() => (broker.publish('n', n), vi.advanceTimersByTime(600)));
    await settle(() => broker.restore(filled('n', [30]).snapshot()));
    await settle(() => vi.advanceTimersByTime(600));
    expect([last(spec).data, payloads([...last(spec).byTopic!.values()])]).toEqual([3, [30]]);
  });
}
