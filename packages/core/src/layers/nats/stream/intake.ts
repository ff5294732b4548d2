import type { Clear, Envelope, Place, Stamp } from '../../../history/envelope.js';
import { delayOf, isMessage, type Content } from '../wire.js';
import type { Stored } from './delivery.js';
import type { Pending } from './pending.js';
import type { Reading } from './session.js';

/** Gives what is read from the stream its place and its age, and hands it to the bridge. */
export class Intake {
  /** Names the stream in places, and in the stamps of ordinary clients' messages. */
  run = '';
  /** The newest time of any message that the stream is known to have had, in µs. */
  latest = 0;
  readonly #reading: Reading;
  readonly #pending: Pending;
  /** Ordinary clients' messages that the backlog has under another name of the stream. */
  readonly #renamed = new Map<number, Stamp>();

  constructor(reading: Reading, pending: Pending) {
    this.#reading = reading;
    this.#pending = pending;
  }

  /** The last place in this run that the backlog has, as from storage. */
  findLastPlace(): Place | undefined {
    const { host, link } = this.#reading.parts;
    let last: Place | undefined;
    for (const message of host.broker.backlog(link.topics)) {
      const { place } = host.history.seal(message);
      if (place?.stream === this.run && place.sequence > (last?.sequence ?? 0)) last = place;
    }
    return last;
  }

  /** Storage may hold messages from before the server changed the stream's `created`. */
  findRenamed(): void {
    const { api, parts } = this.#reading;
    const { broker, history } = parts.host;
    this.#renamed.clear();
    for (const message of broker.backlog(parts.link.topics)) {
      const { origin, sequence, time } = history.seal(message);
      const isRenamed = origin !== this.run && origin.startsWith(`${api.name} `);
      if (isRenamed) this.#renamed.set(sequence, { origin, sequence, time });
    }
  }

  read({ incoming, sequence, time }: Stored): Content | undefined {
    const { parts, clock } = this.#reading;
    const old = this.#renamed.get(sequence);
    // The first release rounded its times.
    const stamp =
      old && Math.abs(old.time - time) <= 1 ? old : { origin: this.run, sequence, time };
    const content = parts.wire.read(incoming, stamp);
    this.latest = Math.max(this.latest, time);
    if (!content || !isMessage(content)) return content && { ...content, placed: time };
    const at = Math.round(Date.now() - clock.since(time / 1000) - delayOf(incoming));
    return Object.assign(content, { at, place: { stream: this.run, sequence, time } });
  }

  /** Resolves when the broker has them. */
  takeLive(batch: readonly Stored[]): Promise<void> {
    const { link, host, clears } = this.#reading.parts;
    for (const stored of batch) {
      const content = this.read(stored);
      if (content && isMessage(content)) {
        clears.note(content.topic);
        link.receive({ belfry: 1, type: 'message', message: clears.spare(content) });
      } else if (content) this.#takeClear(content, true);
    }
    return host.afterReceived();
  }

  /** Resolves when the broker has them. */
  takeHistory(contents: readonly Content[]): Promise<void> {
    const { link, host, clears } = this.#reading.parts;
    const messages: Envelope[] = [];
    // A stored copy may lack its place, and a clear would then go by its stamp.
    if (!contents.every(isMessage)) {
      void host.afterReceived(() =>
        host.history.streams.confirm(contents.filter(isMessage), host.from),
      );
    }
    for (const content of contents) {
      if (isMessage(content)) messages.push(clears.spare(content));
      else this.#takeClear(content, false);
    }
    for (const { topic } of messages) clears.note(topic);
    if (messages.length) link.receive({ belfry: 1, type: 'history', messages });
    return host.afterReceived();
  }

  #takeClear(clear: Clear, live: boolean): void {
    this.#reading.parts.clears.receive(clear, live, () => ({
      placed: clear.placed!,
      // What is still on its way will stand after the clear, whatever its stamp says.
      time: Math.min(clear.time, this.#pending.earliest(clear.origin) - 1),
    }));
  }
}
