// Takes in the events of one stream. What is malformed is reported, and costs no other event.
import type { EventSourceMessage } from 'eventsource-parser';
import { normalize } from '../../broker/seam.js';
import { isEnvelope, type Envelope } from '../../history/envelope.js';
import type { Task } from '../../support/tasks.js';
import { decodeParsed, parseJson } from '../encoding.js';
import { layerError } from '../errors.js';
import { inspectPayload, PAYLOAD_LIMITS } from '../payload.js';
import { toEnvelope, VERSION, type Frames, type Name, type Position } from '../protocol.js';
import type { Link } from './link.js';

/** History is merged in one piece, so that hooks show it at once, unless it has more than this. */
const MAX_HISTORY = 10_000;

export interface EventHandlers {
  open(frame: Frames['open']): void;
  ready(granted: Name[][], position: Position): void;
  /** The client has all of a run or a stream up to this time. */
  advance(stream: string, time: number): void;
  end(): void;
}

function assert(condition: unknown): asserts condition {
  if (!condition) throw new TypeError('it is malformed');
}

const readNames = (names: readonly Name[]): Name[] => names.map(normalize) as Name[];

export function createEventReader(
  link: Link,
  on: EventHandlers,
): (events: EventSourceMessage[]) => Task {
  const { history, policy, identities, line } = link;
  let run = '';
  /** What to add to a time of the server's, for this machine's clock. */
  let offset = 0;
  let ready = false;
  let older: Envelope[] = [];

  function setClock({ now }: { now: number }): void {
    assert(Number.isFinite(now));
    offset = Date.now() - now;
  }

  function readMessage(frame: Frames['message']): Envelope {
    const payload = 'json' in frame ? frame.json : decodeParsed(frame.payload);
    const own = frame.origin ? { ...frame, origin: identities.localize(frame.origin) } : frame;
    const envelope = toEnvelope(own, run, payload, frame.at + offset);
    assert(isEnvelope(envelope));
    return envelope;
  }

  function clear({ pattern, at, placed }: Frames['clear']): void {
    assert(Number.isSafeInteger(placed) && Number.isSafeInteger(at));
    // What is still on its way to the server will stand after the clear.
    const time = Math.min((at + offset) * 1000, (link.oldestUnsent?.() ?? Infinity) - 1);
    // Not the run's own name, or `time` would also take the server's messages, by another clock.
    const origin = `${run} clear`;
    const known = history.removals.clears();
    const news = policy
      .narrow([{ pattern, origin, time, placed }])
      .filter(
        (each) => !known.some((old) => old.pattern === each.pattern && old.placed! >= placed),
      );
    history.removals.clear(news, link, ready);
  }

  function* mergeOlder(): Task {
    const envelopes = older.filter(policy.allows);
    older = [];
    // Those that are here already bring only their places, and have passed the schemas.
    const known = envelopes.filter((each) => history.has(each));
    const valid = yield* policy.validate(envelopes.filter((each) => !history.has(each)));
    if (!line.closed) history.merge([...known, ...valid], link);
  }

  function* takeLive(frame: Frames['message']): Task {
    const envelope = readMessage(frame);
    if (policy.allows(envelope)) {
      const unchecked = link.hasSchemas && !history.hasHeard(envelope);
      const valid = unchecked ? (yield* policy.validate([envelope]))[0] : envelope;
      if (valid && !line.closed) history.receive(valid, link);
    }
    on.advance(run, frame.arrived);
    if (frame.stream) on.advance(frame.stream, frame.time!);
  }

  function takeControl(type: string, data: unknown): void {
    const frame = data as Frames['open'] & Frames['clear'] & Frames['ping'] & Frames['ready'];
    if (type === 'clear') clear(frame);
    else if (type === 'end') on.end();
    else if (type === 'ping') {
      setClock(frame);
      on.advance(run, frame.arrived);
    } else if (type === 'ready') {
      assert(frame.position[run] && Object.values(frame.position).every(Number.isSafeInteger));
      const granted = frame.granted.map(readNames);
      ready = true;
      on.ready(granted, frame.position);
    }
  }

  /** Nothing can be read without this event, so a fault in it ends the stream. */
  function takeOpen({ event, data }: EventSourceMessage): void {
    const frame = parseJson(data) as Frames['open'];
    if (frame.belfry > VERSION) throw layerError('newer-version', 'The server has a newer Belfry');
    assert(event === 'open' && typeof frame.run === 'string' && frame.run && frame.heartbeat > 0);
    setClock(frame);
    ({ run } = frame);
    on.open({ ...frame, gaps: readNames(frame.gaps) });
  }

  return function* (events) {
    for (const each of events) {
      const { event = 'message', data } = each;
      if (older.length && (event !== 'history' || older.length >= MAX_HISTORY)) yield* mergeOlder();
      if (line.closed) return;
      if (!run) {
        takeOpen(each);
        continue;
      }
      try {
        const frame = parseJson(data) as Frames['message'];
        // It takes two characters for each level of nesting.
        const fault = data.length > 2 * PAYLOAD_LIMITS.depth && inspectPayload(frame.json).fault;
        if (fault) throw fault;
        if (event === 'history') older.push(readMessage(frame));
        else if (event === 'message') yield* takeLive(frame);
        else takeControl(event, frame);
      } catch (cause) {
        policy.report(layerError('invalid-frame', "Skipped a server's event", { cause }));
      }
    }
    if (ready && older.length) yield* mergeOlder();
  };
}
