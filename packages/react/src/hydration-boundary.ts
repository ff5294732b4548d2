import type { Broker } from '@belfry/core';
import type { DehydratedState } from '@belfry/core/hydration';
import {
  createOverlay,
  hydrateLive,
  keepStart,
  startOf,
  viewOn,
  type Overlay,
  type Store,
  type View,
} from '@belfry/core/internal';
import {
  createContext,
  createElement,
  useContext,
  useInsertionEffect,
  useMemo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { previews, type Preview } from './preview.js';
import { useBrowserLayoutEffect } from './use-lifecycle.js';

/** The props of `HydrationBoundary`. */
export interface HydrationBoundaryProps {
  /** What `dehydrate` returned. With none, the boundary does nothing. */
  state: DehydratedState | null | undefined;
  children?: ReactNode;
}

/** One boundary's state on its way into a broker. As a function, it is its hooks' preview. */
interface Handover extends Preview {
  /** The states of this boundary and of those around it that share its broker, outermost first. */
  readonly statesFor: (broker: Broker) => DehydratedState[];
  /** Runs before any layout effect can publish what the server never saw. */
  readonly prepare: () => void;
  readonly commit: () => void;
}

/**
 * A render changes no broker: React may throw it away, or show it much later. The hooks inside read
 * through an overlay until the commit. What they show on the server and in hydration then depends on
 * the boundaries around them alone, in whatever order the parts of a page stream in.
 */
function createHandover(broker: Broker, state: DehydratedState, outer?: Handover): Handover {
  const states = [...(outer?.statesFor(broker) ?? []), state];
  // Made at once, so that a bad state throws here and not in some hook.
  const overlays = new Map<Broker, Overlay>([[broker, createOverlay(broker, states)]]);
  const views = new WeakMap<Store, [version: number, standIn: Broker | undefined, view?: View]>();
  let committed = false;

  function findStandIn(base: Broker, { patterns, options }: Store): Broker | undefined {
    if (!overlays.has(base)) overlays.set(base, createOverlay(base, states));
    return overlays.get(base)!(patterns, options.exact);
  }

  const preview: Preview = (store, server, options) => {
    if (store.broker !== broker) return outer?.(store, server, options);
    if (!(options.enabled ?? true) || (committed && !server)) return undefined;
    if (server) {
      const standIn = findStandIn(startOf(broker) ?? broker, store);
      return standIn && viewOn(standIn, store);
    }
    // What a mounted hook has gathered may be more than the backlog holds. It follows the commit.
    if (store.subscribed && (options.reduce ?? options.history)) return undefined;
    if (views.get(store)?.[0] !== store.version) {
      views.set(store, [store.version, findStandIn(broker, store)]);
    }
    const known = views.get(store)!;
    if (known[1] && (!known[2] || known[2].selection.select !== options.select)) {
      known[2] = viewOn(known[1], { patterns: store.patterns, options });
    }
    return known[2];
  };

  return Object.assign(preview, {
    statesFor: (wanted: Broker) => (wanted === broker ? states : (outer?.statesFor(wanted) ?? [])),
    prepare: () => void keepStart(broker),
    commit(): void {
      committed = true;
      overlays.delete(broker);
      hydrateLive(broker, state);
    },
  });
}

/** Stands before the children, so that their effects find the state in the broker. */
function HydrationCommit({ handover }: { handover: Handover | undefined }): null {
  useInsertionEffect(() => handover?.prepare(), [handover]);
  useBrowserLayoutEffect(() => handover?.commit(), [handover]);
  return null;
}

/** Makes a `HydrationBoundary` for the `useBroker` that `createBindings` returned. */
export function createHydrationBoundary<Topics>(
  useBroker: () => Broker<Topics>,
): (props: HydrationBoundaryProps) => ReactElement {
  return function HydrationBoundary({ state, children }) {
    const broker = useBroker() as unknown as Broker;
    const context = (previews.context ??= createContext<Preview | undefined>(undefined));
    const outer = useContext(context) as Handover | undefined;
    const handover = useMemo(
      () =>
        state === undefined || state === null ? undefined : createHandover(broker, state, outer),
      [broker, state, outer],
    );
    return createElement(
      context.Provider,
      { value: handover ?? outer },
      createElement(HydrationCommit, { handover }),
      children,
    );
  };
}
