import type { Message, Topic } from '../../broker/index.js';
import { trackConnection, type ConnectionReport } from '../../broker/seam.js';
import { isPlace, type Envelope } from '../../history/envelope.js';
import { createDeferred } from '../../support/deferred.js';
import type { BrokerError, BrokerErrorCode } from '../../support/errors.js';
import type { Cancel } from '../../support/timers.js';
import { encode } from '../encoding.js';
import { layerError } from '../errors.js';
import { holdDrain, holdPublisher, type DrainHold } from '../outbox-holds.js';
import type { Result } from '../protocol.js';
import { asError, readAnswer, toError } from './line.js';
import type { Link } from './link.js';

/** What may wait, in messages and in characters. At a quarter of either, `publishAndWait` waits. */
const MAX_MESSAGES = 65_536;
const MAX_CHARACTERS = 2 ** 25;
/** One request's share of it. */
const BATCH_MESSAGES = 500;
const BATCH_CHARACTERS = 250_000;

interface Unsent {
  readonly message: Message;
  /** Its `at` is when it joined the queue. */
  readonly envelope: Envelope & { at: number };
  /** Its members as JSON, made at the publish, so that a later change to the payload is not sent. */
  readonly fields: string;
  taken?: boolean;
}

/** Sends messages to the server in order, one request at a time, until each has its answer. */
export class Outbox {
  /** Resolves when nothing is left, or the line has failed. */
  settled = Promise.resolve();
  readonly #link: Link;
  readonly #report: ConnectionReport;
  readonly #drain: DrainHold;
  readonly #queue: Unsent[] = [];
  readonly #held: Cancel[] = [];
  #characters = 0;
  #running = false;

  constructor(link: Link, patterns: readonly Topic[]) {
    this.#link = link;
    this.#report = trackConnection(link.history.seam, patterns, { state: 'connected' });
    this.#drain = holdDrain(link.broker, {
      isEmpty: () => !this.#queue.length,
      giveUp: () => this.#giveUp().map(({ message, taken = false }) => ({ message, taken })),
    });
    link.oldestUnsent = () => this.#queue[0]?.envelope.time;
  }

  add(message: Message, key: string): void {
    const { history, broker } = this.#link;
    const envelope = { ...history.seal(message), at: Date.now() };
    const { sequence, topic, payload } = envelope;
    history.streams.expect(envelope);
    if (this.#isFull(1)) return this.#refuse(envelope, 'transport', Error('too much is unsent'));
    try {
      const head = JSON.stringify({ key, sequence, topic }).slice(1, -1);
      const fields = `${head},"payload":${encode(payload)}`;
      this.#characters += fields.length;
      this.#queue.push({ message, envelope, fields });
    } catch (cause) {
      return this.#refuse(envelope, 'unserializable', cause);
    }
    const release = this.#isFull(1 / 4) && holdPublisher(broker, message);
    if (release) this.#held.push(release);
    this.#report.update({ unsent: this.#queue.length });
    if (!this.#running) void this.#run();
  }

  close(): void {
    this.#drain.close();
    for (const { envelope } of this.#giveUp()) {
      const { topic } = envelope;
      this.#link.policy.report(layerError('closed', 'A message was left unconfirmed', { topic }));
    }
    this.#report.close();
  }

  #isFull(share: number): boolean {
    return this.#queue.length >= MAX_MESSAGES * share || this.#characters >= MAX_CHARACTERS * share;
  }

  async #run(): Promise<void> {
    const { line } = this.#link;
    const queue = this.#queue;
    let settle: () => void;
    [this.settled, settle] = createDeferred();
    this.#running = true;
    // What is published in the same tick goes in the same request.
    await Promise.resolve();
    let reported = false;
    for (let failures = 0, refusals = 0, most = BATCH_MESSAGES; queue.length && !line.closed;) {
      // Whoever subscribes and then publishes is to hear the reply live.
      await this.#link.listening;
      if (!queue.length || line.closed) break;
      let characters = 0;
      const batch = queue
        .slice(0, most)
        .filter(({ fields }, n) => (characters += fields.length) <= BATCH_CHARACTERS || !n);
      const write = (each: Unsent): string => {
        each.taken = true;
        return `{${each.fields},"age":${Date.now() - each.envelope.at}}`;
      };
      const attempt = line.request(() => `"messages":[${batch.map(write).join()}]`);
      try {
        const response = await attempt.response;
        const answer = await attempt.race(readAnswer(response));
        const { results, retryAfter } = answer;
        const error = toError(response, answer);
        attempt.abort();
        if (queue[0] !== batch[0]) continue;
        if (Array.isArray(results)) {
          failures = refusals = 0;
          reported = false;
          this.#settle(results.slice(0, batch.length));
          if (retryAfter || !results.length) await line.pause(1, retryAfter);
        } else if (response.status === 413 && batch[1]) most = batch.length >> 1;
        else if (response.status === 413) this.#settle([{ error }]);
        else if (error.code === 'transport' && response.status !== 400) {
          // A wrong answer may be a wrong URL. That a server is down, or a line was cut, is no news.
          const cut = response.ok && response.headers.get('content-type')?.includes('json');
          const wrong = response.status <= 500 && !cut;
          if (wrong && !reported) this.#link.policy.report(error);
          reported ||= wrong;
          throw error;
        } else if (++refusals % 2 === 0) {
          // That was the second try, with fresh headers.
          this.#settle(Array<Result>(queue.length).fill({ error }), error);
        }
      } catch (cause) {
        attempt.abort();
        refusals = 0;
        this.#report.update({ state: 'reconnecting', error: asError(cause) });
        settle();
        await line.pause(++failures);
        [this.settled, settle] = createDeferred();
      }
    }
    this.#running = false;
    settle();
  }

  /** Ends the wait of the first messages. */
  #settle(results: readonly Result[], failure?: BrokerError): void {
    const link = this.#link;
    const { history } = link;
    const taken = this.#take(results.length);
    const envelopes = taken.map(({ envelope }) => envelope);
    // One that the stream has brought back was accepted, whatever the answer to its retry says.
    const answers = taken.map(({ message }, n): Result => {
      const answer = Object(results[n]) as Result;
      return answer.error && history.seal(message).place ? {} : answer;
    });
    const placed = envelopes.flatMap((envelope, n) => {
      const { stream, time } = answers[n]!;
      const place = { stream, sequence: time, time };
      return isPlace(place) ? { ...envelope, place } : [];
    });
    // A clear spares what is unconfirmed, but the server may have had it by then.
    const cleared = placed.filter((each) => history.removals.cover(each));
    // In one go, since each removal looks at every hook.
    history.removals.withdraw([...cleared, ...envelopes.filter((_, n) => answers[n]!.error)], link);
    // First, or those that got no place would stand behind later ones that did.
    for (const envelope of envelopes.filter((_, n) => !answers[n]!.stream))
      history.streams.abandon(envelope);
    history.streams.confirm(placed, link);
    envelopes.forEach((envelope, n) => {
      const { error } = answers[n]!;
      if (error) this.#refuse(envelope, error.code, error);
      else history.streams.abandon(envelope);
    });
    this.#report.update({ state: failure ? 'failed' : 'connected', error: failure });
    if (!this.#queue.length) this.#drain.emptied();
  }

  #giveUp(): Unsent[] {
    const unsent = this.#take(Infinity);
    for (const { envelope } of unsent) this.#link.history.streams.abandon(envelope);
    return unsent;
  }

  #take(count: number): Unsent[] {
    const taken = this.#queue.splice(0, count);
    for (const { fields } of taken) this.#characters -= fields.length;
    if (!this.#isFull(1 / 4)) for (const release of this.#held.splice(0)) release();
    this.#report.update({ unsent: this.#queue.length });
    return taken;
  }

  #refuse(envelope: Envelope, code: BrokerErrorCode, cause: unknown): void {
    const link = this.#link;
    link.history.removals.withdraw([envelope], link);
    const { topic } = envelope;
    link.policy.report(layerError(code, 'A message was withdrawn', { topic, cause }));
  }
}
