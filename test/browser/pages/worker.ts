import { createBroker } from '@belfry/core';
import { bridge, messagePort } from '@belfry/core/bridge';

const broker = createBroker({ backlog: 9 });
const join = () => bridge(broker, messagePort(self), { topics: ['chat'] });
broker.subscribe('chat/ask', (n) => broker.publish('chat/answer', (n as number) * 2));

const delay = new URLSearchParams(location.search).get('delay');
if (delay) setTimeout(join, Number(delay));
else {
  broker.publish('chat', 'worker started');
  join();
}
