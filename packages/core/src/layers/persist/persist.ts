import { invalid, show } from '../../support/errors.js';
import type { Envelope, Stamp } from '../../history/envelope.js';
import { layerError } from '../errors.js';
import { matchesAny } from '../../broker/seam.js';
import { Policy, type LayerOptions } from '../policy.js';
import { historyOf } from '../../history/history.js';
import { createTaskQueue, type Task } from '../../support/tasks.js';
import { check, checkMethods, name } from '../../support/options.js';
import { parsePattern, type Path } from '../../broker/seam.js';
import type { AnyTopics, Message, Topic } from '../../broker/index.js';
import type { Broker } from '../../broker/index.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { pack, unpack } from './format.js';
import { onLeave } from './on-leave.js';
import { Slot, type PersistStorage } from './slot.js';

/** The options of `persist`. */
export interface PersistOptions<Topics = AnyTopics> extends LayerOptions<Topics> {
  /** Where the backlog is kept. */
  storage: PersistStorage;
  /** The key that it is kept under. */
  key: string;
}

/** A running `persist`. It closes with its broker. None of its promises rejects. */
export interface Persistence extends AsyncDisposable {
  /** Resolves when the stored backlog is in. With sync storage and schemas, it is in at once. */
  readonly ready: Promise<void>;
  /** Writes now what would be written soon. */
  readonly flush: () => Promise<void>;
  /** Flushes and stops, and leaves the broker open. Safe to repeat. */
  readonly close: () => Promise<void>;
}

/** How long a change waits for others, to be written with them. */
const BATCH_MS = 100;

const keyOf = ({ origin, sequence }: Stamp): string => `${sequence} ${origin}`;

/** Keeps the listed topics' backlog in a storage, and brings it back at the next start. */
export function persist<Topics>(
  broker: Broker<Topics>,
  options: PersistOptions<NoInfer<Topics>>,
): Persistence;
export function persist(broker: Broker, options: PersistOptions): Persistence {
  const history = historyOf(broker);
  const policy = new Policy(options);
  const { storage, key } = options;
  check('key', key, name);
  checkMethods('storage', storage, ['getItem', 'setItem', 'removeItem']);
  const { backlog } = history.seam.options;
  if (!backlog) invalid('backlog', backlog, 'a broker with a backlog, which is what persist keeps');

  const slot = new Slot(storage, key, policy.report);
  const enqueue = createTaskQueue((cause) =>
    policy.report(layerError('storage', `The storage failed at ${show(key)}`, { cause })),
  );
  /** Marks of the messages that need no writing. So what another tab cleared is not put back. */
  const handled = new WeakSet<Message>();
  const unstorable = new WeakSet<Message>();
  /** The patterns cleared since the last write. */
  let cleared: Path[] = [];
  let changed = false;
  /** After `pagehide` no timer fires, yet other listeners of it may still publish. */
  let leaving = false;
  let cancelBatch: Cancel | undefined;
  let closing: Promise<void> | undefined;

  function* load(): Task {
    const stored = yield* slot.read();
    const wanted = stored.filter((each) => policy.allows(each) && !history.has(each));
    const valid = yield* policy.validate(wanted.flatMap((each) => convert(each, unpack)));
    if (!closing) {
      history.merge(
        valid.filter(({ topic }) => !matchesAny(cleared, topic)),
        slot,
      );
    }
    if (valid.length < wanted.length) {
      const good = new Set(valid.map(keyOf));
      const bad = wanted.filter((each) => !good.has(keyOf(each)));
      const badKeys = new Set(bad.map(keyOf));
      yield* slot.setAside(bad);
      // Read again, since another tab may have written while a schema or the storage was at work.
      yield* slot.write((yield* slot.read()).filter((each) => !badKeys.has(keyOf(each))));
    }
  }

  /** Packs or unpacks an envelope. One that fails is reported, and left out. */
  function convert(envelope: Envelope, step: typeof pack): Envelope[] {
    try {
      return [step(envelope)];
    } catch (cause) {
      const details = { topic: envelope.topic, cause };
      policy.report(
        step === pack
          ? layerError('unserializable', 'A payload could not be stored', details)
          : layerError('invalid-payload', 'A stored payload could not be read', details),
      );
      return [];
    }
  }

  /** Merges with what is stored, since another tab may write under the same key. */
  function* save(): Task {
    if (!changed) return;
    const stored = yield* slot.read();
    const clearing = cleared;
    const held = broker.backlog(policy.patterns).filter(policy.allows);
    const heldKeys = new Set(held.map((message) => keyOf(history.seal(message))));
    const kept = stored.filter(
      (each) =>
        !policy.allows(each) ||
        heldKeys.has(keyOf(each)) ||
        // Whatever this broker never had is another tab's, unless it was cleared here.
        !(history.has(each) || matchesAny(clearing, each.topic)),
    );
    const keptKeys = new Set(kept.map(keyOf));
    const oldest = new Map<Topic, number>(
      kept.map(({ topic, time }) => [topic, time] as const).reverse(),
    );
    const added = held.flatMap((message) => {
      const mark = history.seal(message);
      // Clearing takes a topic's older messages too. So if one is there, this was lost in a race.
      const overwritten = (oldest.get(message.topic) ?? Infinity) < mark.time;
      if (keptKeys.has(keyOf(mark)) || unstorable.has(message)) return [];
      if (handled.has(message) && !overwritten) return [];
      const packed = convert(history.seal(message), pack);
      if (!packed.length) unstorable.add(message);
      return packed;
    });

    changed = false;
    try {
      if (added.length || kept.length < stored.length) {
        yield* slot.write([...kept, ...added].sort((a, b) => a.time - b.time));
      }
    } catch (cause) {
      changed = true;
      throw cause;
    }
    cleared = cleared.slice(clearing.length);
    for (const message of held) handled.add(message);
  }

  function flush(): Promise<void> {
    cancelBatch?.();
    cancelBatch = undefined;
    return closing ?? enqueue(save());
  }

  function saveSoon(): void {
    changed = true;
    if (leaving) void flush();
    else cancelBatch ??= deadline(BATCH_MS, undefined, () => void flush());
  }

  function close(): Promise<void> {
    stopObserving();
    stopFollowing();
    stopListening();
    return (closing = flush());
  }

  const stopListening = onLeave((gone) => {
    leaving = gone;
    void flush();
  });
  const stopObserving = broker.observe((event) => {
    if (event.type === 'close') void close();
    else if (event.type === 'clear') {
      cleared = [...cleared, ...event.patterns.map(parsePattern)];
      changed = true;
      void flush();
    }
  });
  const stopFollowing = history.listen((event) => {
    if (!('message' in event || 'messages' in event)) return;
    for (const message of 'message' in event ? [event.message] : event.messages) {
      if (!policy.allows(message)) continue;
      if (event.from === slot) handled.add(message);
      else saveSoon();
    }
  });

  const earlier = broker.backlog(policy.patterns);
  if (earlier.length) saveSoon();
  const ready = enqueue(load());
  if (broker.closed) void close();
  return { ready, flush, close, [Symbol.asyncDispose]: close };
}
