import { describe, expect, test, vi } from 'vitest';
import { range } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { collect, count, data, filled, showing } from './support.js';

/** Server rendering and hydration. */
export function describeServer(name: string, driver: Driver) {
  const { settle } = driver;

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
