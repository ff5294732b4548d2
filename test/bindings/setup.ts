import { createBroker, type Broker } from '@belfry/core';
import { describe, expect, test, vi } from 'vitest';
import type { Driver, Spec } from './driver.js';
import { collect, filled, forgiveWarnings, showing } from './support.js';

/** A `setup` that notes each run and each cleanup, with the name of its broker. */
function logged(names = new Map<Broker, string>()) {
  const log: string[] = [];
  const setup = (broker: Broker) => {
    const name = names.get(broker) ?? 'own';
    log.push(`set up ${name}`);
    return () => void log.push(`clean up ${name}${broker.closed ? ', too late' : ''}`);
  };
  return { log, setup };
}

/** The provider's `setup`. */
export function describeSetup(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: a provider’s setup`, () => {
    describe.each([false, true])('with strict %s', (strict) => {
      test.each(['own', 'borrowed'])(
        'runs once for its %s broker, and is cleaned up',
        async (kind) => {
          const broker = createBroker();
          const { log, setup } = logged(new Map([[broker, 'borrowed']]));
          const provided = kind === 'own' ? { options: {} } : { broker };
          const view = mount({ ...provided, setup }, { strict });
          await settle();
          await view.update({ again: true });
          expect(log).toEqual([`set up ${kind}`]);
          await settle(() => view.unmount());
          expect(log).toEqual([`set up ${kind}`, `clean up ${kind}`]);
        },
      );
    });

    test('does not run again for an inline function', async () => {
      const broker = createBroker();
      const { log, setup } = logged();
      const view = mount({ broker, setup: (given) => setup(given) }, {});
      await view.update({}, { broker, setup: (given) => setup(given) });
      expect(log).toEqual(['set up own']);
    });

    test('follows the provider’s broker', async () => {
      const [first, second] = [createBroker(), createBroker()];
      const { log, setup } = logged(new Map([first, second].map((each, n) => [each, `${n}`])));
      const view = mount({ broker: first, setup }, {});
      await settle();
      await view.update({}, { broker: second, setup });
      await view.update({}, { options: {}, setup });
      await view.update({}, { broker: first, setup });
      expect(log).toEqual([
        ...['0', '1', 'own'].flatMap((each) => [`set up ${each}`, `clean up ${each}`]),
        'set up 0',
      ]);
    });

    test('never runs on the server, and what it restores follows hydration', async () => {
      const setup = vi.fn((broker: Broker) => broker.restore(filled('n', ['saved']).snapshot()));
      const provided = { options: { backlog: 9 }, setup };
      const html = await driver.renderOnServer(provided, showing('n', collect));
      expect(setup).not.toHaveBeenCalled();
      const view = driver.hydrate(html, provided, showing('n', collect));
      await settle();
      expect([view.text(), setup.mock.calls.length]).toEqual(['["saved"]', 1]);
    });

    test('is in place for what children publish as they mount and unmount', async () => {
      const seen: unknown[] = [];
      const setup = (broker: Broker) =>
        broker.observe(
          (event) => event.type === 'publish' && void seen.push(event.message.payload),
        );
      const child: Spec = {
        onMount: ({ publish }) => publish('n', 'hello'),
        onUnmount: ({ publish }) => publish('n', 'goodbye'),
      };
      const view = mount({ options: {}, setup }, { children: [child] });
      await settle();
      await settle(() => view.unmount());
      expect(seen).toEqual(['hello', 'goodbye']);
    });

    test('may publish to the hooks below it, and need not return a cleanup', async () => {
      const setup = (broker: Broker) => void broker.publish('n', 'ready');
      const view = mount({ options: {}, setup }, showing('n'));
      await settle();
      expect(view.text()).toBe('"ready"');
      await settle(() => view.unmount());
    });

    test('must be a function', () => {
      expect(() => mount({ options: {}, setup: 'persist' as never }, {})).toThrow('setup');
      forgiveWarnings();
    });
  });
}
