import type { Broker, Message, MessageOf, Pattern, Patterns, PayloadOf } from '@belfry/core';
import {
  NO_OPTIONS,
  reselect,
  Store,
  type AnyState,
  type HookOptions,
  type PatternList,
  type ReduceOptions,
  type SelectOptions,
  type State,
  type StateOptions,
  type Switches,
} from '@belfry/core/internal';
import { useInsertionEffect, useSyncExternalStore } from 'react';
import { useConnection, useLifecycle } from './use-connection.js';

/** The options of `useSubscription`, but for `initial`, `select` and `reduce`. */
export interface UseSubscriptionOptions<
  Received extends Message = Message,
  Data = Received['payload'],
  Exact extends boolean = boolean,
  History extends number | undefined = number | undefined,
>
  extends StateOptions<Received, Data, Exact, History>, Switches {}

/** What `useSubscription` returns. */
export type UseSubscriptionReturn<
  Received extends Message = Message,
  Data = Received['payload'] | undefined,
  History extends number | undefined = undefined,
> = State<Received, Data, History>;

/** The type of `useSubscription` under a topic map. */
export interface UseSubscription<Topics> {
  /** Folds every matching message into `data`, starting with the backlog. */
  <
    Wanted extends Pattern<Topics>,
    Data,
    Exact extends boolean = false,
    History extends number | undefined = undefined,
  >(
    patterns: Patterns<Topics, Wanted>,
    options: UseSubscriptionOptions<MessageOf<Topics, Wanted, Exact>, Data, Exact, History> &
      ReduceOptions<MessageOf<Topics, Wanted, Exact>, Data>,
  ): UseSubscriptionReturn<MessageOf<Topics, Wanted, Exact>, Data, History>;
  /** Shows the latest matching message, starting with the backlog. */
  <
    Wanted extends Pattern<Topics>,
    Exact extends boolean = false,
    Data = PayloadOf<Topics, Wanted, Exact>,
    Initial = undefined,
    History extends number | undefined = undefined,
  >(
    patterns: Patterns<Topics, Wanted>,
    options?: UseSubscriptionOptions<MessageOf<Topics, Wanted, Exact>, Data, Exact, History> &
      SelectOptions<MessageOf<Topics, Wanted, Exact>, Data, Initial>,
  ): NoInfer<UseSubscriptionReturn<MessageOf<Topics, Wanted, Exact>, Data | Initial, History>>;
}

export function useSubscription(
  broker: Broker,
  patterns: PatternList,
  options: HookOptions = NO_OPTIONS,
): AnyState {
  const lifecycle = useConnection(Store, broker, patterns, options);
  const store = lifecycle.connection;
  const frame = useSyncExternalStore(lifecycle.passive, store.read, store.readServer);
  const state = frame.select === options.select ? frame.state : reselect(frame, options);
  const { select, reduce, filter, equals, throttle } = options;
  useInsertionEffect(
    () => store.adopt(options, frame, state),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- no other change needs adopting
    [store, select, reduce, filter, equals, throttle, state !== frame.state && state],
  );
  useLifecycle(lifecycle, frame);
  return state;
}
