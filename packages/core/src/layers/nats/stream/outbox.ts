import type { Envelope } from '../../../history/envelope.js';
import type { Parts } from '../carrier.js';
import { covers } from '../filters.js';
import type { Entry } from '../unsent.js';
import { unless } from '../watch.js';
import { setDelay } from '../wire.js';
import { runOf, subjectsOf, type Api } from './api.js';
import { isRefusal } from './errors.js';
import { RETRY_MS } from './follow.js';
import type { Pending } from './pending.js';

/** How long a message waits while the stream confirms nothing: less than its duplicate window. */
const MAX_WAIT_MS = 60_000;
/** Publishes in flight at once, while all goes well. */
const WINDOW_MESSAGES = 256;
const WINDOW_BYTES = 2 ** 20;
/** A shorter wait is not worth a header. */
const MIN_DELAY_MS = 100;

/** Publishes to a stream in order, and tries again until it acks. */
export class Outbox {
  readonly #parts: Parts;
  readonly #api: Api;
  readonly #pending: Pending;
  #running = false;
  /** What is known of the stream may be out of date. */
  #inDoubt = true;
  #lastAck = -Infinity;

  constructor(parts: Parts, api: Api, pending: Pending) {
    this.#parts = parts;
    this.#api = api;
    this.#pending = pending;
  }

  /** Whether a message was read from this stream. The first release sends no place with it. */
  hasCarried({ place, origin }: Envelope): boolean {
    const runs = [this.#api.first, this.#api.last].flatMap((info) => (info ? runOf(info) : []));
    // A reader adds to the name of a run whose numbers the stream has used again.
    return runs.some((run) => origin.startsWith(run) || place?.stream.startsWith(run));
  }

  /** Sends what is unsent, unless that is under way. */
  async run(): Promise<void> {
    if (this.#running) return;
    this.#running = true;
    const { unsent, watch } = this.#parts;
    // One at a time until the stream answers, or a later message could overtake a failed one.
    for (let window = 1; unsent.entries.size;) {
      const problem = await this.#send(this.#take(window));
      window = problem ? 1 : WINDOW_MESSAGES;
      if (!problem) continue;
      this.#inDoubt = true;
      await watch.pause(RETRY_MS);
      const oldest = watch.ended ? Infinity : performance.now() - MAX_WAIT_MS;
      if (this.#lastAck >= oldest) continue;
      const stale = [...unsent.entries].filter(({ since }) => since < oldest);
      if (stale.length) this.#fail(stale, problem.cause);
    }
    this.#running = false;
  }

  #take(window: number): Entry[] {
    const batch: Entry[] = [];
    let bytes = 0;
    for (const entry of this.#parts.unsent.entries) {
      bytes += entry.bytes;
      if (batch.push(entry) === window || bytes >= WINDOW_BYTES) break;
    }
    return batch;
  }

  /** No ack would ever come for these, and the wait for it would hold up the rest. */
  #findOutside(batch: Entry[]): Entry[] {
    const { last } = this.#api;
    const stored = last ? subjectsOf(last) : ['>'];
    return batch.filter(({ outgoing }) => !stored.some((each) => covers(each, outgoing.subject)));
  }

  /** Returns the trouble that may pass, if there was any. */
  async #send(batch: Entry[]): Promise<{ cause: unknown } | undefined> {
    const { unsent, watch } = this.#parts;
    const api = this.#api;
    if (!watch.connected) return { cause: new Error('the connection is down') };
    let outside = this.#findOutside(batch);
    if (this.#inDoubt || outside.length) {
      // A user who may not ask about the stream may still publish to it.
      await api.open().catch(() => {});
      this.#inDoubt = false;
      outside = this.#findOutside(batch);
    }
    for (const entry of outside) {
      const what = `the stream ${api.name} does not store the subject ${entry.outgoing.subject}`;
      this.#fail([entry], new Error(what));
    }
    const sendable = batch.filter((entry) => unsent.entries.has(entry));
    const results = await Promise.allSettled(sendable.map((entry) => this.#publish(entry)));
    let problem: { cause: unknown } | undefined;
    for (const [index, result] of results.entries()) {
      if (result.status === 'fulfilled') continue;
      if (isRefusal(result.reason)) this.#fail([sendable[index]!], result.reason);
      else problem = { cause: result.reason };
    }
    unsent.remove(sendable.filter((_, index) => results[index]!.status === 'fulfilled'));
    return problem;
  }

  async #publish(entry: Entry): Promise<void> {
    const { watch } = this.#parts;
    const { outgoing, bytes, envelope, since } = entry;
    const { client } = await this.#api.loaded;
    if (envelope && this.hasCarried(envelope)) return this.#pending.stored(envelope);
    if (!watch.connected) throw new Error('the connection is down');
    const delay = performance.now() - since;
    if (envelope && delay >= MIN_DELAY_MS) setDelay(outgoing, delay);
    entry.tried = true;
    const { subject, body, headers } = outgoing;
    const request = unless(watch.signal, client.publish(subject, body, { headers }));
    const ack = await watch.unlessRefused(subject, request);
    this.#lastAck = performance.now();
    // A stream that copies from others numbers the message anew.
    const sequence = ack.stream === this.#api.name ? ack.seq : undefined;
    if (envelope) this.#pending.stored(envelope, { sequence, duplicate: ack.duplicate, bytes });
  }

  #fail(entries: Entry[], cause: unknown): void {
    for (const { envelope } of entries) if (envelope) this.#pending.failed(envelope);
    this.#parts.unsent.fail(entries, cause);
  }
}
