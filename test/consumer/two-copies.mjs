// A bundler may give one program two copies of core. Here the broker comes from a bundled copy,
// and everything that works on it from the installed one.
import assert from 'node:assert/strict';
import { MessageChannel } from 'node:worker_threads';
import * as installed from '@belfry/core';
import { bridge, messagePort } from '@belfry/core/bridge';
import { dehydrate, hydrate } from '@belfry/core/hydration';
import { persist } from '@belfry/core/persist';
import * as inReact from '@belfry/react';
import * as inVue from '@belfry/vue';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import * as bundled from './bundled-core.js';

assert.notEqual(bundled.createBroker, installed.createBroker);
const payloads = (broker) => broker.backlog().map(({ payload }) => payload);
const broker = bundled.createBroker({ backlog: 5 });
broker.publish('cart', 'tea');
broker.publish('cart/total', 3);

// Either copy's errors are both copies' BrokerErrors.
assert.throws(() => broker.publish('*'), installed.BrokerError);
assert.throws(() => installed.createBroker().publish('*'), bundled.BrokerError);
assert.equal(new Error() instanceof installed.BrokerError, false);

// Hooks keep to `exact`, and ack once they have rendered.
const [left, right] = [document.createElement('div'), document.createElement('div')];
const ReactCart = () => inReact.useSubscription('cart', { exact: true }).data;
const root = createRoot(left);
flushSync(() =>
  root.render(createElement(inReact.BrokerProvider, { broker }, createElement(ReactCart))),
);
const app = createApp({
  setup() {
    const { data } = inVue.useSubscription('cart', { exact: true });
    return () => data.value;
  },
});
app.use(inVue.brokerPlugin, broker).mount(right);
assert.deepEqual([left.textContent, right.textContent], ['tea', 'tea']);
const { delivered } = await broker.publishAndWait('cart', 'jam', { until: 'acked' });
assert.deepEqual([left.textContent, right.textContent, delivered], ['jam', 'jam', 2]);
root.unmount();
app.unmount();

// Layers of both copies share the broker's one history, so nothing arrives twice.
const topics = 'cart';
const options = { storage: window.localStorage, key: 'app', topics };
await bundled.persist(broker, options).flush();
const peer = installed.createBroker({ backlog: 5 });
await bundled.persist(peer, options).ready;
const { port1, port2 } = new MessageChannel();
await Promise.all([
  bridge(broker, messagePort(port1), { topics }).ready,
  bridge(peer, messagePort(port2), { topics }).ready,
]);
const heard = peer.next('cart');
broker.publish('cart', 'oats');
await heard;
assert.deepEqual(payloads(peer), ['tea', 3, 'jam', 'oats']);
broker.close();
peer.close();
port1.close();

const reloaded = bundled.createBroker({ backlog: 5 });
await persist(reloaded, options).ready;
assert.deepEqual(payloads(reloaded), ['tea', 3, 'jam', 'oats']);

const page = bundled.createBroker({ backlog: 5 });
const state = dehydrate(reloaded);
hydrate(page, state);
bundled.hydrate(page, state);
assert.deepEqual(payloads(page), ['tea', 3, 'jam', 'oats']);
reloaded.close();
