import { BrokerError, createBroker, type BrokerOptions, type Failure } from '@belfry/core';

/** A broker whose failures land in an array. */
export function watched(options: BrokerOptions = {}) {
  const failures: Failure[] = [];
  const broker = createBroker({ ...options, onError: (failure) => failures.push(failure) });
  return { broker, failures };
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);
export const payloads = (messages: readonly { payload: unknown }[]) =>
  messages.map(({ payload }) => payload);
export const never = () => new Promise<never>(() => {});
export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets promise chains run out, without a task passing. */
export async function microtasks() {
  for (let round = 0; round < 20; round++) await Promise.resolve();
}

/** Each failure as [code, payload, subscriber, taken]. */
export const brief = (failures: readonly Failure[]) =>
  failures.map((each) => [each.code, each.message.payload, each.subscriberId, each.taken]);

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  let reject!: (cause: unknown) => void;
  const promise = new Promise<Value>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

export async function isSettled(promise: Promise<unknown>) {
  let settled = false;
  const mark = () => (settled = true);
  promise.then(mark, mark);
  await microtasks();
  return settled;
}

export async function readAll(reader: AsyncIterable<{ payload: unknown }>) {
  const seen: unknown[] = [];
  for await (const { payload } of reader) seen.push(payload);
  return seen;
}

/** The `BrokerError` that a call throws. */
export function thrownBy(call: () => unknown) {
  try {
    call();
  } catch (error) {
    if (error instanceof BrokerError) return error;
    throw error;
  }
  throw new Error('The call did not throw');
}
