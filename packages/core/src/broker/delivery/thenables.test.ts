/* oxlint-disable unicorn/no-thenable -- other people's objects are what is tested */
import { describe, expect, test } from 'vitest';
import { brief, watched } from '../../../../../test/support/helpers.js';

const boom = () => {
  throw new Error('boom');
};

describe.each([
  ['whose then throws', () => ({ then: boom })],
  ['whose then cannot be read', () => Object.defineProperty({}, 'then', { get: boom })],
])('a handler that returns something %s', (_, handler) => {
  test.each([{}, { filter: () => true }])('fails, and is done, with %j', async (options) => {
    const { broker, failures } = watched();
    broker.subscribe('n', handler, { id: 'x', ...options });
    broker.publish('n', 1);
    expect(brief(failures)).toEqual([['handler', 1, 'x', true]]);
    expect(await broker.drain({ timeout: 0 })).toEqual({ drained: true, unprocessed: [] });
  });
});
