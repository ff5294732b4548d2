import type { StreamInfo } from '@nats-io/jetstream';
import { enclose, filtersFor, fitTo } from '../filters.js';
import { unless } from '../watch.js';
import { runOf, subjectsOf } from './api.js';
import { CODES, codeOf, isForbidden } from './errors.js';
import { gapError, hasDropped, hasForgotten, hasHoles, microseconds } from './gaps.js';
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

/** What the stream held at the start is history, and all that follows is live. */
export class Reader {
  readonly #reading: Reading;
  readonly #pending: Pending;
  readonly #intake: Intake;
  readonly #filters: string[];
  /** One filter for all, and the lack of consumers that called for it. */
  #wider: { filters: string[]; cause: unknown } | undefined;
  #mayWiden = true;
  /** The stream as the last session found it. */
  #known: StreamInfo | undefined;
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
    const filters = fitTo(subjectsOf(info), this.#wider?.filters ?? this.#filters);
    if (this.#filters.length && !filters.length) {
      throw new Error(`the stream ${api.name} stores none of ${this.#filters.join(', ')}`);
    }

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
          // Not the position, which passes what a replica that lags has yet to deliver.
          const named = filters.map((filter) => position.byFilter.get(filter)!);
          this.#pending.reach(Math.min(position.sequence, ...named));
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
      throw this.#adapt(error, filters);
    }
  }

  /** One consumer for a wider filter is better than none, if allowed. Returns the error to tell. */
  #adapt(error: unknown, filters: string[]): unknown {
    const wider = this.#wider;
    if (wider && isForbidden(error)) {
      [this.#wider, this.#mayWiden] = [undefined, false];
      this.#position!.byFilter.clear();
      return wider.cause;
    }
    if (this.#mayWiden && codeOf(error) === CODES.tooManyConsumers && filters.length > 1) {
      this.#wider = { filters: [enclose(filters)], cause: error };
    }
    return error;
  }

  async #begin(session: Session): Promise<Position> {
    const intake = this.#intake;
    // The outbox may have asked first. What it has sent since must come back live.
    const first = (this.#known = this.#reading.api.first!);
    intake.run = runOf(first);
    intake.latest = first.state.messages && microseconds(first.state.last_ts);
    const held = intake.findLastPlace();
    // A tab may have handed over what is newer than `first`, so the stream is asked again.
    if (held && hasForgotten(first, held) && hasForgotten(await session.info(), held)) {
      this.#renumber(first, held.time);
    }
    return { sequence: first.state.last_seq, byFilter: new Map() };
  }

  /** Finds where to go on, and reports what the stream has lost meanwhile. */
  async #resume(session: Session, info: StreamInfo): Promise<Position> {
    const intake = this.#intake;
    const { state } = info;
    const position = (this.#position ??= await this.#begin(session));
    const known = this.#known!;
    const isRenamed = runOf(info) !== runOf(known);
    const oldest = state.messages ? microseconds(state.first_ts) : Infinity;
    // A stream that is made from the old one's configuration has the same note of its creation.
    const isCopy =
      position.sequence > 0 &&
      info.created !== known.created &&
      oldest >= microseconds(info.created);
    // A new `created` alone proves nothing: the server may have changed it.
    const isFresh = oldest > intake.latest && state.first_seq <= Math.max(position.sequence, 1);
    const moveTo = (sequence: number): void => {
      position.sequence = sequence;
      position.byFilter.clear();
    };

    this.#known = info;
    if (isRenamed) intake.run = runOf(info);
    if ((isRenamed || isCopy) && isFresh) {
      moveTo(0);
      this.#pending.rewind(state.last_seq);
      if (!isRenamed) this.#renumber(info, intake.latest);
      this.#reportGap('was made anew');
    } else if (state.last_seq < position.sequence) {
      moveTo(state.last_seq);
      this.#pending.rewind(state.last_seq);
      this.#renumber(info, intake.latest);
      // Its last messages may be new ones already.
      this.#hasHistory = false;
      this.#reportGap('has lost its newest messages');
    } else if (hasDropped(info, position.sequence)) {
      moveTo(state.first_seq - 1);
      this.#reportGap(DROPPED);
    } else if (await hasHoles(session, info, position.sequence)) this.#reportGap(DROPPED);
    return position;
  }

  /** Starts another run, or a number that is used again would pass for a repeat, or for older. */
  #renumber(info: StreamInfo, after: number): void {
    this.#intake.run = `${runOf(info)} after ${after}`;
  }

  #reportGap(what: string): void {
    const { api, parts } = this.#reading;
    parts.link.report(gapError(api.name, what));
  }
}
