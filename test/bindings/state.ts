import { createBroker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import { brief, payloads, range, watched } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { collect, count, data, filled, forgiveWarnings, last, showing } from './support.js';

/** What `useSubscription` shows. */
export function describeState(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: useSubscription`, () => {
    test('shows the backlog in its first and only render, and releases on unmount', async () => {
      const broker = filled('n', [1, 2, 3]);
      const spec = showing('n', { history: 2 });
      const view = mount({ broker }, spec);
      await settle();
      expect(spec.renders).toMatchObject([{ data: 3, status: 'live', message: { id: 3 } }]);
      expect([payloads(last(spec).messages!), view.text(), count(broker)]).toEqual([
        [2, 3],
        '3',
        1,
      ]);
      view.unmount();
      expect(count(broker)).toBe(0);
    });

    test('goes from idle to waiting to live to closed', async () => {
      const broker = createBroker();
      const spec: Spec = {
        subscription: ({ id }) => [`user/${String(id)}`, { enabled: id, initial: 'none' }],
      };
      const view = mount({ broker }, spec, { id: '' });
      expect(count(broker)).toBe(0);
      await view.update({ id: 'a' });
      await settle(() => broker.publish('user/a', 'Ann'));
      await settle(broker.close);
      expect(spec.renders!.map((render) => [render.status, render.data])).toEqual([
        ['idle', 'none'],
        ['waiting', 'none'],
        ['live', 'Ann'],
        ['closed', 'Ann'],
      ]);
      expect(last(spec)).not.toHaveProperty('messages');
    });

    test('is closed by unsubscribeAll, and shows a closed broker’s backlog', async () => {
      const broker = filled('n', [1]);
      const [early, late] = [showing('n'), showing('n')];
      const view = mount({ broker }, early);
      await settle(broker.unsubscribeAll);
      await view.update({ again: true });
      expect([last(early).status, count(broker)]).toEqual(['closed', 0]);
      broker.close();
      mount({ broker }, late);
      expect(late.renders).toMatchObject([{ data: 1, status: 'closed' }]);
    });

    test('gives three equal payloads in one tick to history and reduce, in one render', async () => {
      const broker = createBroker();
      const spec = showing('n', { ...collect, history: 9 });
      mount({ broker }, spec);
      await settle(() => range(3).forEach(() => broker.publish('n', 7)));
      expect(data(spec)).toEqual([[], [7, 7, 7]]);
      expect(payloads(last(spec).messages!)).toEqual([7, 7, 7]);
    });

    test('keeps the last n in history, however many come', async () => {
      const broker = createBroker();
      const spec = showing('n', { history: 3 });
      mount({ broker }, spec);
      for (const n of range(10)) {
        await settle(() => broker.publish('n', n));
        expect(payloads(last(spec).messages!)).toEqual(range(n + 1).slice(-3));
      }
    });

    test.each([
      [{ replay: false }, ['live', 'below']],
      [{ replay: 1 }, ['old below', 'live', 'below']],
      [{ exact: true }, ['old', 'live']],
      [{ id: 'me', echo: false }, ['old below', 'below']],
      [{ filter: (text: string) => !text.includes('below') }, ['old', 'live']],
    ])('applies %j to the backlog and to live messages', async (options, expected) => {
      const broker = createBroker({ backlog: 9 });
      broker.publish('n', 'old', { sender: 'me' });
      broker.publish('n/x', 'old below');
      const spec = showing('n', { ...collect, ...options });
      mount({ broker }, spec);
      await settle(
        () => broker.publish('n', 'live', { sender: 'me' }) && broker.publish('n/x', 'below'),
      );
      expect(last(spec).data).toEqual(expected);
    });

    test('does not render while the selection is equal, and follows the props it reads', async () => {
      const broker = filled('n', [{ a: 1, b: 1 }]);
      const spec: Spec = {
        subscription: (props) => [
          'n',
          { select: (p: Record<string, number>) => p[props['field'] as string] },
        ],
      };
      const view = mount({ broker }, spec, { field: 'a' });
      await settle(() => broker.publish('n', { a: 1, b: 2 }));
      expect([data(spec), last(spec).message!.id]).toEqual([[1], 1]);
      await view.update({ field: 'b' });
      await settle(() => broker.publish('n', { a: 5, b: 2 }));
      await settle(() => broker.publish('n', { a: 5, b: 1 }));
      expect(data(spec)).toEqual([1, 2, 1]);
    });

    test('does not loop on an inline select of a fresh object, which keeps its identity', async () => {
      const broker = filled('n', [1]);
      const spec: Spec = {
        subscription: () => ['n', { select: (n: number) => ({ list: [n] }) }],
        mirrors: true,
      };
      const view = mount({ broker }, spec);
      await settle(() => broker.publish('n', 2));
      await view.update({ again: true });
      expect([...new Set(data(spec))]).toEqual([{ list: [1] }, { list: [2] }]);
    });

    test('asks `equals` whether to render', async () => {
      const broker = filled('n', [10]);
      const spec = showing('n', { equals: (a: number, b: number) => Math.abs(a - b) < 5 });
      mount({ broker }, spec);
      for (const n of [12, 14, 16]) await settle(() => broker.publish('n', n));
      expect(data(spec)).toEqual([10, 16]);
    });

    test('reports a reducer that throws, and skips that message, replayed or live', async () => {
      const { broker, failures } = watched({ backlog: 9 });
      for (const text of ['1', 'old']) broker.publish('n', text);
      const spec = showing('n', {
        id: 'sum',
        initial: 0,
        reduce: (sum: number, text: string) => sum + JSON.parse(text),
      });
      mount({ broker }, spec);
      await settle(() => ['live', '2'].map((text) => broker.publish('n', text)));
      expect(data(spec)).toEqual([1, 3]);
      expect(brief(failures)).toEqual(
        ['old', 'live'].map((text) => ['handler', text, 'sum', true]),
      );
    });

    test('builds its state again when resetKey changes', async () => {
      const broker = filled('n', [1, 2, 3]);
      const spec: Spec = {
        subscription: (props) => [
          'n',
          {
            ...collect,
            filter: (n: number) => n >= (props['min'] as number),
            resetKey: [props['min']],
          },
        ],
      };
      const view = mount({ broker }, spec, { min: 3 });
      await view.update({ min: 2 });
      expect([data(spec), count(broker)]).toEqual([[[3], [2, 3]], 1]);
    });

    test('never shows topic A’s data under topic B, nor the old broker’s under the new', async () => {
      const broker = filled('a', ['A']);
      const other = filled('b', ['other B']);
      const spec: Spec = { subscription: ({ topic }) => [topic as string] };
      const view = mount({ broker }, spec, { topic: 'a' });
      await view.update({ topic: 'b' });
      await settle(() => broker.publish('a', 'late A'));
      expect(broker.topics()).toEqual(['b']);
      await view.update({ topic: 'b' }, { broker: other });
      expect(spec.renders!.map((render) => [render.props['topic'], render.data])).toEqual([
        ['a', 'A'],
        ['b', undefined],
        ['b', 'other B'],
      ]);
      expect([count(broker), count(other), broker.closed]).toEqual([0, 1, false]);
    });

    test('does not resubscribe for an inline array with the same contents', async () => {
      const broker = createBroker();
      const view = mount(
        { broker },
        { subscription: ({ first }) => [[String(first).trim(), 'b']] },
        { first: 'a' },
      );
      const [before] = broker.subscribers();
      await view.update({ first: 'a ' });
      expect([count(broker), before!.closed]).toEqual([1, false]);
    });

    test('rebuilds after a restore that matches, and ignores clearBacklog', async () => {
      const broker = filled('n', [3]);
      const [matching, other, live] = [
        showing('n', collect),
        showing('other'),
        showing('n', { replay: false }),
      ];
      mount({ broker }, { children: [matching, other, live] });
      await settle(() => broker.restore(filled('n', [1, 2]).snapshot()));
      await settle(() => broker.clearBacklog());
      await settle(() => broker.restore(filled('elsewhere', [0]).snapshot()));
      expect([data(matching), data(other), data(live)]).toEqual([
        [[3], [1, 2, 3]],
        [undefined],
        [undefined],
      ]);
    });

    test('may share an id, and `to` reaches them all', async () => {
      const broker = createBroker();
      const specs = [showing('n', { id: 'x' }), showing('n', { id: 'x' }), showing('n')];
      mount({ broker }, { children: specs });
      await settle(() => broker.publish('n', 1, { to: 'x' }));
      expect(specs.map((spec) => last(spec).data)).toEqual([1, 1, undefined]);
    });

    test.each([
      ['frame', 16],
      [100, 100],
    ])(
      'with throttle %s renders once in that time, and folds every message',
      async (throttle, ms) => {
        vi.useFakeTimers();
        const broker = createBroker();
        const spec = showing('n', { ...collect, throttle });
        const view = mount({ broker }, spec);
        for (const n of range(4)) {
          await settle(() => broker.publish('n', n));
          await settle(() => vi.advanceTimersByTime(ms / 2));
        }
        expect(data(spec)).toEqual([[], [0, 1], [0, 1, 2, 3]]);
        broker.publish('n', 4);
        view.unmount();
        expect(vi.getTimerCount()).toBe(0);
      },
    );

    test.each<[string, Spec, string]>([
      [
        'select with reduce',
        showing('n', { ...collect, select: String }),
        'select or reduce, not both',
      ],
      ['a negative history', showing('n', { history: -1 }), 'history -1'],
      ['an unknown throttle', showing('n', { throttle: 'fast' }), '"frame"'],
      ['an empty segment', showing('user/'), 'escapeSegment'],
      ['no handler', { listener: () => ['n', undefined as never] }, 'a function'],
    ])('refuses %s', (_, spec, text) => {
      const broker = createBroker();
      expect(() => mount({ broker }, spec)).toThrow(text);
      expect(count(broker)).toBe(0);
      forgiveWarnings();
    });
  });
}
