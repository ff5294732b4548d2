import type { Broker, Message, MessageOf, Pattern, Patterns, PayloadOf } from '@belfry/core';
import {
  findServerView,
  isSelective,
  keepStartIfAsked,
  misuse,
  NO_OPTIONS,
  page,
  Store,
  type AnyState,
  type HookOptions,
  type PatternList,
  type ReduceOptions,
  type SelectOptions,
  type State,
  type StateOptions,
  type Switches,
  type View,
} from '@belfry/core/internal';
import { useContext, useDebugValue, useInsertionEffect, useSyncExternalStore } from 'react';
import { noteRender } from './burst.js';
import type { Lifecycle } from './lifecycle.js';
import type { Preview } from './preview.js';
import { useBrowserLayoutEffect, useLifecycle } from './use-lifecycle.js';

/** The options of `useSubscription`, but for `initial`, `select` and `reduce`. */
export interface UseSubscriptionOptions<
  Received extends Message = Message,
  Data = Received['payload'],
  Exact extends boolean = boolean,
  History extends number | undefined = number | undefined,
  ByTopic extends boolean | undefined = boolean | undefined,
>
  extends StateOptions<Received, Data, Exact, History, ByTopic>, Switches {}

/** What `useSubscription` returns. */
export type UseSubscriptionReturn<
  Received extends Message = Message,
  Data = Received['payload'] | undefined,
  History extends number | undefined = undefined,
  ByTopic extends boolean | undefined = undefined,
> = State<Received, Data, History, ByTopic>;

/** The type of `useSubscription` under a topic map. */
export interface UseSubscription<Topics> {
  /** Folds every matching message into `data`, starting with the backlog. */
  <
    Wanted extends Pattern<Topics>,
    Data,
    Exact extends boolean = false,
    History extends number | undefined = undefined,
    ByTopic extends boolean | undefined = undefined,
  >(
    patterns: Patterns<Topics, Wanted>,
    options: UseSubscriptionOptions<
      MessageOf<Topics, Wanted, Exact>,
      Data,
      Exact,
      History,
      ByTopic
    > &
      ReduceOptions<MessageOf<Topics, Wanted, Exact>, Data>,
  ): UseSubscriptionReturn<MessageOf<Topics, Wanted, Exact>, Data, History, ByTopic>;
  /** Shows the latest matching message, starting with the backlog. */
  <
    Wanted extends Pattern<Topics>,
    Exact extends boolean = false,
    Data = PayloadOf<Topics, Wanted, Exact>,
    Initial = undefined,
    History extends number | undefined = undefined,
    ByTopic extends boolean | undefined = undefined,
  >(
    patterns: Patterns<Topics, Wanted>,
    options?: UseSubscriptionOptions<
      MessageOf<Topics, Wanted, Exact>,
      Data,
      Exact,
      History,
      ByTopic
    > &
      SelectOptions<MessageOf<Topics, Wanted, Exact>, Data, Initial>,
  ): NoInfer<
    UseSubscriptionReturn<MessageOf<Topics, Wanted, Exact>, Data | Initial, History, ByTopic>
  >;
}

/** Stands in for the version while a hook hydrates with what the server showed. */
const SERVER = -1;
/** And while its `select` would now give something else than it did in this render. */
const STALE = -2;

const serverViews = new WeakMap<Store, View | undefined>();

/** Whether each render may bring the store new options. If not, no effect runs again for a message. */
const isChangeable = ({ select, reduce, filter, equals, throttle }: HookOptions): boolean =>
  !!(select ?? reduce ?? filter ?? equals) || throttle !== undefined;

// These three make a render's closures, so that a plain hook's later renders allocate nothing.

const pollServer = (store: Store, options: HookOptions, preview?: Preview) => (): number => {
  if (!serverViews.has(store)) {
    if (page()) keepStartIfAsked(store.broker);
    serverViews.set(store, preview?.(store, true, options) ?? findServerView(store));
  }
  return serverViews.get(store) ? SERVER : store.version;
};

/** The store goes by the committed `select` and `equals`, and this render may have others. */
const pollSelection = (store: Store, options: HookOptions, view: View) => (): number =>
  store.isCurrent(view, options) ? view.version : STALE;

const commit =
  (lifecycle: Lifecycle<Store>, options: HookOptions, view: View) => (): (() => void) => {
    lifecycle.attachment.adopt(options, view);
    return lifecycle.insertionEffect();
  };

const describe = (store: Store): object => ({
  patterns: store.patterns,
  ...store.read(store.options).state,
});

export function useSubscription(
  broker: Broker,
  patterns: PatternList,
  options: HookOptions = NO_OPTIONS,
): AnyState {
  const lifecycle = useLifecycle(Store, broker, patterns, options);
  const { attachment: store, holder, dependencies } = lifecycle;
  const view = store.render(options);
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- it is the same for every render
  const preview = holder.previews && useContext(holder.previews);
  const version = useSyncExternalStore(
    lifecycle.passiveEffect,
    isSelective(options) || isSelective(store.options)
      ? pollSelection(store, options, view)
      : store.poll,
    lifecycle.committed ? store.poll : pollServer(store, options, preview),
  );
  const changeable = isChangeable(options);
  const watched = noteRender(lifecycle) || store.awaited || view.selection.thrown;
  /* oxlint-disable react-hooks/exhaustive-deps -- a new object makes an effect run for this render */
  useInsertionEffect(
    changeable || isChangeable(store.options)
      ? commit(lifecycle, options, view)
      : lifecycle.insertionEffect,
    changeable ? [{}] : dependencies,
  );
  useBrowserLayoutEffect(lifecycle.layoutEffect, watched ? [{}] : dependencies);
  /* oxlint-enable */
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- it is the same for every render
  if (misuse) useDebugValue(store, describe);
  return (version === SERVER ? serverViews.get(store)! : (preview?.(store, false, options) ?? view))
    .state;
}
