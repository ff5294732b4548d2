import type { AnyTopics, Broker } from '@belfry/core';
import {
  keepStartIfAsked,
  page,
  Provision,
  type ProviderProps,
  type Setup,
} from '@belfry/core/internal';
import {
  createElement,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
  version,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { soon } from './burst.js';
import { useBrowserLayoutEffect } from './use-lifecycle.js';

/** The props of `BrokerProvider`: a `broker` to borrow, or `options` for one of its own. */
export type BrokerProviderProps<Topics = AnyTopics> = ProviderProps<Topics> & {
  children?: ReactNode;
};

/** Before Activity came, React skipped insertion cleanups behind a Suspense fallback. */
const SKIPS_HIDDEN_CLEANUP = /^(18|19\.[01])\./.test(version);

const nothing = (): void => {};
const neverChanges = (): (() => void) => nothing;

/** Stands before the children, so that their mount effects find the layers open. */
function BrokerStart(props: {
  provision: Provision;
  broker: Broker;
  setup: Setup | undefined;
}): null {
  // Only by asking for the server's snapshot does React tell that the page is hydrating.
  useSyncExternalStore(
    neverChanges,
    nothing,
    () => void (page() && keepStartIfAsked(props.broker)),
  );
  useBrowserLayoutEffect(() => props.provision.start(props.broker, props.setup));
  return null;
}

/**
 * Stands after the children, so that their cleanups can still publish. It stops on a real unmount:
 * not for StrictMode, nor for an Activity.
 */
function BrokerEnd({ provision }: { provision: Provision }): null {
  const mounted = useRef({ insertion: false, passive: false });

  useInsertionEffect(() => {
    const effects = mounted.current;
    effects.insertion = true;
    return () => {
      effects.insertion = false;
      // In a hidden Activity no passive cleanup is left to do it.
      if (!effects.passive) soon(() => effects.insertion || provision.stop());
    };
  }, [provision]);

  useEffect(() => {
    const effects = mounted.current;
    effects.passive = true;
    return () => {
      effects.passive = false;
      if (!effects.insertion) provision.stop();
      else if (SKIPS_HIDDEN_CLEANUP) soon(() => effects.passive || provision.stop());
    };
  }, [provision]);

  return null;
}

export function createProvider(
  context: Context<Broker | undefined>,
): (props: BrokerProviderProps) => ReactElement {
  context.displayName = 'Broker';
  return function BrokerProvider(props) {
    const [provision] = useState(() => new Provision());
    const broker = provision.choose(props);
    return createElement(
      context.Provider,
      { value: broker },
      createElement(BrokerStart, { provision, broker, setup: props.setup }),
      props.children,
      createElement(BrokerEnd, { provision }),
    );
  };
}
