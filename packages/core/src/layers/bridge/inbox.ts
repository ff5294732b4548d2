import { runTask, type Task } from '../../support/tasks.js';
import { Queue, type Load } from './queue.js';

interface Item extends Load {
  readonly run: () => Task | void;
}

/** Takes in what arrives in order: at once, unless an async schema holds up what came before. */
export class Inbox {
  readonly #queue = new Queue<Item>();
  readonly #onError: (cause: unknown) => void;
  readonly #onEmpty: () => void;
  #busy = true;

  constructor(onError: (cause: unknown) => void, onEmpty: () => void) {
    this.#onError = onError;
    this.#onEmpty = onEmpty;
    // A transport may hand over frames while it opens. They wait until the bridge stands.
    void Promise.resolve().then(() => this.#work());
  }

  get isFull(): boolean {
    return this.#queue.isFull;
  }

  add(run: () => Task | void, count = 1, size = 0): void {
    this.#queue.add({ run, count, size });
    if (!this.#busy) void this.#work();
  }

  async #work(): Promise<void> {
    this.#busy = true;
    for (let item; (item = this.#queue.take());) {
      try {
        const task = item.run();
        const waiting = task && runTask(task);
        if (waiting) await waiting;
      } catch (cause) {
        this.#onError(cause);
      }
    }
    this.#busy = false;
    this.#onEmpty();
  }
}
