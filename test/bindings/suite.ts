import { createBroker, type Broker, type BrokerOptions } from '@belfry/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { brief, isSettled, payloads, range, sleep, watched } from '../helpers.js';
import type { Driver, Spec } from './driver.js';

const ACKED = { until: 'acked' } as const;
const collect = { initial: [], reduce: (all: unknown[], payload: unknown) => [...all, payload] };

export function filled(topic: string, values: unknown[], options: BrokerOptions = {}) {
  const broker = createBroker({ backlog: 9, ...options });
  for (const value of values) broker.publish(topic, value);
  return broker;
}

export const showing = (patterns: string | string[], options = {}): Spec => ({
  subscription: () => [patterns, options],
});
const data = (spec: Spec) => spec.renders!.map((render) => render.data);
const last = (spec: Spec) => spec.renders!.at(-1)!;
const count = (broker: Broker) => broker.subscribers().length;

/** Fails a test in which the framework warns, unless the test expects it and clears the spy. */
export function forbidWarnings() {
  beforeEach(() => {
    for (const level of ['error', 'warn'] as const)
      vi.spyOn(console, level).mockImplementation(() => {});
  });
  afterEach(() => {
    vi.useRealTimers();
    expect([...vi.mocked(console.error).mock.calls, ...vi.mocked(console.warn).mock.calls]).toEqual(
      [],
    );
  });
}

export function forgiveWarnings() {
  vi.mocked(console.error).mockClear();
  vi.mocked(console.warn).mockClear();
}

/** The behaviour that React and Vue share. */
export function describeBindings(name: string, driver: Driver) {
  const { mount, settle, during } = driver;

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
        subscription: ({ id }) => [`user/${String(id)}`, { enabled: !!id, initial: 'none' }],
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

  describe(`${name}: on the server`, () => {
    test('1,000 renders leave no subscriber, and requests share nothing', async () => {
      const handler = vi.fn();
      const page = (): Spec => ({
        ...showing('n'),
        listener: () => ['n', handler, { replay: true }],
      });
      const brokers = range(1000).map((n) => filled('n', [`request ${n}.`]));
      const pages = await Promise.all(
        brokers.map((broker) => driver.renderOnServer({ broker }, page())),
      );
      expect(pages.every((html, n) => html.includes(`request ${n}.`))).toBe(true);
      expect([brokers.flatMap((broker) => broker.subscribers()), handler.mock.calls]).toEqual([
        [],
        [],
      ]);
    });

    test('the current backlog is rendered, not the starting snapshot', async () => {
      const broker = filled('n', ['newer'], { snapshot: filled('n', ['older']).snapshot() });
      expect(await driver.renderOnServer({ broker }, showing('n'))).toContain('newer');
    });

    test.each([[[1, 2]], [[]]])(
      'a publish before hydration of %j causes no mismatch, and then shows',
      async (values) => {
        const server = filled('n', values);
        const html = await driver.renderOnServer({ broker: server }, showing('n', collect));
        const broker = filled('n', [3], { snapshot: server.snapshot() });
        const spec = showing('n', collect);
        const view = driver.hydrate(html, { broker }, spec);
        await settle();
        expect([data(spec), view.text()]).toEqual([
          [values, [...values, 3]],
          JSON.stringify([...values, 3]),
        ]);
      },
    );

    test.each(['snapshot', 'backlog'])(
      'hydration from a %s with no news renders once',
      async (from) => {
        const server = filled('n', [1]);
        const html = await driver.renderOnServer({ broker: server }, showing('n'));
        const broker =
          from === 'backlog' ? filled('n', [1]) : filled('n', [], { snapshot: server.snapshot() });
        const spec = showing('n');
        driver.hydrate(html, { broker }, spec);
        await settle();
        expect([data(spec), count(broker)]).toEqual([[1], 1]);
      },
    );
  });
}
