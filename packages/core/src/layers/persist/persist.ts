import type { AnyTopics, Broker } from '../../broker/index.js';
import { historyOf } from '../../history/history.js';
import { invalid, show } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { check, name } from '../../support/options.js';
import { afterPublished } from '../after-published.js';
import { layerError } from '../errors.js';
import { Policy, type LayerOptions } from '../policy.js';
import { Loader } from './loader.js';
import { watchPage } from './page-events.js';
import { Recorder, type Change } from './recorder.js';
import { Removals } from './removals.js';
import { Scheduler } from './scheduler.js';
import { Items, type PersistStorage } from './storage.js';
import { Store } from './store.js';
import { warnOfUnkept } from './unkept.js';
import { Writer } from './writer.js';

/** The options of `persist`. */
export interface PersistOptions<
  Topics = AnyTopics,
  Storage = PersistStorage,
> extends LayerOptions<Topics> {
  /** Where the backlog is kept, or a function that returns it. If that throws, it is reported. */
  storage: Storage;
  /** The key that it is kept under. Keys that start with this and a dot are used too. */
  key: string;
}

/** A running `persist`. It closes with its broker. None of its promises rejects. */
export interface Persistence extends AsyncDisposable {
  /**
   * Resolves when the stored backlog is in, and after 5 s at the latest. With sync storage and
   * schemas, it is in at once.
   */
  readonly ready: Promise<void>;
  /** Writes now what would be written soon. */
  readonly flush: () => Promise<void>;
  /** Flushes and stops, and leaves the broker open. Safe to repeat. */
  readonly close: () => Promise<void>;
}

/** Keeps the listed topics' backlog in a storage, and brings it back at the next start. */
export function persist<Topics>(
  broker: Broker<Topics>,
  options: PersistOptions<NoInfer<Topics>, PersistStorage | (() => PersistStorage)>,
): Persistence;
export function persist(
  broker: Broker,
  options: PersistOptions<AnyTopics, PersistStorage | (() => PersistStorage)>,
): Persistence {
  const history = historyOf(broker);
  const { seam } = history;
  const policy = new Policy(options);
  const { key } = options;
  check('key', key, name);
  const items = new Items(options.storage);
  const { backlog } = seam.options;
  if (!backlog) invalid('backlog', backlog, 'a broker with a backlog, which is what persist keeps');
  misuse?.options(seam, 'persist', options);
  misuse?.patterns(seam, policy.patterns);
  if (misuse) warnOfUnkept(seam, policy.patterns);

  const store = new Store(items, key, policy.report);
  const recorder = new Recorder(broker, history, policy, onChange);
  const removals = new Removals(store, history, policy);
  const writer = new Writer(store, recorder, removals, policy.report);
  const scheduler = new Scheduler(writer, store, {
    failed: (cause) =>
      policy.report(layerError('storage', `The storage failed at ${show(key)}`, { cause })),
    worked: () => loader.retry(),
  });
  const loader: Loader = new Loader({ history, policy, store, recorder, removals, scheduler });
  let ready = Promise.resolve();
  let closing: Promise<void> | undefined;
  let isClearing = false;

  function saveChanges(): void {
    if (!closing && (recorder.isDirty || store.needsRepair)) void scheduler.save();
  }

  function onChange(change: Change): void {
    if (change === 'drop' || (change === 'add' && !scheduler.hasLeft)) return scheduler.saveSoon();
    if (change === 'clear-everywhere') {
      // Rows are deleted in loops, so all but the first in one go are written together.
      if (isClearing) return;
      isClearing = true;
      queueMicrotask(() => {
        isClearing = false;
        saveChanges();
      });
    }
    seam.inTurn(saveChanges);
  }

  function flush(): Promise<void> {
    return afterPublished(
      seam,
      async () => {
        saveChanges();
        await (closing ?? Promise.all([scheduler.idle(), ready]));
      },
      saveChanges,
    );
  }

  /** Saves what is due, and looks one last time whether earlier writes have lasted. */
  function finish(state: 'left' | 'closed'): void {
    scheduler.setState(state);
    if (recorder.isDirty || writer.isWatching) void scheduler.save();
  }

  const close = (): Promise<void> => afterPublished(seam, stop, saveChanges);

  function stop(): Promise<void> {
    if (closing) return closing;
    closing = ready.then(() => scheduler.idle());
    stopObserving();
    stopWatching();
    recorder.stop();
    loader.stop();
    finish('closed');
    return closing;
  }

  const stopObserving = broker.observe(({ type }) => type === 'close' && void stop());
  const stopWatching = watchPage({
    leave: () => finish('left'),
    back() {
      scheduler.setState('open');
      loader.reload();
      if (recorder.isDirty) scheduler.saveSoon();
    },
    turn: () => void scheduler.save(),
    change(changed, removed) {
      const isNews = changed === store.index.key || (removed && (changed ?? key) === key);
      if (isNews) void scheduler.save();
    },
  });

  if (recorder.isDirty) scheduler.saveSoon();
  ready = loader.load();
  if (broker.closed) void stop();
  return { ready, flush, close, [Symbol.asyncDispose]: close };
}
