import { createBroker } from '@belfry/core';
import { bridge, messagePort } from '@belfry/core/bridge';

const broker = createBroker({ backlog: 9 });
broker.publish('chat', 'worker started');
broker.subscribe('chat/ask', (n) => broker.publish('chat/answer', (n as number) * 2));
bridge(broker, messagePort(self), { topics: ['chat'] });
