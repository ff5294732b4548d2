import { createBroker } from '@belfry/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { payloads } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { collect, data, filled, hideable, last, showing, sum } from './support.js';

const EVERYWHERE = { everywhere: true } as const;
const BACKLOGS = [0, 9];
const rows = (spec: Spec) =>
  [...last(spec).byTopic!].map(([topic, { payload }]) => `${String(topic)}=${String(payload)}`);

/** Live lists, and messages that leave them. */
export function describeRemoval(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: byTopic`, () => {
    test('has each topic’s latest message, in order of first appearance', async () => {
      const broker = createBroker({ backlog: 9 });
      for (const [n, id] of ['b', 'a', 'b'].entries()) broker.publish(`todo/${id}`, n);
      const [spec, without] = [showing('todo', { byTopic: true }), showing('todo')];
      mount({ broker }, { children: [spec, without] });
      expect(rows(spec)).toEqual(['todo/b=2', 'todo/a=1']);
      await settle(() => broker.publish('todo/c', 3) && broker.publish('todo/a', 4));
      expect(rows(spec)).toEqual(['todo/b=2', 'todo/a=4', 'todo/c=3']);
      expect(last(without)).not.toHaveProperty('byTopic');
    });

    test('is a new map for each change, and leaves the old one as it was', async () => {
      const broker = filled('todo/a', [1]);
      const spec = showing('todo', { byTopic: true });
      const view = mount({ broker }, spec);
      const before = last(spec).byTopic!;
      await view.update({ again: true });
      expect(last(spec).byTopic).toBe(before);
      await settle(() => broker.publish('todo/b', 2));
      expect([before.size, last(spec).byTopic!.size]).toEqual([1, 2]);
    });

    test('renders a new topic whose selection is equal, and leaves out what the filter does', async () => {
      const broker = createBroker();
      const spec = showing('todo', { byTopic: true, select: () => 0, filter: Boolean });
      mount({ broker }, spec);
      for (const [n, id] of ['a', 'b', 'c'].entries())
        await settle(() => broker.publish(`todo/${id}`, n));
      expect(rows(spec)).toEqual(['todo/b=1', 'todo/c=2']);
    });

    test('has one row for a topic, with its leading slash or without', async () => {
      const broker = createBroker();
      const spec = showing('todo', { byTopic: true });
      mount({ broker }, spec);
      await settle(() => broker.publish('todo/a', 1) && broker.publish('/todo/a', 2));
      expect(payloads([...last(spec).byTopic!.values()])).toEqual([2]);
    });

    test('is empty while disabled, and is rendered on the server', async () => {
      const broker = filled('todo/a', ['milk']);
      const text: Spec['text'] = ({ byTopic }) => `${byTopic!.size} rows`;
      const list = (enabled: boolean) => ({ ...showing('todo', { byTopic: true, enabled }), text });
      expect(mount({ broker }, list(false)).text()).toBe('0 rows');
      expect(await driver.renderOnServer({ broker }, list(true))).toContain('1 rows');
    });
  });

  describe(`${name}: a clear everywhere`, () => {
    test.each(BACKLOGS)('takes a hook back to its start, with backlog %i', async (backlog) => {
      const broker = createBroker({ backlog });
      const user = showing('user', { initial: 'nobody', history: 2, byTopic: true });
      const selected = showing('user', { initial: 'none', select: String, equals: () => true });
      const [total, other] = [showing('user', collect), showing('theme')];
      mount({ broker }, { children: [user, selected, total, other] });
      await settle(() => broker.publish('user', 'Ann') && broker.publish('theme', 'dark'));
      await settle(() => broker.clearBacklog('user', EVERYWHERE));
      expect(last(user)).toMatchObject({
        data: 'nobody',
        message: undefined,
        status: 'waiting',
        messages: [],
        byTopic: new Map(),
      });
      expect([last(selected).data, last(total).data]).toEqual(['none', []]);
      expect(data(other)).toEqual([undefined, 'dark']);
      await settle(() => broker.publish('user', 'Bob'));
      expect([last(user).data, last(total).data]).toEqual(['Bob', ['Bob']]);
    });

    test.each(BACKLOGS)('removes one row and leaves the rest, with backlog %i', async (backlog) => {
      const broker = createBroker({ backlog });
      const spec = showing('todo', { history: 9, byTopic: true });
      mount({ broker }, spec);
      await settle(() => ['a', 'b', 'c'].forEach((id) => broker.publish(`todo/${id}`, id)));
      await settle(() => broker.clearBacklog('todo/c', EVERYWHERE));
      expect([last(spec).data, payloads(last(spec).messages!)]).toEqual(['b', ['a', 'b']]);
      await settle(() => broker.clearBacklog('todo/a', EVERYWHERE));
      await settle(() => broker.publish('todo/a', 'again'));
      expect(rows(spec)).toEqual(['todo/b=b', 'todo/a=again']);
    });

    test('starts a reduce again from what is left, and shows the message before', async () => {
      const broker = createBroker({ backlog: 9 });
      const [total, latest] = [showing('cart', sum), showing('cart')];
      mount({ broker }, { children: [total, latest] });
      await settle(() => [1, 20, 300].forEach((n) => broker.publish(`cart/${n}`, n)));
      await settle(() => broker.clearBacklog('cart/300', EVERYWHERE));
      expect([data(total), data(latest)]).toEqual([
        [0, 321, 21],
        [undefined, 300, 20],
      ]);
    });

    test('brings nothing from before its mount to a hook without replay', async () => {
      const broker = filled('n/old', ['old']);
      const children = [{}, collect].map((options) => showing('n', { ...options, replay: false }));
      const view = mount({ broker }, { children });
      await settle(() => broker.publish('n/live', 'live'));
      await settle(() => broker.clearBacklog('n/live', EVERYWHERE));
      expect(view.text()).toBe('[]');
    });

    test('reaches what a plain clear left on screen, with no patterns too', async () => {
      const broker = filled('user', ['Ann']);
      const view = mount({ broker }, { children: [showing('user'), showing('user', collect)] });
      await settle(() => broker.clearBacklog());
      expect(view.text()).toBe('"Ann"["Ann"]');
      await settle(() => broker.clearBacklog(undefined, EVERYWHERE));
      expect(view.text()).toBe('[]');
    });

    describe.each(driver.hidings)('reaches a hook that is hidden and %s', (hiding) => {
      test.each(BACKLOGS)('before it is seen again, with backlog %i', async (backlog) => {
        const broker = createBroker({ backlog });
        const children = [showing('user'), showing('user', collect), showing('theme')];
        const commits: string[] = [];
        // Vue puts the old DOM back, and corrects it in the same flush: nothing can paint between.
        const onCommit = () => queueMicrotask(() => commits.push(view.text()));
        const view = mount({ broker }, hideable({ children, onCommit }, hiding));
        await settle(() => broker.publish('user', 'Ann') && broker.publish('theme', 'dark'));
        await view.update({ hidden: true });
        await settle(() => broker.clearBacklog('user', EVERYWHERE));
        commits.length = 0;
        await view.update({ hidden: false });
        expect([view.text(), commits.filter((text) => text.includes('Ann'))]).toEqual([
          '[]"dark"',
          [],
        ]);
      });
    });
  });

  describe(`${name}: past maxAge`, () => {
    beforeEach(() => void vi.useFakeTimers());
    const wait = (ms: number) => settle(() => vi.advanceTimersByTime(ms));

    test.each(BACKLOGS)('a message leaves all but a reduce, with backlog %i', async (backlog) => {
      const broker = createBroker({ backlog, maxAge: { typing: 3000 } });
      const spec = showing('typing', { initial: 'nobody', history: 9, byTopic: true });
      const [total, other] = [showing('typing', collect), showing('theme')];
      mount({ broker }, { children: [spec, total, other] });
      await settle(() => broker.publish('typing/ann', 1) && broker.publish('theme', 'dark'));
      await wait(2000);
      await settle(() => broker.publish('typing/bob', 2));
      await wait(999);
      expect(rows(spec)).toEqual(['typing/ann=1', 'typing/bob=2']);
      await wait(2);
      expect([rows(spec), payloads(last(spec).messages!)]).toEqual([['typing/bob=2'], [2]]);
      await wait(2000);
      expect(last(spec)).toMatchObject({ data: 'nobody', message: undefined, messages: [] });
      expect([rows(spec), last(total).data, last(other).data]).toEqual([[], [1, 2], 'dark']);
    });

    test.each([0, 1])(
      'a topic stays for as long as it is renewed, with backlog %i',
      async (backlog) => {
        const broker = createBroker({ backlog, maxAge: 3000 });
        const spec = showing('here', { byTopic: true });
        mount({ broker }, spec);
        for (const n of [1, 2, 3]) {
          await settle(() => broker.publish('here/ann', n));
          await wait(2000);
          expect(rows(spec)).toEqual([`here/ann=${n}`]);
        }
        await wait(1001);
        expect(rows(spec)).toEqual([]);
      },
    );

    test('a message leaves a hook that kept it longer than the backlog did', async () => {
      const broker = createBroker({ backlog: 1, maxAge: 3000 });
      const spec = showing('n', { history: 9 });
      mount({ broker }, spec);
      await settle(() => broker.publish('n', 1));
      await wait(2000);
      await settle(() => broker.publish('n', 2));
      await wait(1001);
      expect(payloads(last(spec).messages!)).toEqual([2]);
    });

    test('age counts from the publish, not the mount, and an unmount leaves no timer', async () => {
      const broker = filled('n', [1], { maxAge: 3000 });
      await wait(2000);
      const view = mount({ broker }, showing('n'));
      await wait(1001);
      expect(view.text()).toBe('');
      await settle(() => broker.publish('n', 2));
      await settle(() => view.unmount());
      broker.close();
      expect(vi.getTimerCount()).toBe(0);
    });

    describe.each(driver.hidings)('a message leaves a hook that is hidden and %s', (hiding) => {
      test.each(BACKLOGS)('with backlog %i', async (backlog) => {
        const broker = createBroker({ backlog, maxAge: 3000 });
        const spec = hideable(showing('typing', { byTopic: true }), hiding);
        const view = mount({ broker }, spec);
        await settle(() => broker.publish('typing/ann', 1));
        await wait(2000);
        await settle(() => broker.publish('typing/bob', 2));
        await view.update({ hidden: true });
        await wait(1001);
        await view.update({ hidden: false });
        expect(rows(spec)).toEqual(['typing/bob=2']);
        await wait(2000);
        expect([rows(spec), view.text()]).toEqual([[], '']);
      });
    });
  });
}
