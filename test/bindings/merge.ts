import { createBroker, type BrokerOptions } from '@belfry/core';
import { bridge, type Link, type Transport } from '@belfry/core/bridge';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { payloads, range } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { collect, data, filled, hideable, last, showing, sum } from './support.js';

/** What hooks show of a history that several brokers share. */
export function describeMerge(name: string, driver: Driver) {
  const { mount, settle } = driver;

  /** Two tabs, whose frames wait until the test lets them across. */
  function tabs(options: BrokerOptions) {
    const [here, there] = [createBroker(options), createBroker(options)];
    onTestFinished(() => [here, there].forEach((broker) => broker.close()));
    const links = new Set<Link>();
    const waiting: (() => void)[] = [];
    const transport: Transport = {
      open(link) {
        links.add(link);
        return {
          send(frame) {
            const copy = structuredClone(frame);
            for (const other of links) if (other !== link) waiting.push(() => other.receive(copy));
          },
          close: () => void links.delete(link),
        };
      },
    };
    async function cross() {
      do await settle(() => waiting.splice(0).forEach((deliver) => deliver()));
      while (waiting.length);
    }
    async function join() {
      for (const broker of [here, there]) bridge(broker, transport, { topics: ['n'] });
      await cross();
      await settle(() => vi.advanceTimersByTime(1000));
      await cross();
    }
    /** Publishes later than all before it, by the clock. */
    const say = (broker: typeof here, payload: unknown, topic = 'n') =>
      settle(() => (vi.advanceTimersByTime(10), broker.publish(topic, payload)));
    return { here, there, join, cross, say };
  }

  describe(`${name}: after a merge`, () => {
    beforeEach(() => void vi.useFakeTimers());

    test.each([1, 9])(
      'both tabs show the later of two values, with backlog %i',
      async (backlog) => {
        const { here, there, join, cross, say } = tabs({ backlog });
        const [mine, theirs] = [showing('n'), showing('n')];
        mount({ broker: here }, mine);
        mount({ broker: there }, theirs);
        await join();
        await say(there, 'dark');
        await say(here, 'light');
        await cross();
        expect([data(mine), data(theirs)]).toEqual([
          [undefined, 'light'],
          [undefined, 'dark', 'light'],
        ]);
        expect(last(mine).message!.payload).toBe('light');
      },
    );

    test('messages, byTopic and a reduce follow the order, and a listener hears by arrival', async () => {
      const { here, there, join, cross, say } = tabs({ backlog: 9 });
      const heard: unknown[] = [];
      const spec: Spec = {
        ...showing('n', { ...collect, history: 3, byTopic: true }),
        listener: () => ['n', (n) => heard.push(n)],
      };
      mount({ broker: here }, spec);
      await join();
      for (const n of range(4)) await say(n % 2 ? here : there, n);
      await cross();
      const { data: folded, messages, byTopic } = last(spec);
      expect([folded, payloads(messages!), byTopic!.get('n')!.payload, heard]).toEqual([
        [0, 1, 2, 3],
        [1, 2, 3],
        3,
        [1, 3, 0, 2],
      ]);
    });

    test('history that is newer than what a hook shows takes its place', async () => {
      const { here, there, join, say } = tabs({ backlog: 1 });
      const view = mount({ broker: here }, showing('n'));
      // A broker stamps its messages once it has a bridge.
      const nowhere: Transport = { open: () => ({ send() {}, close() {} }) };
      for (const broker of [here, there]) bridge(broker, nowhere, { topics: ['n'] });
      await say(here, 'packed');
      await say(there, 'shipped');
      await join();
      expect(view.text()).toBe('"shipped"');
    });

    test('a tab that joins never lowers a sum', async () => {
      const { here, there, join, say } = tabs({ backlog: 2 });
      const spec = showing('n', sum);
      await say(there, 0, 'n/theirs');
      mount({ broker: here }, spec);
      await settle(() => range(10).forEach(() => here.publish('n/mine', 1)));
      await join();
      expect([here.backlog().length, [...new Set(data(spec))]]).toEqual([3, [0, 10]]);
    });

    test('a late live message is folded on top, where the backlog no longer holds the rest', async () => {
      const { here, there, join, cross, say } = tabs({ backlog: 2 });
      const spec = showing('n', collect);
      mount({ broker: here }, spec);
      await join();
      await say(there, 'late');
      for (const n of range(3)) await say(here, n);
      await cross();
      expect(last(spec).data).toEqual([0, 1, 2, 'late']);
    });

    test.each(driver.hidings)('a hook that was hidden and %s shows that order', async (hiding) => {
      const { here, there, join, cross, say } = tabs({ backlog: 9 });
      const children = [showing('n'), showing('n', collect)];
      const view = mount({ broker: here }, hideable({ children }, hiding));
      await join();
      await say(there, 1);
      await say(here, 2);
      await view.update({ hidden: true });
      await cross();
      await view.update({ hidden: false });
      expect(view.text()).toBe('2[1,2]');
    });

    test('only a listener with replay "always" hears history that comes after it', async () => {
      const { here, there, join, cross, say } = tabs({ backlog: 9 });
      const [always, once]: [unknown[], unknown[]] = [[], []];
      const children: Spec[] = [
        { listener: () => ['n', (n) => always.push(n), { replay: 'always' }] },
        { listener: () => ['n', (n) => once.push(n), { replay: true }] },
      ];
      await say(there, 'saved');
      const view = mount({ broker: here }, { children });
      await join();
      await view.update({ again: true });
      await say(there, 'live');
      await cross();
      expect([always, once]).toEqual([['saved', 'live'], ['live']]);
    });
  });

  describe(`${name}: a listener with replay "always"`, () => {
    const listening = (heard: unknown[]): Spec => ({
      listener: () => ['n', (n) => heard.push(n), { replay: 'always' }],
    });

    test('hears no history older than what it has heard on that topic', async () => {
      const broker = filled('n/a', ['a']);
      const heard: unknown[] = [];
      mount({ broker }, { ...listening(heard), strict: true });
      await settle();
      await settle(() => broker.restore(filled('n/a', ['older a']).snapshot()));
      await settle(() => broker.restore(filled('n/b', ['b']).snapshot()));
      expect(heard).toEqual(['a', 'b']);
    });

    test.each(driver.hidings)('hears once what came while it was hidden and %s', async (hiding) => {
      const broker = filled('n/a', ['a']);
      const heard: unknown[] = [];
      const view = mount({ broker }, hideable(listening(heard), hiding));
      await settle();
      await view.update({ hidden: true });
      await settle(() => broker.restore(filled('n/a', ['older a']).snapshot()));
      await settle(() => broker.restore(filled('n/b', ['b']).snapshot()));
      for (const hidden of [false, true, false]) await view.update({ hidden });
      expect(heard).toEqual(['a', 'b']);
    });
  });
}
