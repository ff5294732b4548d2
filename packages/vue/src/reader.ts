import type { Broker } from '@belfry/core';
import {
  findServerView,
  isSelective,
  Store,
  type AnyState,
  type PatternList,
  type View,
} from '@belfry/core/internal';
import { computed, shallowRef, triggerRef, type ComputedRef, type MaybeRefOrGetter } from 'vue';
import { afterHydration, isHydrating } from './hydration.js';
import { untracked } from './untracked.js';
import {
  findOwner,
  onServer,
  useLifecycle,
  type Call,
  type ComposableOptions,
} from './use-lifecycle.js';

/** One call of `useSubscription`: it reads its store's state, and has Vue track that. */
export class Reader implements Call<Store> {
  readonly broker: MaybeRefOrGetter<Broker>;
  readonly patterns: MaybeRefOrGetter<PatternList>;
  readonly options: ComposableOptions;
  readonly runsUserCode: boolean;
  readonly server = onServer();
  readonly #owner = findOwner();
  /** Triggered when there is something new to show. */
  readonly #news = shallowRef();
  readonly #store: { readonly value: Store };
  #hydrating = isHydrating();
  /** What the server showed, while it differs and the page is hydrating. */
  #serverView: View | undefined;
  /** Run in a computed, `select` and `equals` are tracked, and so follow the props that they read. */
  #selected: ComputedRef<AnyState> | undefined;
  /** Made when first read, as most components never do. */
  #status: ComputedRef<AnyState['status']> | undefined;

  constructor(
    broker: MaybeRefOrGetter<Broker>,
    patterns: MaybeRefOrGetter<PatternList>,
    options: ComposableOptions,
  ) {
    const { select, reduce, filter, equals } = options;
    this.broker = broker;
    this.patterns = patterns;
    this.options = options;
    this.runsUserCode = !!(select ?? reduce ?? filter ?? equals);
    if (this.#hydrating) afterHydration(this.#endHydration.bind(this));
    this.#store = useLifecycle(Store, this);
    if (isSelective(options) && !this.server) this.#selected = computed(this.#readStore.bind(this));
  }

  readonly read = <Key extends keyof AnyState>(key: Key): AnyState[Key] => {
    if (this.server || this.#owner?.isMounted === false) this.#poll();
    // News nearly always brings new data, so a computed for any but the status would only cost time.
    return key === 'status' && !this.server
      ? (this.#readStatus() as AnyState[Key])
      : this.#readState()[key];
  };

  prepare(store: Store): void {
    store.renderer = this;
    store.poll();
    if (this.#hydrating || this.server) this.#serverView = findServerView(store, this.server);
  }

  update(): void {
    triggerRef(this.#news);
  }

  reselect(): void {
    if (isSelective(this.options)) this.update();
  }

  /** The server subscribes to nothing, nor does a setup that is suspended. They read the backlog. */
  #poll(): void {
    const store = this.#store.value;
    const { version } = store;
    if (!store.subscribed && untracked(store.poll)() !== version) this.update();
  }

  #readStatus(): AnyState['status'] {
    return (this.#status ??= computed(() => this.#readState().status)).value;
  }

  #endHydration(): void {
    this.#hydrating = false;
    if (!this.#serverView) return;
    this.#serverView = undefined;
    this.update();
  }

  #readState(): AnyState {
    return this.#selected?.value ?? this.#readStore();
  }

  #readStore(): AnyState {
    const store = this.#store.value;
    const selective = isSelective(this.options);
    void this.#news.value;
    const view = store.read(store.options, selective);
    if (selective) store.adopt(store.options, view);
    return (this.#serverView ?? view).state;
  }
}
