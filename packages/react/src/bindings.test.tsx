import { BrokerError } from '@belfry/core';
import * as belfry from '@belfry/react';
import { version } from 'react';
import { describe, expect, test } from 'vitest';
import { onScheduler, underAct } from '../../../test/bindings/react-drivers.js';
import { describeBindings } from '../../../test/bindings/suite.js';
import { forbidWarnings } from '../../../test/bindings/support.js';

test('this is the React that it should be', () => {
  expect(version.split('.')[0]).toBe(process.env['REACT_MAJOR']);
});

forbidWarnings();
// React 18 throws a render's error at the window too, where jsdom would print it.
window.addEventListener(
  'error',
  (event) => event.error instanceof BrokerError && event.preventDefault(),
);

describe('under act', () => {
  describeBindings('React', underAct(belfry));
});
describe('on the real scheduler', () => {
  describeBindings('React', onScheduler(belfry));
});
