import type { Broker, Message, MessageOf, Pattern, PayloadOf } from '@belfry/core';
import {
  NO_OPTIONS,
  reselect,
  Store,
  type AnyState,
  type Frame,
  type PatternList,
  type ReduceOptions,
  type SelectOptions,
  type State,
  type StateOptions,
} from '@belfry/core/internal';
import {
  computed,
  getCurrentInstance,
  shallowRef,
  toRef,
  triggerRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { afterRender } from './after-render.js';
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

/** Tells the store what is on screen, once Vue has rendered what is due. */
function confirm(store: Store): void {
  const { frame } = store;
  afterRender(() => store.show(frame));
}

export function useSubscription(
  broker: MaybeRefOrGetter<Broker>,
  patterns: MaybeRefOrGetter<PatternList>,
  options: ComposableOptions = NO_OPTIONS,
): Partial<Refs<AnyState>> {
  const { select, reduce, filter, equals, history } = options;
  const runsUserCode = !!(select ?? reduce ?? filter ?? equals);
  const instance = getCurrentInstance();
  // Only while hydrating does a component have its element before it is mounted.
  let hydrating = !!instance?.vnode.el && !instance.isMounted;
  /** Triggered when there is a new frame to show. */
  const news = shallowRef();

  const current = useConnection(broker, patterns, options, {
    kind: Store,
    runsUserCode,
    needsMountHook: hydrating,
    prepare(store) {
      const first = hydrating ? store.readServer : store.read;
      (runsUserCode ? untracked(first) : first)();
      store.onChange = () => {
        triggerRef(news);
        confirm(store);
      };
    },
    show(store) {
      const stale = hydrating && store.readServer() !== store.frame;
      hydrating = false;
      if (stale) triggerRef(news);
      confirm(store);
    },
  });

  const readFrame = (): Frame => {
    void news.value;
    return hydrating ? current.value.readServer() : current.value.frame;
  };
  // Run in a computed, `select` is tracked, and so follows the props that it reads.
  const selected =
    select &&
    computed(() => {
      const [store, frame] = [current.value, readFrame()];
      store.adopt(store.options, frame, reselect(frame, store.options));
      return frame.state;
    });
  const state = (): AnyState => selected?.value ?? readFrame().state;

  // A frame nearly always brings new data, so a computed for those would only cost time.
  const refs = {
    data: toRef(() => state().data),
    message: toRef(() => state().message),
    status: computed(() => state().status),
  };
  return history === undefined ? refs : { ...refs, messages: toRef(() => state().messages) };
}
