import type { Broker, Pattern, Topic } from '../../broker/index.js';
import { normalize, optionsOf, seamOf, trackConnection } from '../../broker/seam.js';
import { callSafely, isThenable } from '../../support/calls.js';
import { invalid, type BrokerError } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { callback, check, checkOptions } from '../../support/options.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { Demand } from '../demand.js';
import { layerError } from '../errors.js';
import { fill, type SourceTopic } from './topic.js';

/** What a source's function gets, each time that it starts. */
export interface SourceContext<Name = Topic> {
  /** The topic that is wanted: the source's pattern with each `*` filled in. */
  readonly topic: Name;
  /** Aborts when this run is over. Let go of the upstream then. */
  readonly signal: AbortSignal;
  /** Says that the upstream broke: this run is aborted and reported, and another follows. */
  readonly fail: (error?: unknown) => void;
}

/** The options of `source`. */
export interface SourceOptions {
  /** How many ms a topic runs on after its last subscriber has left. Default 1,000. */
  linger?: number | undefined;
  /** Hears of each run that failed. Default: `console.error`. */
  onError?: ((error: BrokerError) => void) | undefined;
}

/** A source that waits for subscribers. */
export interface Source {
  /** Aborts all that runs, and starts nothing more. Safe to repeat. */
  readonly close: () => void;
}

const FIRST_DELAY = 500;
const LONGEST_DELAY = 30_000;
/** A socket opens at once and fails later, so only a run that lasts this long ends the backoff. */
const STEADY = 10_000;

/** Runs `start` for each topic that fills the pattern, for as long as it has subscribers. */
export function source<Topics, Wanted extends Pattern<Topics>>(
  broker: Broker<Topics>,
  pattern: Wanted,
  start: (context: SourceContext<NoInfer<SourceTopic<Topics, Wanted>>>) => unknown,
  options?: SourceOptions,
): Source;
export function source(
  broker: Broker,
  pattern: Topic,
  start: (context: SourceContext<never>) => unknown,
  options: SourceOptions = {},
): Source {
  const seam = seamOf(broker);
  if (normalize(pattern) === '/') invalid('pattern', pattern, 'at least one segment, like "*"');
  check('source function', start, callback);
  checkOptions(options);
  misuse?.options(seam, 'source', options);
  misuse?.patterns(seam, [pattern]);
  const { linger, onError = (error) => console.error(error) } = options;
  const running = new Map<Topic, Cancel>();
  const signals = new WeakSet<AbortSignal>();

  /** Keeps one topic going, run after run, until it is stopped. */
  function keepRunning(topic: Topic): void {
    let controller: AbortController | undefined;
    let cancelRetry: Cancel | undefined;
    let failures = 0;
    let stopped = false;
    const status = trackConnection(seam, topic);
    // A watcher of the status may have closed the source.
    if (!demand.current.has(topic)) return status.close();
    running.set(topic, () => {
      stopped = true;
      running.delete(topic);
      cancelRetry?.();
      controller?.abort();
      status.close();
    });
    run();

    function run(): void {
      const { signal } = (controller = new AbortController());
      let connectedAt = Infinity;
      const connected = (result: unknown): void => {
        if (typeof result === 'function') misuse?.sourceReturned(seam);
        if (signal.aborted || early?.length) return;
        connectedAt = Date.now();
        status.update({ state: 'connected', error: undefined });
      };
      // Until the function returns it may have yet to listen for the abort, so failures wait here.
      let early: unknown[] | undefined = [];
      const fail = (cause: unknown): void => {
        if (signal.aborted || early?.push(cause)) return;
        if (Date.now() - connectedAt >= STEADY) failures = 0;
        retry(layerError('transport', 'A source failed', { topic, cause }));
      };
      signals.add(signal);
      try {
        const result = start({ topic: topic as never, signal, fail });
        if (isThenable(result)) result.then(connected, fail);
        else connected(result);
      } catch (cause) {
        fail(cause);
      }
      const causes = early;
      early = undefined;
      if (causes.length) fail(causes[0]);
    }

    function retry(error: BrokerError): void {
      const delay = Math.min(FIRST_DELAY * 2 ** failures++, LONGEST_DELAY);
      cancelRetry = deadline(delay * (1 - Math.random() / 2), undefined, () => {
        if (!demand.release(topic) && seam.state === 'open') run();
      });
      controller!.abort();
      if (!stopped) status.update({ state: 'reconnecting', error });
      callSafely(onError, error);
    }
  }

  const demand = new Demand(broker, {
    linger,
    keysOf: (wanted) => fill(pattern, wanted),
    // A run that listens to its own topic, to send upstream, must not keep itself alive.
    ignores: (subscription) => signals.has(optionsOf(subscription).signal!),
    onChange(added, removed) {
      for (const topic of removed) running.get(topic)?.();
      for (const topic of added) {
        if (demand.current.has(topic) && seam.state === 'open') keepRunning(topic);
      }
    },
  });
  const stopObserving = broker.observe(({ type }) => type === 'close' && close());

  function close(): void {
    stopObserving();
    demand.close();
    running.forEach((stop) => stop());
  }

  return { close };
}
