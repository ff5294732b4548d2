import * as today from '@belfry/core';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { loadReleased } from './released.js';
import { runNode } from './run-node.js';

test('the released bindings run on the released core, not on today’s', async () => {
  const [core, react] = await Promise.all([loadReleased('core'), loadReleased('react')]);
  expect(core.createBroker).not.toBe(today.createBroker);
  const broker = core.createBroker({ backlog: 1 });
  broker.publish('user', 'Ann');
  const User = () => String(react.useSubscription('user').data);
  const page = createElement(react.BrokerProvider, { broker }, createElement(User));
  expect(renderToString(page)).toBe('Ann');
  expect(() => renderToString(createElement(User))).toThrow(core.BrokerError);
});

test('a bundle can hold both versions', async () => {
  const printed = await runNode(`
    import * as released from 'released/core';
    import * as today from '@belfry/core';
    console.log(typeof released.createBroker, released.createBroker === today.createBroker);
  `);
  expect(printed).toBe('function false');
});
