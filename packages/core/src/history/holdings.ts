import type { Message } from '../broker/index.js';
import type { Seam } from '../broker/seam.js';
import { callSafely } from '../support/calls.js';
import type { Cancel } from '../support/timers.js';
import { Clears } from './clears.js';
import { Entries } from './entries.js';
import type { Identity } from './envelope.js';
import type { HistoryEvent, HistoryListener } from './events.js';
import { Placement } from './order.js';
import { Reserve } from './reserve.js';
import { Seen } from './seen.js';

/** What a history knows, kept in step with the backlog. Its three parts share this. */
export class Holdings {
  readonly seam: Seam;
  readonly entries: Entries;
  readonly reserve: Reserve;
  readonly placement = new Placement();
  readonly clears = new Clears();
  readonly withdrawn = new Seen();
  /** The live message that the layers are about to hear of, or hear of now. */
  current: Message | undefined;
  #listeners: readonly HistoryListener[] = [];

  constructor(seam: Seam) {
    this.seam = seam;
    this.entries = new Entries(seam);
    this.reserve = new Reserve(this.entries.compare);
    seam.backlog.onDrop = (message) => this.#drop(message);
  }

  listen(listener: HistoryListener): Cancel {
    let listening = true;
    const own: HistoryListener = (event) => listening && listener(event);
    this.#listeners = [...this.#listeners, own];
    return () => {
      listening = false;
      this.#listeners = this.#listeners.filter((each) => each !== own);
    };
  }

  tell(event: HistoryEvent): void {
    for (const listener of this.#listeners) callSafely(listener, event);
  }

  insert(messages: Message[], from?: object): void {
    if (!messages.length) return;
    for (const message of messages) {
      this.entries.of(message).held = true;
      this.entries.index(message);
    }
    this.seam.insert(messages);
    this.tell({ type: 'history', messages: messages.sort(this.entries.compare), from });
  }

  /** Puts messages from the reserve into the backlog again, as far as there is room. */
  bringBack(reserved: Message[]): void {
    const messages = [...new Set(reserved)].filter(
      (each) => !this.entries.of(each).held && !this.isGone(each),
    );
    this.insert(messages);
    // Their ids are no news, so the hooks must be told to look again.
    if (messages.length) this.seam.reorder(messages.map(({ topic }) => topic));
  }

  release(identity: Identity, freed: boolean): Message[] {
    const message = this.entries.find(identity);
    if (!message || !this.entries.of(message).pending) return [];
    this.placement.release(this.entries.of(message));
    this.entries.index(message);
    return this.reserve.settle(message, freed);
  }

  /** What is published here from now on comes after this message. */
  see(message: Message): void {
    const { key, time, place, restored } = this.entries.of(message);
    this.entries.clock.see(place ? key : time);
    this.entries.clock.see(restored ?? 0);
  }

  isGone(message: Message): boolean {
    const entry = this.entries.of(message);
    return (
      !!this.seam.expiry?.expired(message) ||
      this.clears.cover(message.topic, entry) ||
      (entry.sequence !== undefined && this.withdrawn.has(entry as Identity))
    );
  }

  #drop(message: Message): void {
    this.entries.of(message).held = false;
    this.entries.index(message);
    this.reserve.add(message, !!this.current);
    this.tell({ type: 'dropped', message });
  }
}
