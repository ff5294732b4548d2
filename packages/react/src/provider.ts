import type { AnyTopics, Broker, BrokerOptions } from '@belfry/core';
import { checkProviderProps, createOwned, type ProviderProps } from '@belfry/core/internal';
import {
  createElement,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  version,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { soon } from './burst.js';

/** The props of `BrokerProvider`: a `broker` to borrow, or `options` for one of its own. */
export type BrokerProviderProps<Topics = AnyTopics> = ProviderProps<Topics> & {
  children?: ReactNode;
};

interface OwnerProps {
  context: Context<Broker | undefined>;
  options: BrokerOptions;
  children?: ReactNode;
}

/** Before Activity came, React skipped insertion cleanups behind a Suspense fallback. */
const SKIPS_HIDDEN_CLEANUP = /^(18|19\.[01])\./.test(version);

/** Creates a broker, and closes it on a real unmount: not for StrictMode, nor for an Activity. */
function Owner({ context, options, children }: OwnerProps): ReactElement {
  const [{ broker, arm }] = useState(() => createOwned(options));
  const mounted = useRef({ insertion: false, passive: false });

  useInsertionEffect(() => {
    const effects = mounted.current;
    effects.insertion = true;
    return () => {
      effects.insertion = false;
      // In a hidden Activity no passive cleanup is left to do it.
      if (!effects.passive) soon(() => effects.insertion || broker.close());
    };
  }, [broker]);

  useEffect(() => {
    const effects = mounted.current;
    effects.passive = true;
    arm();
    return () => {
      effects.passive = false;
      if (!effects.insertion) broker.close();
      else if (SKIPS_HIDDEN_CLEANUP) soon(() => effects.passive || broker.close());
    };
  }, [broker, arm]);

  return createElement(context.Provider, { value: broker }, children);
}

export function createProvider(
  context: Context<Broker | undefined>,
): (props: BrokerProviderProps) => ReactElement {
  return function BrokerProvider(props) {
    checkProviderProps(props);
    return props.broker
      ? createElement(context.Provider, { value: props.broker }, props.children)
      : createElement(Owner, { context, options: props.options }, props.children);
  };
}
