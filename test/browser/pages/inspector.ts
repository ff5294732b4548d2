import { createBroker } from '@belfry/core';
import { mountInspector } from '@belfry/core/inspector';

export const broker = createBroker({ backlog: 3, onError() {} });
export const unmount = mountInspector(broker);
