import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { overlaps } from '../../broker/seam.js';
import { runTask } from '../../support/tasks.js';
import { MAX_TEXT } from '../encoding.js';
import { layerError } from '../errors.js';
import type { Frames, Name, Position } from '../protocol.js';
import { meetingOf } from '../served.js';
import { createEventReader } from './events.js';
import { asError, readAnswer, toError, type Attempt } from './line.js';
import type { Link } from './link.js';
import type { Status } from './status.js';

/** After this long, what has happened since a page was rendered is history rather than news. */
const PAGE_CURSOR_LIFE = 30_000;
/** The answers that another try would not change. */
const FINAL = [400, 413];

/** Keeps one stream open for the patterns that are wanted, and resumes it where it broke off. */
export class Feed {
  readonly #link: Link;
  readonly #status: Status;
  #wanted: Name[] = [];
  /** For each wanted pattern that a stream has carried, the parts of it that were granted. */
  readonly #carried = new Map<Name, Name[]>();
  #position: Position = {};
  #running = false;
  #attempt: Attempt | undefined;
  /** The stream has brought all that was there when it opened. */
  #caughtUp = false;
  /** The last stream that got so far was ended on purpose. The first takes over from a page. */
  #handover = true;
  #failures = 0;
  #refusals = 0;

  constructor(link: Link, status: Status) {
    this.#link = link;
    this.#status = status;
  }

  want(patterns: Name[]): void {
    const wanted = new Set(patterns);
    for (const pattern of this.#carried.keys())
      if (!wanted.has(pattern)) this.#carried.delete(pattern);
    this.#wanted = patterns;
    this.#status.show(patterns, this.#carried);
    // With nothing to carry, nothing is missing.
    if (!patterns.length) this.#status.update('connected');
    // A stream that is still opening may finish, or quick changes would let none get through.
    if (this.#caughtUp || !patterns.length) this.#handOver();
    if (!patterns.length) this.#link.line.wake();
    if (!this.#running) void this.#run();
  }

  #handOver(): void {
    this.#handover = true;
    this.#caughtUp = false;
    this.#attempt?.abort();
    this.#attempt = undefined;
  }

  async #run(): Promise<void> {
    const { line, policy } = this.#link;
    this.#running = true;
    this.#failures = this.#refusals = 0;
    let reported = false;
    while (this.#wanted.length && !line.closed) {
      let asked = this.#wanted;
      const ask = (): string => this.#writeRequest((asked = this.#wanted));
      const attempt = (this.#attempt = line.request(ask, true));
      let [final, wrong] = [false, false];
      try {
        const response = await attempt.response;
        if (!response.ok || !response.headers.get('content-type')?.includes('text/event-stream')) {
          const answer = await attempt.race(readAnswer(response));
          final = FINAL.includes(response.status) && !!answer.error;
          wrong = response.status <= 500;
          throw toError(response, answer);
        }
        await this.#read(attempt, response, asked);
      } catch (cause) {
        attempt.abort();
        if (attempt !== this.#attempt || line.closed) continue;
        const error = asError(cause);
        if (this.#caughtUp) this.#handover = this.#caughtUp = reported = false;
        // The next try asks for fresh headers.
        if (error.code === 'forbidden' && !this.#refusals++) continue;
        if (final || error.code !== 'transport') {
          if (asked !== this.#wanted) continue;
          this.#status.update('failed', error);
          policy.report(error);
          break;
        }
        this.#refusals = 0;
        this.#status.update('reconnecting', error);
        // A wrong answer may be a wrong URL. That a network or a server is down is no news.
        if (wrong && !reported) policy.report(error);
        reported ||= wrong;
        await line.pause(++this.#failures);
      }
    }
    this.#running = false;
  }

  #writeRequest(listen: Name[]): string {
    const meeting = meetingOf(this.#link.history.seam);
    meeting.offers = meeting.offers.filter(([, at]) => Date.now() - at < PAGE_CURSOR_LIFE);
    const patterns = [...this.#carried.values()].flat();
    const cursors = meeting.offers.map(([cursor]) => cursor);
    if (patterns.length) cursors.unshift({ patterns, position: this.#position });
    return JSON.stringify({ listen, cursors, handover: this.#handover }).slice(1, -1);
  }

  /** Reads until the stream ends, which it always does by throwing. */
  async #read(attempt: Attempt, response: Response, asked: Name[]): Promise<never> {
    const { policy, history, line } = this.#link;
    let patience = 30_000;
    let ended = false;
    const started = Date.now();
    const take = createEventReader(this.#link, {
      open: (frame: Frames['open']) => {
        patience = 2.5 * Math.min(frame.heartbeat, 600_000);
        for (const topic of frame.gaps) {
          policy.report(
            layerError('gap', 'The server no longer has all that was missed', { topic }),
          );
        }
      },
      ready: (granted, position) => {
        if (attempt !== this.#attempt) return;
        const meeting = meetingOf(history.seam);
        meeting.offers = meeting.offers.filter(
          ([{ patterns }]) => !patterns.some((each) => overlaps(each, asked)),
        );
        asked.forEach((pattern, n) => this.#carried.set(pattern, granted[n] ?? []));
        this.#position = position;
        this.#failures = this.#refusals = 0;
        this.#caughtUp = true;
        if (asked === this.#wanted) this.#status.show(asked, this.#carried);
        else this.want(this.#wanted);
        this.#status.update('connected');
        line.wake();
      },
      advance: (stream, time) => {
        const position = this.#position;
        if (Number.isSafeInteger(time) && !(position[stream]! >= time)) {
          position[stream] = time;
        }
      },
      end: () => (ended = true),
    });

    let overflow: Error | undefined;
    const events: EventSourceMessage[] = [];
    const parser = createParser({
      onEvent: (event) => events.push(event),
      onError: (error) => error.type === 'max-buffer-size-exceeded' && (overflow = error),
      maxBufferSize: MAX_TEXT + 65_536,
    });
    const reader = response.body!.getReader();
    const decoder = new TextDecoder();
    try {
      for (;;) {
        const { done, value } = await attempt.race(reader.read());
        if (done) throw new Error('the stream ended');
        parser.feed(decoder.decode(value, { stream: true }));
        // Reading on only after an async schema is done pushes back on the server.
        const checking = runTask(take(events.splice(0)));
        if (checking) await checking;
        if (overflow) throw overflow;
        if (ended && this.#caughtUp) {
          this.#handOver();
          // Grants that expire at once must not make for a storm of requests.
          if (Date.now() - started < 1000) await line.pause(1);
        }
        attempt.extend(patience);
      }
    } finally {
      reader.cancel().catch(() => {});
    }
  }
}
