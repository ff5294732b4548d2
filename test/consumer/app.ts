// A user's program. scripts/packages/check.ts compiles and runs it against the installed packages.
import assert from 'node:assert/strict';
import { createBroker } from '@belfry/core';
import { bridge, broadcastChannel } from '@belfry/core/bridge';
import { connect } from '@belfry/core/client';
import { dehydrate } from '@belfry/core/hydration';
import { mountInspector } from '@belfry/core/inspector';
import { nats } from '@belfry/core/nats';
import { persist } from '@belfry/core/persist';
import { serve } from '@belfry/core/server';
import { source } from '@belfry/core/source';
import * as inReact from '@belfry/react';
import * as inVue from '@belfry/vue';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { createApp } from 'vue';

interface Topics {
  'chat/message': { text: string };
}

declare module '@belfry/core' {
  interface Register {
    topics: Topics;
  }
}

const broker = createBroker<Topics>({ backlog: { chat: 10 } });
broker.publish('chat/message', { text: 'early' });

function ReactChat() {
  // @ts-expect-error Register reaches the hooks, so a wrong topic does not compile
  inReact.usePublish('chat/mesage');
  return inReact.useSubscription('chat').data?.text;
}

const VueChat = {
  setup() {
    // @ts-expect-error Register reaches the composables too
    inVue.usePublish('chat/mesage');
    const { data } = inVue.useSubscription('chat');
    return () => data.value?.text;
  },
};

const [left, right] = [document.createElement('div'), document.createElement('div')];
const root = createRoot(left);
flushSync(() =>
  root.render(createElement(inReact.BrokerProvider, { broker }, createElement(ReactChat))),
);
const app = createApp(VueChat).use(inVue.brokerPlugin, broker);
app.mount(right);
assert.deepEqual(
  [left.textContent, right.textContent, broker.subscribers().length],
  ['early', 'early', 2],
);

await broker.publishAndWait('chat/message', { text: 'live' }, { until: 'acked' });
assert.deepEqual([left.textContent, right.textContent], ['live', 'live']);
root.unmount();
app.unmount();
assert.equal(broker.subscribers().length, 0);

persist(broker, { storage: window.localStorage, key: 'app', topics: 'chat' });
bridge(broker, broadcastChannel('app'), { topics: 'chat' });
broker.close();
assert.match(window.localStorage.getItem('app')!, /early.*live/);
assert.deepEqual([typeof nats, typeof mountInspector], ['function', 'function']);

// A source on a server feeds a browser, with the endpoint standing in for the network.
const [server, browser] = [createBroker<Topics>({ backlog: 1 }), createBroker<Topics>()];
const endpoint = serve(server, { authorize: () => ({ read: ['chat'] }) });
const arrived = browser.next('chat');
await connect(browser, 'http://localhost/feed', {
  topics: 'chat',
  fetch: (url, init) => endpoint.fetch(new Request(url, init)),
}).ready;
source(server, 'chat', () => void server.publish('chat/message', { text: 'served' }));
server.subscribe('chat', () => {});
assert.equal((await arrived).payload.text, 'served');

// The React binding reaches core's hydration entry, however it was installed.
const page = createBroker<Topics>({ backlog: 1 });
const boundary = createElement(
  inReact.HydrationBoundary,
  { state: dehydrate(server) },
  createElement(ReactChat),
);
const html = renderToString(createElement(inReact.BrokerProvider, { broker: page }, boundary));
assert.equal(html, 'served');
browser.close();
await endpoint.close();
server.close();
