import type { Broker, Message, Topic } from '../broker/index.js';
import type { PatternList } from '../broker/seam.js';
import { invalid } from '../support/errors.js';
import { misuse } from '../support/misuse.js';
import type { Cancel } from '../support/timers.js';
import { Acks } from './acks.js';
import { Attachment, type Host } from './attachment.js';
import { feedOf } from './feed.js';
import { Fold } from './fold.js';
import { isSelective, makeSelection, type Selection } from './selection.js';
import { page, throttled } from './throttle.js';
import type { HookOptions, State } from './types.js';

/** A state that may have `messages` and `byTopic`. */
export type AnyState = State & {
  readonly messages?: readonly Message[];
  readonly byTopic?: ReadonlyMap<Topic, Message>;
};

/** What one render shows. */
export interface View {
  readonly state: AnyState;
  readonly selection: Selection;
  readonly version: number;
}

/** What `useSubscription` runs on. It has a fold and a selection, and times renders and acks. */
export class Store extends Attachment {
  /** Rises whenever a render is due. */
  version = 0;
  /** The version that was last rendered, if the binding tells. */
  #rendered = 0;
  readonly #feed = feedOf(this.broker, this.enabled ? this.patterns : undefined);
  readonly #fold = new Fold(this, this.#feed);
  /** Under the committed `select`. It tells whether a message needs a render at all. */
  #selection: Selection | undefined;
  /** Made when first read, since a burst of messages has one render. */
  #view: View | undefined;
  /** There is news whose render is put off. */
  #held = false;
  #cancelThrottle: Cancel | undefined;
  #hidden = false;
  #closed = false;
  #acks: Acks | undefined;

  constructor(broker: Broker, patterns: PatternList, options: HookOptions, host: Host) {
    super(broker, patterns, options, host);
    misuse?.options(broker, 'useSubscription', options);
    if (options.select && options.reduce) {
      invalid('option', 'select', 'select or reduce, not both (reduce can pick what it needs)');
    }
  }

  /** The version. While it is not subscribed, this is when it follows the backlog. */
  readonly poll = (): number => {
    if (!this.subscription && (this.#catchUp(false) || this.#held)) this.#advance();
    return this.version;
  };

  /** As `read`, for a render whose commit will call `show`, if anybody waits for that. */
  render(options: HookOptions): View {
    this.#rendered = this.poll();
    return this.read(options);
  }

  /** What a render with these options shows. `again` runs `select` and `equals` though they are the same. */
  read(options: HookOptions, again?: boolean): View {
    const view = (this.#view ??= this.#draw());
    const old = view.selection;
    if (!(isSelective(options) || isSelective(old)) || (options.reduce && this.#held)) return view;
    // Messages with an equal selection are not in the view, and other functions may tell them apart.
    const latest = this.#held ? old.latest : this.#fold.latest;
    const asBefore = options.select === old.select && options.equals === old.equals;
    if (asBefore && latest === old.latest && !again) return view;
    const selection = makeSelection(old, latest, options, this.#fold.reduction?.data);
    const { data, message } = selection;
    const same = Object.is(data, old.data) && !message === !old.message;
    const state = same
      ? view.state
      : { ...view.state, data, message, status: this.#status(message) };
    return { state, selection, version: view.version };
  }

  /** Whether a view that was read with these options would still show the same. */
  isCurrent({ version, selection }: View, options: HookOptions): boolean {
    if (version !== this.poll()) return false;
    const { latest, reduction } = this.#fold;
    if (this.#held || latest === selection.latest) return true;
    const now = makeSelection(selection, latest, options, reduction?.data);
    return now.message === selection.message && !now.thrown;
  }

  /** A render with these options has committed this view. */
  adopt(options: HookOptions, view: View): void {
    const { selection } = view;
    const retimed = this.#held && options.throttle !== this.options.throttle;
    this.options = options;
    if (retimed) {
      this.#stopThrottle();
      this.#hold();
    }
    if (view.version === this.version) {
      this.#view = view;
      if (!this.#held) this.#selection = selection;
    }
    const failed = selection.thrown && !this.#held ? selection : undefined;
    if (failed ?? this.#acks) (this.#acks ??= new Acks()).failed = failed;
    if (failed) this.#confirm();
  }

  /** Whether an ack waits for a render. Only then need the binding say when that is on screen. */
  get awaited(): boolean {
    return !!this.#acks?.waiting[0];
  }

  show(version = this.#rendered): void {
    this.#hidden = false;
    this.#acks?.settle(version, (message, cause) => this.#fold.report(message, cause));
  }

  override hide(): void {
    if (this.#acks) this.#acks.failed = undefined;
    this.show(Infinity);
    this.#hidden = true;
  }

  override unsubscribe(): void {
    super.unsubscribe();
    this.#stopThrottle();
    // What was held shows with the catching up, unless the subscription has ended for good.
    if (this.#held && this.subscription) this.#advance();
  }

  /** The broker has changed other than by a live message, or the subscription has closed. */
  refresh(): void {
    if (!this.subscription) return;
    const { latest } = this.#fold;
    // A drain waits for acks too, so now the message that is not on screen yet is held after all.
    if (this.subscription.closed && latest && this.#isBehind()) this.#deferAck(latest);
    if (this.isolate(() => this.#catchUp(true))()) this.#schedule();
    else this.renderer?.reselect?.();
  }

  protected open(): void {
    const { id, exact, echo } = this.options;
    const { version } = this;
    this.poll();
    this.#hidden = false;
    this.listen(this.#receive, {
      id,
      exact,
      echo,
      replay: false,
      concurrency: Infinity,
    });
    if (version !== this.version) this.renderer?.update();
  }

  readonly #receive = (_: unknown, message: Message): void => {
    const thrown = this.#fold.add(message);
    if (this.#select()) this.#schedule();
    else this.renderer?.reselect?.();
    if (thrown) throw thrown[0];
    // Only an ack that somebody waits for is put off: a burst would hold millions of copies.
    if (this.#feed.publisher?.options.until === 'acked' && this.#isBehind())
      this.#deferAck(message);
  };

  /** Follows the backlog and the subscription's end. Returns whether a render is due. */
  #catchUp(listening: boolean): boolean {
    const fold = this.#fold;
    const starting = !this.#selection;
    const wasClosed = this.#closed;
    this.#closed = this.enabled && (this.subscription ?? this.broker).closed;
    const shown = this.#selection?.message;
    const revised = this.enabled && fold.catchUp(listening, shown);
    // What has been removed must not live on in an equal selection.
    if (revised === 'lost') this.#selection = undefined;
    const replays =
      revised === true &&
      !this.#selection?.message &&
      (fold.reduction ?? isSelective(this.options));
    const changed = replays ? this.#replay() : (revised || starting) && this.#select();
    // With nothing to keep showing, it shows the newest message that it can read.
    if (!replays && this.#selection!.thrown && !this.#selection!.message) this.#replay();
    return !starting && (changed || wasClosed !== this.#closed);
  }

  /**
   * Selects as if it had heard the backlog, since an equal or a failed selection leaves an earlier
   * message on screen. Without `equals` it looks back only as far as the last change.
   */
  #replay(): true {
    const { latest, reduction } = this.#fold;
    const blank = this.#selection;
    for (let size = this.options.equals ? Infinity : 2; ; size *= 8) {
      const kept = reduction ? [reduction.cause] : this.#fold.read(size);
      let selection = blank;
      let first: Message | undefined;
      for (const message of new Set(kept).add(latest)) {
        if (message !== latest && this.#feed.expiry?.expired(message!)) continue;
        selection = makeSelection(selection, message, this.options, reduction?.data);
        first ??= selection.message;
      }
      this.#selection = selection;
      if (kept.length < size || selection!.message !== first) return true;
    }
  }

  /** Selects from the fold as it is now. Returns whether a render is due. */
  #select(): boolean {
    const { latest, reduction } = this.#fold;
    const { history, byTopic } = this.options;
    const old = this.#selection;
    const now = (this.#selection = makeSelection(old, latest, this.options, reduction?.data));
    // A `select` that throws may be stale, so only a render can tell.
    return (
      !old ||
      now.message !== old.message ||
      !Object.is(now.data, old.data) ||
      !!(now.thrown || history || byTopic)
    );
  }

  #status(message: Message | undefined): State['status'] {
    if (!this.enabled) return 'idle';
    return this.#closed ? 'closed' : (message ?? this.#fold.reduction?.first) ? 'live' : 'waiting';
  }

  #draw(): View {
    if (!this.#selection) this.poll();
    const { history, byTopic } = this.options;
    const { recent } = this.#fold;
    const selection = this.#selection!;
    const message =
      (history || byTopic) && !selection.thrown ? selection.latest : selection.message;
    let state: AnyState = { data: selection.data, message, status: this.#status(message) };
    if (history !== undefined) {
      state = { ...state, messages: history ? recent.messages.slice(-history) : [] };
    }
    if (byTopic) state = { ...state, byTopic: recent.byTopic() };
    return { state, selection, version: this.version };
  }

  #schedule(): void {
    if (this.options.throttle !== undefined || this.host.isBusy?.()) this.#hold();
    else this.#render();
  }

  #hold(): void {
    const { throttle } = this.options;
    if (throttle !== undefined) {
      this.#cancelThrottle ??= throttled(this.broker, throttle, () => this.#render());
    } else void Promise.resolve().then(() => this.#held && this.#render());
    this.#held = true;
  }

  #stopThrottle(): void {
    this.#cancelThrottle?.();
    this.#cancelThrottle = undefined;
  }

  #advance(): void {
    this.#stopThrottle();
    this.#held = false;
    this.#view = undefined;
    this.version++;
  }

  #render(): void {
    this.#advance();
    this.renderer?.update();
    if (this.awaited) this.#confirm();
  }

  #isBehind(): boolean {
    return (this.#held || this.#rendered !== this.version) && !this.#hidden && !page()?.hidden;
  }

  #deferAck(message: Message): void {
    const settle = this.subscription?.deferAck?.(message);
    if (!settle) return;
    (this.#acks ??= new Acks()).waiting.push([this.version + +this.#held, message, settle]);
    this.#confirm();
  }

  #confirm(): void {
    const { version } = this;
    this.host.afterRender?.(() => this.#hidden || this.show(version));
  }
}
