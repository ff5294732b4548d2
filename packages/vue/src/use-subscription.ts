import type { Broker, Message, MessageOf, Pattern, PayloadOf } from '@belfry/core';
import {
  NO_OPTIONS,
  type AnyState,
  type PatternList,
  type ReduceOptions,
  type SelectOptions,
  type State,
  type StateOptions,
} from '@belfry/core/internal';
import type { MaybeRefOrGetter, Ref } from 'vue';
import { Reader } from './reader.js';
import { StateRef } from './state-ref.js';
import type { ComposableOptions, VueOptions, VuePatterns } from './use-lifecycle.js';

/** The options of `useSubscription`, but for `initial`, `select` and `reduce`. */
export interface UseSubscriptionOptions<
  Received extends Message = Message,
  Data = Received['payload'],
  Exact extends boolean = boolean,
  History extends number | undefined = number | undefined,
  ByTopic extends boolean | undefined = boolean | undefined,
>
  extends StateOptions<Received, Data, Exact, History, ByTopic>, VueOptions {
  /** A ref or a getter. When its value changes, the state is built again from the backlog. */
  resetKey?: unknown;
}

// Not exported: users' declarations can spell out only a type that is private to its module.
type Refs<Values> = { readonly [Key in keyof Values]: Readonly<Ref<Values[Key]>> };

/** What `useSubscription` returns: read-only, shallow refs. */
export type UseSubscriptionReturn<
  Received extends Message = Message,
  Data = Received['payload'] | undefined,
  History extends number | undefined = undefined,
  ByTopic extends boolean | undefined = undefined,
> = Refs<State<Received, Data, History, ByTopic>>;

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
    patterns: VuePatterns<Topics, Wanted>,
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
    patterns: VuePatterns<Topics, Wanted>,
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

export function useSubscription(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  options: ComposableOptions = NO_OPTIONS,
): Partial<Record<keyof AnyState, object>> {
  const { read } = new Reader(broker, patterns, options);
  const refs: Partial<Record<keyof AnyState, object>> = {
    data: new StateRef(read, 'data'),
    message: new StateRef(read, 'message'),
    status: new StateRef(read, 'status'),
  };
  if (options.history !== undefined) refs.messages = new StateRef(read, 'messages');
  if (options.byTopic) refs.byTopic = new StateRef(read, 'byTopic');
  return refs;
}
