import type { Broker, Message, MessageOf, Pattern, PayloadOf } from '@belfry/core';
import {
  reselect,
  Store,
  type AnyState,
  type PatternList,
  type ReduceOptions,
  type SelectOptions,
  type State,
  type StateOptions,
} from '@belfry/core/internal';
import {
  computed,
  getCurrentInstance,
  nextTick,
  shallowRef,
  triggerRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { untracked } from './untracked.js';
import {
  useConnection,
  type ComposableOptions,
  type VueOptions,
  type VuePatterns,
} from './use-connection.js';

/** The options of `useSubscription`, but for `initial`, `select` and `reduce`. */
export interface UseSubscriptionOptions<
  Received extends Message = Message,
  Data = Received['payload'],
  Exact extends boolean = boolean,
  History extends number | undefined = number | undefined,
>
  extends StateOptions<Received, Data, Exact, History>, VueOptions {
  /** A ref or a getter. When its value changes, the state is built again from the backlog. */
  resetKey?: unknown;
}

type Refs<Values> = { readonly [Key in keyof Values]: Readonly<Ref<Values[Key]>> };

/** What `useSubscription` returns: read-only, shallow refs. */
export type UseSubscriptionReturn<
  Received extends Message = Message,
  Data = Received['payload'] | undefined,
  History extends number | undefined = undefined,
> = Refs<State<Received, Data, History>>;

/** The type of `useSubscription` under a topic map. */
export interface UseSubscription<Topics> {
  /** Folds every matching message into `data`, starting with the backlog. */
  <
    Wanted extends Pattern<Topics>,
    Data,
    Exact extends boolean = false,
    History extends number | undefined = undefined,
  >(
    patterns: VuePatterns<Topics, Wanted>,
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
    patterns: VuePatterns<Topics, Wanted>,
    options?: UseSubscriptionOptions<MessageOf<Topics, Wanted, Exact>, Data, Exact, History> &
      SelectOptions<MessageOf<Topics, Wanted, Exact>, Data, Initial>,
  ): NoInfer<UseSubscriptionReturn<MessageOf<Topics, Wanted, Exact>, Data | Initial, History>>;
}

const read = untracked((store: Store, hydrating: boolean) =>
  hydrating ? store.readServer() : store.read(),
);

export function useSubscription(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  options: ComposableOptions = {},
): Partial<Refs<AnyState>> {
  const instance = getCurrentInstance();
  // Only while hydrating does a component have its element before it is mounted.
  const hydrating = shallowRef(!!instance?.vnode.el && !instance.isMounted);

  /** Tells the store what is on screen, once Vue has rendered what is due. */
  const confirm = (store: Store): void => {
    const frame = store.read();
    void nextTick(() => store.show(frame));
  };
  const current = useConnection(
    Store,
    broker,
    patterns,
    options,
    (store) => {
      store.onChange = () => {
        // The state depends on this ref anyway, so it also carries word of each new frame.
        triggerRef(hydrating);
        if (!hydrating.value) confirm(store);
      };
    },
    (store) => {
      hydrating.value = false;
      confirm(store);
    },
  );

  const state = computed(() => {
    const store = current();
    const frame = read(store, hydrating.value);
    // Run here, `select` is tracked, and so follows the props that it reads.
    if (options.select) store.adopt(store.options, frame, reselect(frame, store.options));
    return frame.state;
  });
  return {
    data: computed(() => state.value.data),
    message: computed(() => state.value.message),
    status: computed(() => state.value.status),
    ...(options.history !== undefined && { messages: computed(() => state.value.messages) }),
  };
}
