/** @jest-environment jsdom */
// Runs under ts-jest, which checks its types with `module: commonjs`.
import { createBroker } from '@belfry/core';
import { source } from '@belfry/core/source';
import { createBindings } from '@belfry/react';
import { expect, test } from '@jest/globals';
import { render, screen } from '@testing-library/react';

test('a typed component shows what a source brings', async () => {
  const broker = createBroker<{ user: string }>();
  const { useSubscription } = createBindings(broker);
  source(broker, 'user', () => void broker.publish('user', 'Ann'));
  // @ts-expect-error the types have resolved, so a wrong topic does not compile
  broker.publish('usr', 'Bo');

  const Greeting = () => <h1>Hello, {useSubscription('user').data?.toUpperCase()}</h1>;
  render(<Greeting />);
  expect((await screen.findByText('Hello, ANN')).tagName).toBe('H1');
  broker.close();
});
