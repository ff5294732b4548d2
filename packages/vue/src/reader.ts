import type { Broker } from '@belfry/core';
import {
  findServerView,
  Store,
  type AnyState,
  type PatternList,
  type View,
} from '@belfry/core/internal';
import { computed, shallowRef, triggerRef, type ComputedRef, type MaybeRefOrGetter } from 'vue';
import { afterHydration, isHydrating, keepStartSoon } from './hydration.js';
import { untracked } from './untracked.js';
import { onServer, useLifecycle, type Call, type ComposableOptions } from './use-lifecycle.js';

/** One call of `useSubscription`: it reads its store's state, and has Vue track that. */
export class Reader implements Call<Store> {
  readonly broker: MaybeRefOrGetter<Broker>;
  readonly patterns: MaybeRefOrGetter<PatternList>;
  readonly options: ComposableOptions;
  readonly runsUserCode: boolean;
  readonly server = onServer();
  /** Triggered when there is something new to show. */
  readonly #news = shallowRef();
  readonly #store: { readonly value: Store };
  #hydrating = isHydrating();
  /** What the server showed, while it differs and the page is hydrating. */
  #serverView: View | undefined;
  /** Run in a computed, `select` is tracked, and so follows the props that it reads. */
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
    if (this.#hydrating) keepStartSoon(this.#store.value.broker);
    if (select && !this.server) this.#selected = computed(this.#readStore.bind(this));
  }

  /** News nearly always brings new data, so a computed for any but the status would only cost time. */
  readonly read = <Key extends keyof AnyState>(key: Key): AnyState[Key] =>
    key === 'status' && !this.server
      ? ((this.#status ??= computed(() => this.#readState().status)).value as AnyState[Key])
      : this.#readState()[key];

  prepare(store: Store): void {
    store.renderer = this;
    store.poll();
    if (this.#hydrating || this.server) this.#serverView = findServerView(store, this.server);
  }

  update(): void {
    triggerRef(this.#news);
  }

  reselect(): void {
    if (this.options.select) this.update();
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
    const { select } = this.options;
    void this.#news.value;
    // The server subscribes to nothing, and renders what the backlog has by then.
    if (this.server) untracked(store.poll)();
    const view = store.read(store.options, !!select);
    if (select) store.adopt(store.options, view);
    return (this.#serverView ?? view).state;
  }
}
