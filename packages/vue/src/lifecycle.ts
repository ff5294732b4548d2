import { startOf, type Attachment } from '@belfry/core/internal';
import {
  onActivated,
  onBeforeMount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  type ComponentInternalInstance,
} from 'vue';
import { afterRender } from './after-render.js';
import { noteMounted } from './hydration.js';
import { untracked } from './untracked.js';

type Phase = 'mounting' | 'mounted' | 'paused' | 'stopped';

/** Subscribes and unsubscribes by the life of the current scope, and of the component that owns it. */
export class Lifecycle {
  #attachment: Attachment;
  #phase: Phase = 'mounting';
  readonly #owner: ComponentInternalInstance | undefined;
  readonly #runsUserCode: boolean;
  #pauses = false;

  constructor(
    attachment: Attachment,
    owner: ComponentInternalInstance | undefined,
    runsUserCode: boolean,
  ) {
    this.#attachment = attachment;
    this.#owner = owner;
    this.#runsUserCode = runsUserCode;
  }

  start(pauseWhenInactive?: boolean): void {
    const owner = this.#owner;
    this.#pauses = !!pauseWhenInactive;
    onScopeDispose(() => this.#enter('stopped'), true);
    if (!owner || owner.isMounted) this.#enter('mounted');
    else {
      this.#enter('mounting');
      // Only a listener's replay waits for the mount itself. A tick later costs less.
      if (this.#attachment.options.replay) onMounted(() => this.#enter('mounted'));
      afterRender(() => this.#phase === 'stopped' || this.#afterFirstRender());
    }
    if (owner && pauseWhenInactive) {
      onDeactivated(() => this.#enter('paused'));
      onActivated(() => owner.isMounted && this.#enter('mounted'));
    }
  }

  /** Goes on with another attachment, since the arguments have changed. */
  replace(attachment: Attachment): void {
    this.#attachment.unsubscribe();
    this.#attachment = attachment;
    this.#enter(this.#phase);
  }

  #afterFirstRender(): void {
    const owner = this.#owner!;
    if (!owner.isMounted) this.#suspend(owner);
    else if (this.#phase === 'mounting' && !this.#attachment.options.replay) this.#enter('mounted');
  }

  /** An async setup may never finish, so it does not listen while it is suspended. */
  #suspend(owner: ComponentInternalInstance): void {
    this.#enter('paused');
    onBeforeMount(() => this.#enter('mounting'), owner);
    onMounted(() => this.#enter('mounted'), owner);
  }

  #enter(phase: Phase): void {
    if (this.#phase === 'stopped') return;
    const owner = this.#owner;
    const attachment = this.#attachment;
    // What mounts in a page that is inactive already gets no `onDeactivated`.
    if (this.#pauses && phase !== 'stopped' && isInactive(owner)) phase = 'paused';
    this.#phase = phase;
    // It slows garbage collection, and matters only where the server may have shown something else.
    if (owner?.isMounted && startOf(attachment.broker)) noteMounted(owner);
    (this.#runsUserCode ? followUntracked : follow)(attachment, phase);
  }
}

function isInactive(instance: ComponentInternalInstance | null | undefined): boolean {
  if (!instance) return false;
  const { isDeactivated, parent, subTree } = instance;
  // A page that is coming back is shown again some time before Vue calls it active.
  const isBack = (): unknown =>
    parent?.subTree.component === instance || (subTree.el as Node | null)?.isConnected;
  return (isDeactivated && !isBack()) || isInactive(parent);
}

function follow(attachment: Attachment, phase: Phase): void {
  if (phase === 'paused' || phase === 'stopped') attachment.unsubscribe();
  else attachment.subscribe();
  if (phase === 'mounted') attachment.show();
}

const followUntracked = /* @__PURE__ */ untracked(follow);
