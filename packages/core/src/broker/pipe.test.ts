import { createBroker, pipe } from '@belfry/core';
import { expect, test, vi } from 'vitest';
import { never, payloads, sleep, thrownBy } from '../../../../test/support/helpers.js';

function counter() {
  const state = { pulled: 0, stopped: false };
  function* count() {
    try {
      for (;;) yield ++state.pulled;
    } finally {
      state.stopped = true;
    }
  }
  return { state, source: count() };
}

test('pipe publishes an iterable, an async iterable and a stream', async () => {
  const broker = createBroker({ backlog: 9 });
  const stream = new ReadableStream({
    start(controller) {
      controller.enqueue(3);
      controller.close();
    },
  });
  async function* later() {
    yield 2;
  }
  for (const source of [[1], later(), stream]) await pipe(source, broker, 'n');
  expect([payloads(broker.backlog()), broker.closed, stream.locked]).toEqual([
    [1, 2, 3],
    false,
    false,
  ]);
});

test.each(['close', 'drain'] as const)(
  'pipe waits for room, and stops the source on %s',
  async (end) => {
    const broker = createBroker();
    const reader = broker.subscribe('n', { capacity: 2 });
    const { state, source } = counter();
    const piped = pipe(source, broker, 'n');
    await sleep();
    expect(state.pulled).toBe(3);
    void broker[end]();
    await reader.next();
    await piped;
    expect(state).toEqual({ pulled: 3, stopped: true });
  },
);

test('pipe ends on close even while its source is silent', async () => {
  const broker = createBroker();
  const cancel = vi.fn();
  async function* silent() {
    yield await never();
  }
  const pipes = [pipe(new ReadableStream({ cancel }), broker, 'n'), pipe(silent(), broker, 'n')];
  broker.close();
  await Promise.all(pipes);
  expect(cancel).toHaveBeenCalledOnce();
});

test('pipe rejects on abort or when its source throws, and leaves the broker open', async () => {
  const broker = createBroker();
  broker.subscribe('n', { capacity: 0 });
  const controller = new AbortController();
  const { state, source } = counter();
  const piped = pipe(source, broker, 'n', { signal: controller.signal, close: true });
  await sleep();
  controller.abort('why');
  await expect(piped).rejects.toBe('why');
  const broken = new ReadableStream({ pull: (stream) => stream.error('broken') });
  await expect(pipe(broken, broker, 'n', { close: true })).rejects.toBe('broken');
  expect([state.stopped, broker.closed]).toEqual([true, false]);
});

test('pipe names a source that is none', () => {
  expect(thrownBy(() => pipe(5 as never, createBroker(), 'n')).message).toContain('source 5');
});
