import { createBroker, type Broker } from '@belfry/core';
import { describe, expect, test } from 'vitest';
import { collectable } from '../support/collectable.js';
import { payloads, range, watched } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { ACKED, collect, count, last, showing } from './support.js';

/** What holds while components come and go. */
export function describeLifecycle(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: while components come and go`, () => {
    test('a child may publish in its cleanup while its owning provider unmounts', async () => {
      const [accepted, heard]: [boolean[], unknown[]] = [[], []];
      const child: Spec = { onUnmount: ({ publish }) => accepted.push(publish('n', 'goodbye')) };
      const view = mount({ options: {} }, { children: [child] });
      await settle();
      child.broker!.subscribe('n', (text) => heard.push(text));
      await settle(() => view.unmount());
      expect([accepted, heard, child.broker!.closed]).toEqual([[true], ['goodbye'], true]);
    });

    test.each(['subscribe', 'unsubscribe'])(
      'an observer may publish on %s, to a mounted hook and to a listener',
      async (type) => {
        const broker = createBroker();
        const heard: unknown[] = [];
        const log: Spec = {
          ...showing('log', collect),
          listener: () => ['log', (text) => heard.push(text)],
        };
        const guests = [showing('room'), { listener: () => ['room', () => {}] } as Spec];
        const view = mount(
          { broker },
          { children: (_, { open }) => [log, ...(open ? guests : [])] },
        );
        await settle();
        broker.observe((event) => event.type === type && void broker.publish('log', type));
        await view.update({ open: true });
        await view.update({ open: false });
        expect([last(log).data, heard]).toEqual([
          [type, type],
          [type, type],
        ]);
      },
    );

    test('useListener(from, usePublish(to)) forwards the payload, and nothing else', async () => {
      const { broker, failures } = watched({ backlog: 9 });
      mount({ broker }, { forwards: ['a', 'b'] });
      await settle();
      broker.publish('a', 1);
      const { ok } = await broker.publishAndWait('a', 2, { ...ACKED, sender: 'ann' });
      const forwarded = broker.backlog('b');
      expect([ok, failures, payloads(forwarded)]).toEqual([true, [], [1, 2]]);
      expect(forwarded.map(({ sender }) => sender)).toEqual([undefined, undefined]);
    });

    test.each([{}, { history: 2 }, { select: Object }, collect, { byTopic: true }])(
      'an unmount and a clear leave no payload alive, with %o',
      async (options) => {
        const { track, alive } = collectable();
        const broker: Broker = createBroker({ backlog: 9 });
        let spec: Spec | undefined = {
          ...showing('n', options),
          listener: () => ['n', () => {}],
          publisher: ['n'],
        };
        const view = mount({ broker }, { children: () => (spec ? [spec] : []) });
        for (const n of range(3)) await settle(() => spec!.publishes![0]!(track({ n })));
        spec.renders!.length = 0;
        spec = undefined;
        // React holds a removed child until its parent has rendered twice more.
        for (const round of range(3)) await view.update({ round });
        broker.clearBacklog();
        expect([await alive(), count(broker)]).toEqual([0, 0]);
      },
    );
  });
}
