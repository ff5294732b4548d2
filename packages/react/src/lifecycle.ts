import { page, type Attachment } from '@belfry/core/internal';
import { endBurst, needsCommit, noteChange, soon } from './burst.js';
import type { PreviewContext } from './preview.js';

/** Holds a hook's committed lifecycle. Only a commit replaces it, so every render reads it alike. */
export interface Holder<Kind extends Attachment = Attachment> {
  current: Lifecycle<Kind> | undefined;
  /** As it was at the mount, so that every render calls the same hooks. */
  readonly previews: PreviewContext | undefined;
}

/** How often to look whether a view transition has let its commit go on. */
const TRANSITION_POLL_MS = 50;

let listening = 0;
let undecided: Lifecycle[] = [];
let mutating = false;
const postponed: (() => void)[] = [];

/** React allows no state update in an insertion effect, so observers hear after it. */
export function postpone(job: () => void): boolean {
  const waits = mutating || postponed.length > 0;
  if (waits && postponed.push(job) === 1) soon(runPostponed);
  return waits;
}

function runPostponed(): void {
  if (postponed.length) for (const job of postponed.splice(0)) job();
}

/** A `<ViewTransition>` can keep a commit waiting between its insertion and its layout effects. */
function inViewTransition(): boolean {
  try {
    return !!page()?.documentElement.matches(':active-view-transition');
  } catch {
    return false;
  }
}

function decide(): void {
  undecided = undecided.filter((each) => !each.inLayout);
  if (undecided[0] && inViewTransition()) return void setTimeout(decide, TRANSITION_POLL_MS);
  for (const each of undecided.splice(0)) {
    if (each.inPassive) each.attachment.hide();
    else each.leave();
  }
}

/** Runs what may subscribe or unsubscribe while React is changing the DOM. */
function mutate(attachment: Attachment, method: 'subscribe' | 'unsubscribe'): void {
  mutating = true;
  try {
    attachment[method]();
  } finally {
    mutating = false;
  }
}

/**
 * Subscribes and unsubscribes by which of a component's effects are mounted:
 *
 * | insertion | layout | passive | the component is           | the hook        |
 * | --------- | ------ | ------- | -------------------------- | --------------- |
 * | yes       | yes    | any     | on screen                  | listens         |
 * | yes       | no     | yes     | behind a Suspense fallback | listens, unseen |
 * | yes       | no     | no      | in a hidden Activity       | does not listen |
 * | no        | any    | any     | gone                       | does not listen |
 *
 * StrictMode passes through the middle rows and comes straight back, so those wait a microtask.
 */
export class Lifecycle<Kind extends Attachment = Attachment> {
  readonly attachment: Kind;
  readonly holder: Holder<Kind>;
  /** For effects that run once for each lifecycle. */
  readonly dependencies = [this];
  committed = false;
  inLayout = false;
  inPassive = false;
  #inInsertion = false;
  #listening = false;
  readonly #setState: (state: [Holder<Kind>]) => void;
  #onStoreChange: (() => void) | undefined;

  constructor(attachment: Kind, holder: Holder<Kind>, setState: (state: [Holder<Kind>]) => void) {
    this.attachment = attachment;
    this.holder = holder;
    this.#setState = setState;
    attachment.renderer = this;
  }

  /**
   * It runs before any component's layout effect can publish. It may run again for a render, so
   * its cleanup leaves the unsubscribing to the cleanups that follow it.
   */
  readonly insertionEffect = (): (() => void) => {
    this.#inInsertion = true;
    if (!this.committed) {
      this.committed = true;
      this.holder.current = this;
      this.#listen();
      this.#decideSoon();
    }
    return () => void (this.#inInsertion = false);
  };

  readonly layoutEffect = (): (() => void) => {
    this.inLayout = true;
    this.#listen();
    runPostponed();
    this.attachment.show();
    if (needsCommit(this)) this.#setState([this.holder]);
    return () => {
      this.inLayout = false;
      this.#afterCleanup();
    };
  };

  /** In the form that `useSyncExternalStore` takes. */
  readonly passiveEffect = (onStoreChange?: () => void): (() => void) => {
    this.inPassive = true;
    // Kept after the cleanup, so that an Activity can catch up before it is painted again.
    this.#onStoreChange = onStoreChange;
    return () => {
      this.inPassive = false;
      this.#afterCleanup();
      runPostponed();
    };
  };

  /** Has the component render again. */
  update(): void {
    if (noteChange(this)) this.#setState([this.holder]);
    else this.#onStoreChange?.();
  }

  leave(): void {
    if (!this.#listening) return;
    this.#listening = false;
    mutate(this.attachment, 'unsubscribe');
    // With no hook left there is no burst, and a test that follows must start from zero.
    if (!--listening) endBurst();
  }

  #listen(): void {
    if (this.#listening) return;
    this.#listening = true;
    listening++;
    mutate(this.attachment, 'subscribe');
  }

  #afterCleanup(): void {
    if (this.#inInsertion) this.#decideSoon();
    else this.leave();
  }

  #decideSoon(): void {
    if (undecided.push(this as unknown as Lifecycle) === 1) soon(decide);
  }
}
