import { createBroker, type Broker } from '@belfry/core';
import { bridge } from '@belfry/core/bridge';
import { describe, expect, onTestFinished, test } from 'vitest';
import { deferred } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { count, hideable, last } from './support.js';

/** A bridge whose history is in when the test says so. */
function slowBridge(broker: Broker, topic: string) {
  const history = deferred();
  const transport = { open: () => ({ send() {}, close() {}, ready: history.promise }) };
  const opened = bridge(broker, transport, { topics: [topic], onError() {} });
  onTestFinished(() => opened.close());
  return { connect: history.resolve, close: () => opened.close() };
}

const watching = (patterns?: string | string[]): Spec => ({
  connection: () => (patterns ? [patterns] : []),
});
const states = (spec: Spec) => spec.renders!.map(({ connection }) => connection!['state']);

/** `useConnectionStatus`. */
export function describeConnection(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: useConnectionStatus`, () => {
    test('is local with no layer, renders once, and is no subscriber', async () => {
      const broker = createBroker();
      const spec = watching();
      mount({ broker }, spec);
      await settle(() => broker.publish('n', 1));
      expect(spec.renders!.map(({ connection }) => connection)).toEqual([
        { state: 'local', unsent: 0, error: undefined },
      ]);
      expect(count(broker)).toBe(0);
    });

    test('follows a bridge from its opening to its close', async () => {
      const broker = createBroker();
      const spec = watching('chat');
      mount({ broker }, spec);
      let chat!: ReturnType<typeof slowBridge>;
      await settle(() => (chat = slowBridge(broker, 'chat')));
      await driver.during(async () => chat.connect());
      await settle();
      await driver.during(async () => chat.close());
      await settle();
      expect(states(spec)).toEqual(['local', 'connecting', 'connected', 'local']);
    });

    test('is the worst of the layers that carry its patterns, from its first render', async () => {
      const broker = createBroker();
      slowBridge(broker, 'chat').connect();
      slowBridge(broker, 'prices');
      await settle();
      const children = [undefined, 'chat/lobby', ['chat', 'prices'], 'cart'].map(watching);
      mount({ broker }, { children });
      await settle();
      expect(children.map(states)).toEqual([
        ['connecting'],
        ['connected'],
        ['connecting'],
        ['local'],
      ]);
    });

    test('never pairs new patterns, or a new broker, with the old state', async () => {
      const broker = createBroker();
      slowBridge(broker, 'chat');
      const spec: Spec = { connection: ({ topic }) => [[topic as string]] };
      const view = mount({ broker }, spec, { topic: 'cart' });
      await view.update({ topic: 'chat' });
      await view.update({ topic: 'chat' }, { broker: createBroker() });
      expect(states(spec)).toEqual(['local', 'connecting', 'local']);
    });

    test('is local on the server and in hydration, and then follows', async () => {
      const broker = createBroker();
      slowBridge(broker, 'chat');
      const [onServer, inBrowser] = [watching(), watching()];
      const html = await driver.renderOnServer({ broker }, onServer);
      driver.hydrate(html, { broker }, inBrowser);
      await settle();
      expect([states(onServer), states(inBrowser)]).toEqual([['local'], ['local', 'connecting']]);
    });

    test.each(driver.hidings)('is up to date after it was hidden and %s', async (hiding) => {
      const broker = createBroker();
      const chat = slowBridge(broker, 'chat');
      const spec = hideable(watching(), hiding);
      const view = mount({ broker }, spec);
      await view.update({ hidden: true });
      await driver.during(async () => chat.connect());
      await view.update({ hidden: false });
      expect(last(spec).connection).toMatchObject({ state: 'connected' });
    });
  });
}
