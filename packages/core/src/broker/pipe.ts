import { findSeam } from './find-seam.js';
import { misuse } from '../support/misuse.js';
import { invalid } from '../support/errors.js';
import { checkOptions } from '../support/options.js';
import { parseTopic } from './topics/path.js';
import type { Topic } from './topics/types.js';
import type { Broker } from './types.js';
import { deadline } from '../support/timers.js';

/** The options of `pipe`. */
export interface PipeOptions {
  /** Aborting stops the source, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Drains the broker at the source's end. */
  close?: boolean | undefined;
}

/** The part of a `ReadableStream` that `pipe` uses. Not every browser can iterate one. */
export interface StreamSource<Value> {
  getReader(): {
    read(): Promise<{ done: false; value: Value } | { done: true }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

type Source<Value> = Iterable<Value> | AsyncIterable<Value> | StreamSource<Value>;
type Step = { done?: boolean | undefined; value?: unknown };

interface Cursor {
  next(): Step | Promise<Step>;
  return?(): unknown;
  release?(): void;
}

function open(source: Source<unknown>): Cursor {
  const any = Object(source) as Partial<
    Iterable<unknown> & AsyncIterable<unknown> & StreamSource<unknown>
  >;
  const reader = any.getReader?.();
  if (reader) {
    return {
      next: () => reader.read(),
      return: () => reader.cancel(),
      release: () => reader.releaseLock(),
    };
  }
  return (
    any[Symbol.asyncIterator]?.() ??
    any[Symbol.iterator]?.() ??
    invalid('source', source, 'an iterable, an async iterable or a ReadableStream')
  );
}

/**
 * Publishes each value of a source, under backpressure. It stops the source and resolves when the
 * broker closes, and rejects when the source throws or the signal aborts.
 */
export function pipe<Topics, Name extends keyof Topics>(
  source: Source<NoInfer<Topics[Name]>>,
  broker: Broker<Topics>,
  topic: Name,
  options?: PipeOptions,
): Promise<void>;
export function pipe(
  source: Source<unknown>,
  broker: Broker,
  topic: Topic,
  options: PipeOptions = {},
): Promise<void> {
  parseTopic(topic);
  checkOptions(options);
  misuse?.options(broker, 'pipe', options);
  return pump(open(source), broker, topic, options);
}

async function pump(
  cursor: Cursor,
  broker: Broker,
  topic: Topic,
  { signal, close }: PipeOptions,
): Promise<void> {
  // A source may never answer, so each read can be cut short. Racing every read against one
  // long-lived promise would keep all their results alive.
  let interrupt: ((step: undefined) => void) | undefined;
  const stopObserving = broker.observe(({ type }) => type === 'close' && interrupt?.(undefined));
  const cancel = deadline(Infinity, signal, () => interrupt?.(undefined));
  const isOpen = (): boolean => !broker.closed && findSeam(broker)?.state !== 'draining';
  let step: Step | undefined;
  try {
    while (isOpen() && !signal?.aborted) {
      step = await new Promise<Step | undefined>((resolve, reject) => {
        interrupt = resolve;
        Promise.resolve(cursor.next()).then(resolve, reject);
      });
      if (!step || step.done) break;
      await broker.publishAndWait(topic, step.value, { signal });
    }
    if (!step?.done) {
      const stopping = Promise.resolve(cursor.return?.());
      // A generator stops only once its pending read ends, which may be never.
      if (step || !interrupt) await stopping;
      else stopping.catch((error: unknown) => console.error(error));
      signal?.throwIfAborted();
    } else if (close) await broker.drain({ signal });
  } finally {
    stopObserving();
    cancel();
    cursor.release?.();
  }
}
