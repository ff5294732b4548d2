import { parseTopic } from '../../broker/seam.js';
import type { Envelope } from '../../history/envelope.js';
import { createDeferred } from '../../support/deferred.js';
import type { BrokerError, BrokerErrorCode } from '../../support/errors.js';
import { createTaskQueue, type Task } from '../../support/tasks.js';
import { deadline } from '../../support/timers.js';
import { decodeParsed } from '../encoding.js';
import { fingerprint } from '../fingerprint.js';
import { inspectPayload, PAYLOAD_LIMITS } from '../payload.js';
import { Policy, type LayerOptions } from '../policy.js';
import type { Answer, Fault, Result, Submission } from '../protocol.js';
import type { Rights } from './grant.js';
import type { Journal } from './journal.js';
import type { FullLimits } from './limits.js';
import { Rate } from './rate.js';

/** How long a request waits for its messages' places. The client asks again for what has no ack. */
const PATIENCE = 5000;
/** The keys that one request may use. Each costs a hash, and room in every broker that hears it. */
const MAX_KEYS = 32;

type Outcome = Envelope | Fault;

/** How far a request has got, and whether its sender's rate stopped it there. */
interface Progress {
  readonly outcomes: Outcome[];
  limited: boolean;
}

const isFault = (outcome: Outcome): outcome is Fault => 'code' in outcome;
const fault = (code: BrokerErrorCode, cause: unknown): Fault => ({
  code,
  message: cause instanceof Error ? cause.message : (cause as string),
});

/** Checks what clients publish, and puts it into the broker. */
export class Intake {
  readonly #journal: Journal;
  readonly #limits: FullLimits;
  readonly #rate: Rate;
  readonly #policy: Policy;
  readonly #report: (error: BrokerError) => void;
  /** What the schemas last refused. It is read in the same tick. */
  #refusal: BrokerError | undefined;

  constructor(
    journal: Journal,
    limits: FullLimits,
    schemas: LayerOptions['schemas'],
    report: (error: BrokerError) => void,
  ) {
    this.#journal = journal;
    this.#limits = limits;
    this.#rate = new Rate(limits.rate);
    this.#policy = new Policy({
      topics: '/',
      schemas,
      onError: (error) => (this.#refusal = error),
    });
    this.#report = report;
  }

  /** Answers for as many submissions as it can. The client sends the others again. */
  async take(all: Submission[], rights: Rights, closing: AbortSignal): Promise<[number, Answer]> {
    const progress: Progress = { outcomes: [], limited: false };
    const { outcomes } = progress;
    const run = createTaskQueue((cause) => this.#report(cause as BrokerError));
    await run(this.#publish(all, rights, progress));
    await this.#waitForPlaces(outcomes, closing);
    const results: Result[] = [];
    for (const outcome of outcomes) {
      const result = this.#findResult(outcome);
      if (!result) break;
      results.push(result);
    }
    if (!progress.limited) return [200, { results }];
    const error = fault('transport', `a sender may publish ${this.#limits.rate} times a second`);
    return [429, { results, error, retryAfter: this.#rate.timeFor(all.length - outcomes.length) }];
  }

  *#publish(submissions: Submission[], { write, sender }: Rights, progress: Progress): Task {
    const { history } = this.#journal;
    const { depth, decoded } = this.#limits;
    const limits = { ...PAYLOAD_LIMITS, depth, size: decoded };
    const origins = new Map<string, string>();
    let [size, holes] = [0, 0];

    const read = ({ key, sequence, age, topic, payload: flat }: Submission): Outcome => {
      let code: BrokerErrorCode = 'invalid-topic';
      try {
        if (!write.covers(parseTopic(topic))) return fault('forbidden', 'it may not be written');
        code = 'invalid-payload';
        const payload = decodeParsed(flat, limits);
        const findings = inspectPayload(payload, limits);
        size += findings.size;
        holes += findings.holes;
        if (!origins.has(key)) origins.set(key, fingerprint(key));
        const at = Math.floor(Math.max(Date.now() - Math.max(age, 0), 0));
        const origin = origins.get(key)!;
        return { origin, sequence, time: 0, at, topic, payload, ...(sender && { sender }) };
      } catch (cause) {
        // A refusal may have cost as much as a whole request is allowed.
        if (code === 'invalid-payload') size += decoded / 16;
        return fault(code, cause);
      }
    };

    for (const submission of submissions) {
      if (size >= decoded || holes >= limits.holes || origins.size >= MAX_KEYS) return;
      if ((progress.limited = !this.#rate.take(sender))) return;
      let outcome = read(submission);
      if (!isFault(outcome) && !history.has(outcome)) {
        const [valid] = yield* this.#policy.validate([outcome]);
        if (history.seam.state !== 'open') return;
        // The retry of a request may overtake it while a schema is at work.
        if (valid && !history.has(valid))
          history.receive({ ...valid, time: history.nextTime() }, this);
        else if (!valid) {
          this.#report(this.#refusal!);
          // What a schema throws is the server's own business. Only its issues are for the client.
          const { cause } = this.#refusal!;
          const refused = cause instanceof Error && 'issues' in cause;
          outcome = fault('invalid-payload', refused ? cause : 'a schema failed');
        }
      }
      progress.outcomes.push(outcome);
    }
  }

  /** Until a stream has a message, it would be lost with this process. */
  async #waitForPlaces(outcomes: readonly Outcome[], closing: AbortSignal): Promise<void> {
    const { receipts } = this.#journal;
    const waiting = outcomes.filter((each): each is Envelope => !isFault(each));
    const [settled, settle] = createDeferred();
    const mayGetPlace = (envelope: Envelope): boolean => {
      const receipt = receipts.find(envelope);
      return receipt === 'pending' || receipt === 'stored';
    };
    const watcher = (): void => {
      while (waiting.length && !mayGetPlace(waiting.at(-1)!)) waiting.pop();
      if (!waiting.length) settle();
    };
    watcher();
    if (!waiting.length) return;
    const cancel = deadline(PATIENCE, closing, settle);
    receipts.watchers.add(watcher);
    await settled;
    receipts.watchers.delete(watcher);
    cancel();
  }

  #findResult(outcome: Outcome): Result | undefined {
    if (isFault(outcome)) return { error: outcome };
    const { history, receipts } = this.#journal;
    const result = receipts.find(outcome);
    if (result === 'stored') return {};
    if (result !== 'lost') return result === 'pending' ? undefined : result;
    // A process that is shutting down gives up on what another may yet get through.
    if (history.seam.state !== 'open') return undefined;
    history.removals.withdraw([outcome], this);
    return { error: fault('transport', 'the stream behind the server did not take it') };
  }
}
