import { createDeferred } from '../../support/deferred.js';
import { deadline, listen, type Cancel } from '../../support/timers.js';
import { layerError } from '../errors.js';
import { writeEvent } from './frames.js';

/** Text is written in parts of about this many characters. */
export const CHUNK = 65_536;
/** What a waiting chunk costs besides its bytes. */
const CHUNK_OVERHEAD = 200;
/** How long a stream that is ending waits for its client to take the rest. */
const GRACE = 2000;

/** No encoder is kept, so that importing this works where there is none, as in jsdom. */
export const toBytes = (text: string): Uint8Array => new TextEncoder().encode(text);

export interface StreamOptions {
  readonly request: Request;
  readonly opening: Iterator<string>;
  readonly lifetime: number;
  readonly maxQueued: number;
  /** Called once, when it takes no more. It may still `write` what was held back for it. */
  readonly onEnd: (stream: Stream) => void;
}

/** One client's events. They wait here until it reads, up to a limit. */
export class Stream {
  readonly body: ReadableStream<Uint8Array>;
  /** Resolves when the body has ended. */
  readonly done: Promise<void>;
  /** Held on to with its request, whose signal may stop working once that is collected. */
  readonly #options: Omit<StreamOptions, 'opening'>;
  readonly #markDone: () => void;
  readonly #stops: Cancel[] = [];
  #controller!: ReadableStreamDefaultController<Uint8Array>;
  #opening: Iterator<string> | undefined;
  #queue: Uint8Array[] = [];
  #queued = 0;
  #wanted = false;
  #state: 'open' | 'leaving' | 'ending' | 'done' = 'open';

  constructor({ opening, ...options }: StreamOptions) {
    this.#options = options;
    this.#opening = opening;
    [this.done, this.#markDone] = createDeferred();
    this.body = new ReadableStream(
      {
        start: (controller) => void (this.#controller = controller),
        pull: () => this.#pull(),
        cancel: () => this.#finish(),
      },
      { highWaterMark: 0 },
    );
    this.#stops.push(
      deadline(options.lifetime, undefined, () => this.end()),
      listen(options.request.signal, 'abort', () => this.#finish(() => this.#controller.close())),
    );
  }

  /** Queues a chunk, which a waiting client gets at the next `wake` or `write`. */
  write(chunk: Uint8Array): void {
    if (this.#state === 'ending' || this.#state === 'done') return;
    this.wake();
    this.#push(chunk);
    if (!this.#wanted && this.#queued > this.#options.maxQueued) this.end();
  }

  wake(): void {
    if (!this.#wanted || !this.#queue.length) return;
    this.#wanted = false;
    this.#pull();
  }

  /** Sends what waits, and tells the client to open another. One that does not read is cut off. */
  end(): void {
    if (this.#state !== 'open') return;
    this.#state = 'leaving';
    this.#options.onEnd(this);
    this.#state = 'ending';
    this.#push(toBytes(writeEvent('end', {})));
    this.wake();
    const error = (): Error => layerError('transport', 'A client that did not read was cut off');
    this.#stops.push(
      deadline(GRACE, undefined, () => this.#finish(() => this.#controller.error(error()))),
    );
  }

  #push(chunk: Uint8Array): void {
    this.#queue.push(chunk);
    this.#queued += chunk.length + CHUNK_OVERHEAD;
  }

  #pull(): void {
    let text = '';
    while (this.#opening && text.length < CHUNK) {
      const step = this.#opening.next();
      if (step.done) this.#opening = undefined;
      else text += step.value;
    }
    if (text) return this.#controller.enqueue(toBytes(text));
    const chunk = this.#queue.shift();
    if (chunk) {
      this.#queued -= chunk.length + CHUNK_OVERHEAD;
      this.#controller.enqueue(chunk);
    } else if (this.#state === 'ending') this.#finish(() => this.#controller.close());
    else this.#wanted = true;
  }

  #finish(endBody?: () => void): void {
    const state = this.#state;
    if (state === 'done') return;
    this.#state = 'done';
    if (state === 'open') this.#options.onEnd(this);
    for (const stop of this.#stops) stop();
    this.#opening = undefined;
    this.#queue = [];
    endBody?.();
    this.#markDone();
  }
}
