import { mountInspector } from '@belfry/core/inspector';
import type { Decorator } from '@storybook/react-vite';
import { useEffect, useRef, type ReactElement } from 'react';
import { BrokerProvider, useBroker } from './belfry.js';

/** Gives each story a fresh broker, made from its `parameters.broker`, and closes it after. */
export const withBroker: Decorator = (Story, { id, args, parameters }) => (
  <BrokerProvider key={id + JSON.stringify(args)} options={parameters['broker'] ?? {}}>
    <Story />
  </BrokerProvider>
);

function Inspector(): ReactElement {
  const broker = useBroker();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => mountInspector(broker, element.current!), [broker]);
  return <div ref={element} />;
}

/** Shows the inspector below the story. List it before `withBroker`. */
export const withInspector: Decorator = (Story) => (
  <div className="stage">
    <Story />
    <Inspector />
  </div>
);
