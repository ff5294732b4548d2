import type { Topic } from '../../broker/index.js';
import { keyOf, type Envelope, type Place } from '../../history/envelope.js';
import type { History } from '../../history/history.js';
import { remember } from '../../support/bounded.js';
import type { Task } from '../../support/tasks.js';
import { layerError } from '../errors.js';
import { createInspector, type PayloadLimits } from '../payload.js';
import type { Policy } from '../policy.js';
import { isFirst, transportError } from './errors.js';
import type { Changes, FrameOf } from './frame.js';
import type { Gaps } from './gaps.js';
import { Inbox } from './inbox.js';
import type { Neighbour } from './neighbours.js';
import { Reorder } from './reorder.js';
import type { Spares } from './spares.js';

interface Parts {
  readonly history: History;
  readonly policy: Policy;
  readonly limits: PayloadLimits;
  readonly gaps: Gaps;
  readonly spares: Spares;
  /** Stands for the bridge in calls to `history`. */
  readonly from: object;
  /** The broker's other bridges. */
  readonly others: () => Neighbour[];
  /** Called when there is room again, after live messages were dropped. */
  readonly catchUp: () => void;
}

/** Checks the messages and changes that arrive on a bridge, and hands them to the history. */
export class Receiver {
  readonly #parts: Parts;
  readonly #inbox: Inbox;
  readonly #reorder: Reorder;
  /** The history in the inbox. Each peer sends the same, and it needs to wait only once. */
  readonly #waiting = new Set<string>();
  /** Places that have overtaken their messages. */
  readonly #early = new Map<string, Place>();
  /** The topics of which the full inbox has dropped messages. */
  readonly #overflowed = new Set<Topic>();
  #isBehind = false;
  #closed = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#inbox = new Inbox(
      (cause) => parts.policy.report(transportError(cause)),
      () => this.#emptied(),
    );
    this.#reorder = new Reorder(
      (identity) => parts.history.has(identity),
      (message) => this.#addLive(message),
    );
  }

  receiveLive({ message, after }: FrameOf<'message'>): void {
    this.#reorder.add(message, after);
  }

  receiveHistory(frame: FrameOf<'history'>): void {
    const { history, policy, gaps } = this.#parts;
    const listed = frame.messages.filter(policy.allows);
    const others = this.#parts.others();
    const isWanted = (each: Envelope): boolean =>
      !this.#waiting.has(keyOf(each)) &&
      (!history.has(each) || others.some((other) => other.lacks(each)));
    const places = [...(frame.places ?? []), ...listed].flatMap(
      ({ origin, sequence, topic, place }) => (place ? { origin, sequence, topic, place } : []),
    );
    const { clears = [], live = false, withdrawals = [], dropped = [] } = frame;
    this.inOrder(() => this.#change({ clears, live, withdrawals, places }));
    const [messages, size] = this.#admit(listed.filter(isWanted));
    for (const each of messages) this.#waiting.add(keyOf(each));
    if (messages.length) this.#inbox.add(() => this.#takeHistory(messages), messages.length, size);
    if (dropped.length) this.inOrder(() => gaps.check(dropped));
  }

  /** Runs a job after all that arrived before it. Rather than be dropped, it jumps a full inbox. */
  inOrder(job: () => void): void {
    if (this.#inbox.isFull) job();
    else this.#inbox.add(() => void (this.#closed || job()));
  }

  /** Runs a job after all that arrived before it, whatever becomes of the bridge. */
  afterAll(job: () => void): void {
    this.#inbox.add(() => void job(), 0);
  }

  /** Nothing more will arrive. */
  flush(): void {
    this.#reorder.flush();
  }

  close(): void {
    this.#closed = true;
    this.flush();
  }

  #addLive(envelope: Envelope): void {
    const { history, policy, spares } = this.#parts;
    const { topic, place } = envelope;
    if (this.#closed || !policy.allows(envelope)) return;
    if (place) spares.watch(topic);
    if (history.hasHeard(envelope)) {
      if (place) this.inOrder(() => this.#change({ places: [{ ...envelope, place }] }));
      return;
    }
    this.#isBehind ||= this.#inbox.isFull;
    const [[admitted], size] = this.#admit([envelope]);
    if (admitted) this.#inbox.add(() => this.#takeLive(admitted), 1, size);
  }

  /** Those that are within the limits and find room, and their size. The others are reported. */
  #admit(envelopes: readonly Envelope[]): [Envelope[], number] {
    const { policy, limits, gaps } = this.#parts;
    const inspect = createInspector(limits);
    const refused = new Set<Topic>();
    let size = 0;
    const admitted = envelopes.filter((envelope) => {
      const { topic, payload, input } = envelope;
      if (this.#inbox.isFull) {
        const what = 'Messages arrive faster than the schemas take them, so some were dropped';
        if (isFirst(this.#overflowed, topic)) policy.report(layerError('gap', what, { topic }));
      } else {
        const found = inspect(payload);
        const cause = found.fault ?? (input === undefined ? undefined : inspect(input).fault);
        if (!cause) return (size += found.size);
        if (isFirst(refused, topic)) {
          policy.report(layerError('invalid-payload', 'Skipped a payload', { topic, cause }));
        }
      }
      gaps.noteReported(envelope);
      return false;
    });
    return [admitted, size];
  }

  #change({ clears = [], live, withdrawals = [], places = [] }: Changes): void {
    const { history, policy, spares, from } = this.#parts;
    const listed = places.filter(policy.allows);
    if (clears.length) history.removals.clear(policy.narrow(clears), from, live);
    const { revision } = history.seam;
    for (const { topic } of listed) spares.watch(topic);
    history.removals.withdraw(withdrawals.filter(policy.allows), from);
    for (const each of listed)
      if (!history.has(each)) remember(this.#early, keyOf(each), each.place);
    history.streams.confirm(listed, from);
    spares.reconsider(listed, withdrawals, history.seam.revision !== revision);
  }

  *#validate(envelopes: readonly Envelope[]): Task<Envelope[]> {
    const { policy, gaps } = this.#parts;
    const valid: Envelope[] = [];
    for (const envelope of envelopes) {
      if (this.#closed) break;
      const [checked] = yield* policy.validate([envelope]);
      const place = this.#early.size ? this.#early.get(keyOf(envelope)) : undefined;
      if (place) this.#early.delete(keyOf(envelope));
      if (checked) valid.push(place ? { place, ...checked } : checked);
      else gaps.noteReported(envelope);
    }
    return this.#closed ? [] : valid;
  }

  *#takeLive(envelope: Envelope): Task {
    const { history, from } = this.#parts;
    // If it came another way meanwhile, it can still bring its place.
    const [valid] = history.hasHeard(envelope) ? [envelope] : yield* this.#validate([envelope]);
    if (valid && !this.#closed) history.receive(valid, from);
  }

  *#takeHistory(envelopes: readonly Envelope[]): Task {
    const { history, from, others } = this.#parts;
    const valid = yield* this.#validate(envelopes);
    for (const each of envelopes) this.#waiting.delete(keyOf(each));
    history.merge(valid, from);
    // What this broker had once and has no room for is no news here, but may be further on.
    for (const other of others()) other.passOn(valid);
    this.#reorder.retry();
  }

  #emptied(): void {
    this.#overflowed.clear();
    if (!this.#isBehind || this.#closed) return;
    this.#isBehind = false;
    this.#parts.catchUp();
  }
}
