import type * as Belfry from '@belfry/react';
import * as React from 'react';
import { childrenOf, textOf, type Props, type Provided, type Spec } from './driver.js';

// Not named imports, since React 18 has no Activity.
const { Activity, StrictMode, Suspense, useEffect, useLayoutEffect, useState } = React;
// oxlint-disable-next-line unicorn/no-thenable -- a promise would keep every root that waits for it
const forever = { then() {} };

interface ProbeProps {
  spec: Spec;
  props: Props;
}

function Suspends({ when }: { when: boolean }) {
  if (when) throw forever;
  return null;
}

/** Gives a function that turns a spec into elements, whose components use these hooks. */
export function createTree(belfry: typeof Belfry) {
  const { BrokerProvider, useBroker, useListener, usePublish, useSubscription } = belfry;

  function OnMount({ spec }: { spec: Spec }) {
    const broker = useBroker();
    useLayoutEffect(() => void spec.onMount!(broker), [spec, broker]);
    return null;
  }

  /* oxlint-disable react-hooks/rules-of-hooks -- a spec never changes, so neither do its hooks */
  function Probe({ spec, props }: ProbeProps) {
    const state = spec.subscription && useSubscription(...(spec.subscription(props) as [string]));
    const connection =
      spec.connection && belfry.useConnectionStatus(...(spec.connection(props) as [string]));
    if (spec.listener) useListener(...spec.listener(props));
    if (spec.forwards) useListener(spec.forwards[0], usePublish(spec.forwards[1]));
    if (spec.publisher)
      (spec.publishes ??= []).push(usePublish(...(spec.publisher as [])) as never);
    if (spec.mirrors) {
      const [, mirror] = useState<unknown>();
      useEffect(() => mirror(state!.data), [state]);
    }
    const broker = (spec.broker = useBroker());
    if (spec.onUnmount) useEffect(() => () => spec.onUnmount!(broker), [spec, broker]);
    if (spec.onCommit) useLayoutEffect(() => void spec.onCommit!());
    (spec.renders ??= []).push({ ...state, props, ...(connection && { connection }) } as never);
    spec.onRender?.(props);
    return (
      <span title={spec.name}>
        {textOf(spec, state as never)}
        {spec.onMount && <OnMount spec={spec} />}
        {childrenOf(spec, state?.data, props).map(({ key, ...child }) => (
          <Hideable key={key} {...child} />
        ))}
      </span>
    );
  }
  /* oxlint-enable */

  function Hideable({ spec, props }: ProbeProps) {
    const probe = <Probe spec={spec} props={props} />;
    if (!spec.hide) return probe;
    const hidden = spec.hide.when(props);
    return spec.hide.as === 'paused' ? (
      <Activity mode={hidden ? 'hidden' : 'visible'}>{probe}</Activity>
    ) : (
      <Suspense>
        {probe}
        <Suspends when={hidden} />
      </Suspense>
    );
  }

  return (provided: Provided, spec: Spec, props: Props = {}) => {
    const probe = <Hideable spec={spec} props={props} />;
    const app = provided ? <BrokerProvider {...provided}>{probe}</BrokerProvider> : probe;
    return spec.strict ? <StrictMode>{app}</StrictMode> : app;
  };
}
