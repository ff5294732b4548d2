import type { StreamInfo } from '@nats-io/jetstream';
import { enclose, filtersFor, fitTo } from '../filters.js';
import { unless } from '../watch.js';
import { runOf, subjectsOf } from './api.js';
import { CODES, codeOf } from './errors.js';
import { gapError, hasDropped, hasHoles } from './gaps.js';
import { readHistory } from './history.js';
import { Intake } from './intake.js';
import { followLive, type Position } from './live.js';
import type { Pending } from './pending.js';
import type { Reading, Session } from './session.js';

export interface ReaderEvents {
  readonly onProgress: () => void;
  /** The broker has all that the stream had when the session began. */
  readonly onCaughtUp: () => void;
}

const DROPPED = 'dropped some before they were read';

const shapeOf = (info: StreamInfo): string => `${runOf(info)} ${subjectsOf(info).join(' ')}`;
const microseconds = (date: string): number => Date.parse(date) * 1000;

/** What the stream held at the start is history, and all that follows is live. */
export class Reader {
  readonly #reading: Reading;
  readonly #pending: Pending;
  readonly #intake: Intake;
  #filters: string[];
  #position: Position | undefined;
  #hasHistory = false;
  /** What the present session takes the stream to be. */
  #shape: string | undefined;

  constructor(reading: Reading, pending: Pending) {
    this.#reading = reading;
    this.#pending = pending;
    this.#intake = new Intake(reading, pending);
    this.#filters = filtersFor(reading.parts.wire.prefix, reading.parts.link.topics);
  }

  /** Whether the present session began on another stream, or before an edit of its subjects. */
  isOutdated(info: StreamInfo): boolean {
    return this.#shape !== undefined && this.#shape !== shapeOf(info);
  }

  /** Reads on from where the last session ended. */
  async read(session: Session, events: ReaderEvents): Promise<never> {
    const { api } = this.#reading;
    this.#shape = undefined;
    const info = await unless(session.signal, api.open());
    this.#shape = shapeOf(info);
    const position = await this.#resume(session, info);
    const filters = fitTo(subjectsOf(info), this.#filters);
    if (this.#filters.length && !filters.length) {
      throw new Error(`the stream ${api.name} stores none of ${this.#filters.join(', ')}`);
    }
    this.#pending.reach(position.sequence);

    if (!this.#hasHistory && position.sequence) {
      this.#intake.findRenamed();
      await readHistory(session, filters, position.sequence, this.#intake, events.onProgress);
    }
    this.#hasHistory = true;

    // Each filter's cursor runs into the same gap.
    let reported = 0;
    try {
      return await followLive(session, filters, position, info.state.last_seq, {
        onMessages: async (batch) => {
          events.onProgress();
          await this.#intake.takeLive(batch);
        },
        onCaughtUp: () => {
          this.#pending.reach(position.sequence);
          events.onCaughtUp();
        },
        onSkip: async (sequence) => {
          const now = await session.info();
          if (!hasDropped(now, Math.max(sequence, reported))) return;
          reported = now.state.first_seq - 1;
          this.#reportGap(DROPPED);
        },
      });
    } catch (error) {
      // One consumer for a wider filter is better than none.
      if (codeOf(error) === CODES.tooManyConsumers && filters.length > 1) {
        this.#filters = [enclose(filters)];
      }
      throw error;
    }
  }

  /** Finds where to go on, and reports what the stream has lost meanwhile. */
  async #resume(session: Session, info: StreamInfo): Promise<Position> {
    const intake = this.#intake;
    const { state } = info;
    if (!this.#position) {
      // The outbox may have asked first. What it has sent since must come back live.
      const first = this.#reading.api.first!;
      this.#position = { sequence: first.state.last_seq, byFilter: new Map() };
      intake.run = runOf(first);
      intake.latest = first.state.messages && microseconds(first.state.last_ts);
    }
    const position = this.#position;
    // A new `created` alone proves nothing: the server may have changed it.
    const isOld = state.messages > 0 && microseconds(state.first_ts) <= intake.latest;
    const moveTo = (sequence: number): void => {
      position.sequence = sequence;
      position.byFilter.clear();
    };

    if (runOf(info) !== intake.run && !isOld && state.first_seq <= Math.max(position.sequence, 1)) {
      moveTo(0);
      this.#reportGap('was made anew');
    } else if (state.last_seq < position.sequence) {
      moveTo(state.last_seq);
      this.#reportGap('has lost its newest messages');
    } else if (hasDropped(info, position.sequence)) {
      moveTo(state.first_seq - 1);
      this.#reportGap(DROPPED);
    } else if (await hasHoles(session, info, position.sequence)) this.#reportGap(DROPPED);
    intake.run = runOf(info);
    return position;
  }

  #reportGap(what: string): void {
    const { api, parts } = this.#reading;
    parts.link.report(gapError(api.name, what));
  }
}
