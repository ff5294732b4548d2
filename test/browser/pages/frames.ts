// Both halves of the iframe recipe in docs/bridges.md.
import { createBroker } from '@belfry/core';
import { bridge, messagePort, type Bridge } from '@belfry/core/bridge';

export { messagePort };
export const broker = createBroker({ backlog: 9 });
export const kept = () => broker.backlog().map(({ payload }) => payload);
export let offers = 0;
addEventListener('message', () => offers++);

export function embed(url: string, origin: string) {
  const frame = document.createElement('iframe');
  let current: Bridge | undefined;
  addEventListener('message', ({ source, origin: from, data, ports: [port] }) => {
    if (source !== frame.contentWindow || from !== origin || data !== 'belfry' || !port) return;
    void current?.close();
    current = bridge(broker, messagePort(port), { topics: ['cart'] });
  });
  frame.src = url;
  document.body.append(frame);
}

export function joinParent(origin: string) {
  const { port1, port2 } = new MessageChannel();
  parent.postMessage('belfry', origin, [port2]);
  bridge(broker, messagePort(port1), { topics: ['cart'] });
}
