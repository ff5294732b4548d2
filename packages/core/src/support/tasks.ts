import { isThenable } from './calls.js';
import { createDeferred } from './deferred.js';

/** Work that may have to wait. Unlike an async function, it stays synchronous until it does. */
export type Task<Result = void> = Generator<PromiseLike<unknown>, Result, unknown>;

/** `yield* wait(value)` is a task's `await`. */
export function* wait<Value>(value: Value | PromiseLike<Value>): Task<Value> {
  return (isThenable(value) ? yield value : value) as Value;
}

/** Runs a task. Returns a promise only if it has to wait. */
export function runTask(task: Task): Promise<void> | undefined {
  const step = task.next();
  return step.done ? undefined : resume(task, step);
}

async function resume(task: Task, first: ReturnType<Task['next']>): Promise<void> {
  for (let step = first; !step.done;) {
    step = await step.value.then(
      (value) => task.next(value),
      (cause) => task.throw(cause),
    );
  }
}

/** Runs tasks one after another, each at once if none is under way. The promise never rejects. */
export function createTaskQueue(onError: (cause: unknown) => void): (task: Task) => Promise<void> {
  let last = Promise.resolve();
  let unfinished = 0;

  async function run(task: Task): Promise<void> {
    try {
      const waiting = runTask(task);
      if (waiting) await waiting;
    } catch (cause) {
      onError(cause);
    } finally {
      unfinished--;
    }
  }

  return (task) => {
    const before = last;
    const [finished, finish] = createDeferred();
    last = finished;
    void (unfinished++ ? before.then(() => run(task)) : run(task)).then(finish);
    return finished;
  };
}
