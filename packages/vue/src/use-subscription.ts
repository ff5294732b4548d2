import type { Broker, Message, MessageOf, Pattern, PayloadOf } from '@belfry/core';
import {
  findServerView,
  NO_OPTIONS,
  Store,
  type AnyState,
  type PatternList,
  type ReduceOptions,
  type SelectOptions,
  type State,
  type StateOptions,
  type View,
} from '@belfry/core/internal';
import {
  computed,
  shallowRef,
  triggerRef,
  type ComputedRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { useHydration } from './hydration.js';
import { readOnlyRef } from './read-only-ref.js';
import { untracked } from './untracked.js';
import {
  onServer,
  useLifecycle,
  type ComposableOptions,
  type VueOptions,
  type VuePatterns,
} from './use-lifecycle.js';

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
): Partial<Refs<AnyState>> {
  const { select, reduce, filter, equals, history, byTopic } = options;
  const server = onServer();
  /** Triggered when there is something new to show. */
  const news = shallowRef();
  const update = (): void => triggerRef(news);
  /** What the server showed, while it differs and the page is hydrating. */
  let serverView: View | undefined;
  let hydrating = useHydration(() => {
    hydrating = false;
    if (!serverView) return;
    serverView = undefined;
    update();
  });

  const runsUserCode = !!(select ?? reduce ?? filter ?? equals);
  const current = useLifecycle(Store, broker, patterns, options, runsUserCode, (store) => {
    store.renderer = select ? { update, reselect: update } : { update };
    store.poll();
    if (hydrating || server) serverView = findServerView(store, server);
  });

  const read = (): AnyState => {
    const store = current.value;
    void news.value;
    // The server subscribes to nothing, and renders what the backlog has by then.
    if (server) untracked(store.poll)();
    const view = store.read(store.options, !!select);
    if (select) store.adopt(store.options, view);
    return (serverView ?? view).state;
  };
  // Run in a computed, `select` is tracked, and so follows the props that it reads.
  const selected = select && !server && computed(read);
  const state = selected ? (): AnyState => selected.value : read;

  /** Made when first read, as most components never do. */
  let status: ComputedRef<AnyState['status']> | undefined;
  // News nearly always brings new data, so a computed for those would only cost time.
  const refs: { -readonly [Key in keyof AnyState]?: Readonly<Ref<AnyState[Key]>> } = {
    data: readOnlyRef(() => state().data),
    message: readOnlyRef(() => state().message),
    status: readOnlyRef(() =>
      server ? state().status : (status ??= computed(() => state().status)).value,
    ),
  };
  if (history !== undefined) refs.messages = readOnlyRef(() => state().messages);
  if (byTopic) refs.byTopic = readOnlyRef(() => state().byTopic);
  return refs as Partial<Refs<AnyState>>;
}
