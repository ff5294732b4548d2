import { createBroker } from 'released/core';
import { bridge, broadcastChannel } from 'released/bridge';

export const broker = createBroker({ backlog: 1000 });
export const kept = () => broker.backlog().map(({ payload }) => payload);
export const joinTabs = () => bridge(broker, broadcastChannel('test'), { topics: ['chat'] }).ready;
