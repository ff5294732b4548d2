import { createBroker, type Broker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import { payloads, range, watched } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { data, filled, last, showing } from './support.js';

const EVERYWHERE = { everywhere: true };
const sum = { initial: 0, reduce: (total: number, n: number) => total + n };

/** Where a hook meets inline values, unrelated clears, spies and fakes. */
export function describeEdges(name: string, { mount, settle }: Driver) {
  describe(`${name}: a select`, () => {
    test('with an inline initial keeps one data until a message comes', async () => {
      const spec: Spec = { subscription: () => ['n', { select: (n: number) => [n], initial: [] }] };
      const view = mount({ broker: createBroker() }, spec);
      for (const round of range(2)) await view.update({ round });
      expect(new Set(data(spec)).size).toBe(1);
    });

    test('follows a prop that only a later, equal message made it read', async () => {
      const broker = filled('online', [[]]);
      const spec: Spec = {
        subscription: (props) => [
          'online',
          { select: (all: string[]) => all.some((id) => id === props['id']) },
        ],
      };
      const view = mount({ broker }, spec, { id: 'ann' });
      await settle(() => broker.publish('online', ['bob']));
      await view.update({ id: 'bob' });
      expect(last(spec).data).toBe(true);
    });

    test('that orders an object’s keys by a prop shows the new order', async () => {
      const spec: Spec = {
        subscription: (props) => [
          'n',
          { select: () => (props['up'] ? { a: 1, b: 1 } : { b: 1, a: 1 }) },
        ],
      };
      const view = mount({ broker: filled('n', [0]) }, spec, { up: true });
      await view.update({ up: false });
      expect(view.text()).toBe('{"b":1,"a":1}');
    });
  });

  describe(`${name}: a clear everywhere that takes nothing of a hook’s`, () => {
    test('leaves its sum, though its pattern matches', async () => {
      const broker = createBroker({ backlog: 2 });
      const view = mount({ broker }, showing('cart', sum));
      await settle(() => range(10).forEach(() => broker.publish('cart/add', 1)));
      await settle(() => broker.clearBacklog('cart/coupon', EVERYWHERE));
      expect(view.text()).toBe('10');
    });

    test('brings back no message that it had skipped', async () => {
      const { broker } = watched({ backlog: 9 });
      const reduce = (total: number, text: string) => total + JSON.parse(text);
      const spec = showing('n', { initial: 0, reduce, history: 9 });
      mount({ broker }, spec);
      await settle(() => ['1', 'bad'].forEach((text) => broker.publish('n', text)));
      await settle(() => broker.clearBacklog('other', EVERYWHERE));
      expect(payloads(last(spec).messages!)).toEqual(['1']);
    });
  });

  describe(`${name}: a broker of a test’s making`, () => {
    test('may wrap subscribe, and pass on its three arguments', async () => {
      const real = createBroker({ backlog: 9 });
      const subscribe = vi.fn((patterns, handler, options) =>
        real.subscribe(patterns, handler, options),
      );
      const broker = { ...real, subscribe } as Broker;
      const specs = [showing('n', { id: 'shared' }), showing('n', { id: 'shared' })];
      const view = mount({ broker }, { children: specs });
      await settle(() => real.restore(filled('n', [1]).snapshot()));
      expect([view.text(), subscribe.mock.calls.length]).toEqual(['11', 2]);
      await settle(real.close);
      expect(last(specs[0]!).status).toBe('closed');
    });

    test.each([1, 0])('may be a fake that needs the topic, and replays the id %s unasked', (id) => {
      const kept = [{ id, topic: 'n', payload: 2 }];
      const backlog = (topic: string) => kept.filter((each) => topic.startsWith(each.topic));
      function subscribe(topic: string, handler: (...args: unknown[]) => void) {
        for (const message of backlog(topic)) handler(message.payload, message);
        return { closed: false, unsubscribe() {} };
      }
      const broker = { subscribe, backlog, closed: false } as never;
      expect(mount({ broker }, showing('n', sum)).text()).toBe('2');
    });

    test('may forward to a real one, whose restore then shows', async () => {
      const real = createBroker({ backlog: 9 });
      const broker = Object.fromEntries(Object.entries(real)) as never;
      const view = mount({ broker }, showing('n'));
      await settle(() => real.restore(filled('n', [1]).snapshot()));
      expect(view.text()).toBe('1');
    });

    test('may be a fake, whatever ids it gives', async () => {
      const subscribe = vi.fn<(...args: unknown[]) => object>(() => ({
        closed: false,
        unsubscribe() {},
      }));
      const backlog = () => [{ id: 0, topic: 'n', payload: 1 }];
      const view = mount(
        { broker: { subscribe, backlog, closed: false } as never },
        showing('n', sum),
      );
      const handler = subscribe.mock.calls[0]![1] as (...args: unknown[]) => void;
      await settle(() => handler(2, { id: 0, topic: 'n', payload: 2 }));
      expect(view.text()).toBe('3');
    });
  });
}
