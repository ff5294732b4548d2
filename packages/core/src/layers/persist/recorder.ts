import type { Broker, Message, Topic } from '../../broker/index.js';
import { publishedAt } from '../../history/clock.js';
import { keyOf, type Envelope } from '../../history/envelope.js';
import type { HistoryEvent } from '../../history/events.js';
import type { History } from '../../history/history.js';
import type { Cancel } from '../../support/timers.js';
import { layerError } from '../errors.js';
import type { Policy } from '../policy.js';
import { Changes, type Sweep } from './changes.js';
import { pack, withPlace, type Edits, type StoredMessage } from './stored-message.js';

/** Past this many edits, as when the storage hangs, one that was never written is just forgotten. */
const MAX_EDITS = 100_000;

/** What has happened. A drop is told in the middle of a change to the backlog. */
export type Change = 'add' | 'drop' | 'clear' | 'clear-everywhere';

/** Follows a broker, and notes what must change in the storage. It is the `from` of what is loaded. */
export class Recorder {
  pending = new Changes();
  /** Whether what is pending calls for a write. What a load found no room for does not. */
  isDirty: boolean;
  /** While a load sets this, it gets each sweep too. */
  recentSweeps: Sweep[] | undefined;
  /** Set while stored messages are merged. Reading with a small backlog must not erase any. */
  isLoading = false;
  hasLoaded = false;
  readonly stop: Cancel;
  readonly #history: History;
  readonly #policy: Policy;
  readonly #onChange: (change: Change) => void;
  /** Each message as it was when it came, or `undefined` if it cannot be stored. */
  readonly #packed = new WeakMap<Message, StoredMessage | undefined>();
  /** Another layer has brought messages. */
  #isBridged = false;

  constructor(
    broker: Broker,
    history: History,
    policy: Policy,
    onChange: (change: Change) => void,
  ) {
    this.#history = history;
    this.#policy = policy;
    this.#onChange = onChange;
    this.pending.clears = history.removals.clears();
    for (const message of this.listHeld()) this.#add(message);
    this.isDirty = !this.pending.isEmpty;
    const stopListening = history.listen((event) => this.#follow(event));
    const stopObserving = broker.observe((event) => {
      if (event.type !== 'clear' || event.everywhere) return;
      this.#sweep(event.patterns, false);
      this.#tell('clear');
    });
    this.stop = () => (stopListening(), stopObserving());
  }

  take(): Changes {
    const { pending } = this;
    this.pending = new Changes();
    this.isDirty = false;
    return pending;
  }

  /** These could not be written, and go with the next. */
  putBack(changes: Changes): void {
    this.pending = changes.append(this.pending);
    this.isDirty = true;
  }

  /** These stored messages are to be set aside. */
  refuse(messages: readonly StoredMessage[]): void {
    this.pending.refused = [...this.pending.refused, ...messages];
    this.isDirty ||= messages.length > 0;
  }

  listHeld(): Message[] {
    return this.#history.seam.backlog.read(this.#policy.patterns).filter(this.#policy.allows);
  }

  /** If other tabs may have heard them, all that this broker has brought to the storage and holds. */
  listShared(): Edits {
    const held = this.#isBridged ? this.listHeld() : [];
    const packed = held.flatMap((message) => this.#packed.get(message) ?? []);
    return new Map(packed.map((each) => [each.key, each]));
  }

  /** Notes stored messages that were loaded and not kept. Only age or a clear makes that urgent. */
  forget(envelopes: readonly Envelope[]): void {
    const { seam } = this.#history;
    const gone = envelopes.filter(({ topic }) => seam.backlog.limitOf(topic));
    for (const envelope of gone) this.pending.edits.set(keyOf(envelope), undefined);
    if (gone.some((each) => this.#isExpired(each) || this.#history.removals.cover(each))) {
      this.#tell('clear');
    }
  }

  #isExpired(envelope: Envelope): boolean {
    const { expiry } = this.#history.seam;
    const message = { id: 0, topic: envelope.topic, payload: undefined };
    expiry?.start(message, publishedAt(envelope));
    return !!expiry?.expired(message);
  }

  #follow(event: HistoryEvent): void {
    const { pending } = this;
    const isLoaded = event.from === this;
    if (event.type === 'dropped') this.#drop(event.message);
    else if (event.type === 'cleared') {
      if (!isLoaded) pending.clears.push(...event.clears);
      if (!event.from)
        this.#sweep(
          event.clears.map(({ pattern }) => pattern),
          true,
        );
      if (!isLoaded || this.isDirty) this.#tell('clear-everywhere');
    } else if (event.type === 'withdrawn') {
      const withdrawals = isLoaded ? [] : event.withdrawals.filter(this.#policy.allows);
      for (const withdrawal of withdrawals) pending.withdrawals.push(withdrawal);
      if (withdrawals.length) this.#tell('add');
    } else if (!isLoaded) {
      this.#isBridged ||= !!event.from;
      const messages = event.type === 'live' ? [event.message] : event.messages;
      const held = messages.filter(
        (each) => this.#history.holds(each) && this.#policy.allows(each),
      );
      for (const message of held) this.#add(message);
      if (held.length) this.#tell('add');
    }
  }

  #add(message: Message): void {
    const envelope = this.#history.seal(message);
    let packed = this.#packed.get(message);
    try {
      if (!this.#packed.has(message)) packed = pack(envelope, this.#policy);
      else if (packed && envelope.place) packed = withPlace(packed, envelope);
    } catch (cause) {
      const details = { topic: message.topic, cause };
      this.#policy.report(layerError('unserializable', 'A payload could not be stored', details));
    }
    this.#packed.set(message, packed);
    if (packed && this.#history.holds(message)) this.pending.edits.set(packed.key, packed);
  }

  #drop(message: Message): void {
    // A tab that keeps nothing of a topic has no say in what other tabs store of it.
    if (!this.#policy.allows(message) || !this.#history.seam.backlog.limitOf(message.topic)) return;
    const { edits } = this.pending;
    const key = this.#packed.get(message)?.key ?? keyOf(this.#history.seal(message));
    if (edits.size > MAX_EDITS && edits.get(key)) edits.delete(key);
    else edits.set(key, undefined);
    if (!this.isLoading) this.#tell('drop');
  }

  #sweep(patterns: readonly Topic[], everywhere: boolean): void {
    const sweep = { patterns, everywhere, early: !this.hasLoaded, at: Date.now() };
    this.pending.sweeps.push(sweep);
    this.recentSweeps?.push(sweep);
  }

  #tell(change: Change): void {
    this.isDirty = true;
    this.#onChange(change);
  }
}
