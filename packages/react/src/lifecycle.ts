import { page, type Attachment } from '@belfry/core/internal';
import { endBurst, needsCommit, noteChange, soon } from './burst.js';

/** Holds a hook's committed lifecycle. Only a commit replaces it, so every render reads it alike. */
export interface Holder<Kind extends Attachment = Attachment> {
  current?: Lifecycle<Kind>;
}

/** How often to look whether a view transition has let its commit go on. */
const TRANSITION_POLL_MS = 50;

let mounted = 0;
let undecided: Lifecycle[] = [];
let inserting = false;
const postponed: (() => void)[] = [];

/** React allows no state update in an insertion effect, so observers hear after it. */
export function postpone(job: () => void): boolean {
  const waits = inserting || postponed.length > 0;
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
  for (const { attachment, inPassive } of undecided.splice(0)) {
    if (inPassive) attachment.hide();
    else attachment.unsubscribe();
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
  inLayout = false;
  inPassive = false;
  readonly #holder: Holder<Kind>;
  readonly #setState: (state: [Holder<Kind>]) => void;
  #onStoreChange: (() => void) | undefined;

  constructor(attachment: Kind, holder: Holder<Kind>, setState: (state: [Holder<Kind>]) => void) {
    this.attachment = attachment;
    this.#holder = holder;
    this.#setState = setState;
  }

  /** It runs before any component's layout effect can publish. */
  readonly insertionEffect = (): (() => void) => {
    this.#holder.current = this;
    this.#setInserted(true);
    return () => this.#setInserted(false);
  };

  readonly layoutEffect = (): (() => void) => {
    this.inLayout = true;
    runPostponed();
    this.attachment.subscribe();
    this.attachment.show();
    if (needsCommit(this)) this.#setState([this.#holder]);
    return () => {
      this.inLayout = false;
      this.#decideSoon();
    };
  };

  /** In the form that `useSyncExternalStore` takes. */
  readonly passiveEffect = (onStoreChange?: () => void): (() => void) => {
    this.inPassive = true;
    // Kept after the cleanup, so that an Activity can catch up before it is painted again.
    this.#onStoreChange = onStoreChange;
    return () => {
      this.inPassive = false;
      runPostponed();
      this.#decideSoon();
    };
  };

  /** Has the component render again. */
  update(): void {
    if (noteChange(this)) this.#setState([this.#holder]);
    else this.#onStoreChange?.();
  }

  #setInserted(inserted: boolean): void {
    inserting = true;
    try {
      if (inserted) this.attachment.subscribe();
      else this.attachment.unsubscribe();
    } finally {
      inserting = false;
    }
    if (inserted) this.#decideSoon();
    // With no hook left there is no burst, and a test that follows must start from zero.
    if (!(mounted += inserted ? 1 : -1)) endBurst();
  }

  #decideSoon(): void {
    if (undecided.push(this as unknown as Lifecycle) === 1) soon(decide);
  }
}
