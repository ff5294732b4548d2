// Random publishes, clears, subscribers and faults of the line, on fake time. Once all is quiet,
// every client must hold what the server holds.
import type { Subscription } from '@belfry/core';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { range } from '../support/helpers.js';
import { client, kept, served } from './support.js';

const TOPICS = ['room/a/say', 'room/b/say', 'room/c/say'];
const who = fc.nat(1);
const topic = fc.constantFrom(...TOPICS);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: fc.constant('serve'), topic }) },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('send'), who, topic }) },
  {
    weight: 3,
    arbitrary: fc.record({ type: fc.constant('wait'), ms: fc.constantFrom(0, 7, 400) }),
  },
  fc.record({ type: fc.constant('clear'), topic }),
  fc.record({ type: fc.constant('toggle'), who, topic: fc.constantFrom('room/b', 'room/c', '*') }),
  fc.record({ type: fc.constant('line'), who, mode: fc.constantFrom('up', 'down', 'one way') }),
  fc.record({ type: fc.constant('cut'), who, after: fc.nat(600) }),
);

/** A line that takes 5 ms each way. `'one way'` lets requests through, and loses their answers. */
function createLine(answer: (request: Request) => Promise<Response>) {
  const delay = () => new Promise((resolve) => setTimeout(resolve, 5));
  const line = {
    mode: 'up',
    cutAfter: Infinity,
    async fetch(this: void, url: string, init: RequestInit) {
      await delay();
      if (line.mode === 'down') throw new TypeError('offline');
      const response = await answer(new Request(url, init));
      const reader = response.body!.getReader();
      let cut = false;
      const pull = async (to: ReadableStreamDefaultController) => {
        const { value } = cut ? { value: undefined } : await reader.read();
        await delay();
        if (!value || line.mode !== 'up') return to.close();
        to.enqueue(value.subarray(0, line.cutAfter));
        cut = (line.cutAfter -= value.length) < 0;
        if (cut) line.cutAfter = Infinity;
      };
      return new Response(new ReadableStream({ pull }), response);
    },
  };
  return line;
}

it('leaves every client with what the server has, each message heard once or its loss told', async () => {
  vi.useFakeTimers();
  const scenario = fc.array(step, { minLength: 10, maxLength: 50, size: 'max' });
  await fc.assert(
    fc.asyncProperty(scenario, fc.constantFrom(1, 3, 50), async (steps, backlog) => {
      const { broker, endpoint } = served({}, { backlog });
      const onServer: unknown[] = [];
      broker.subscribe('room/a', (payload) => void onServer.push(payload));
      const clients = range(2).map(() => {
        const line = createLine(endpoint.fetch);
        const each = client('http://127.0.0.1/', { fetch: line.fetch }, { backlog });
        each.broker.subscribe('room/a', (payload) => void each.heard.push(payload));
        return { ...each, line, own: new Set<unknown>(), more: new Map<string, Subscription>() };
      });
      await vi.advanceTimersByTimeAsync(50);

      for (const [n, each] of steps.entries()) {
        const { line, own, more, broker: local } = clients['who' in each ? each.who : 0]!;
        if (each.type === 'serve') broker.publish(each.topic, n);
        else if (each.type === 'send') local.publish(each.topic, (own.add(n), n));
        else if (each.type === 'wait') await vi.advanceTimersByTimeAsync(each.ms);
        else if (each.type === 'clear') broker.clearBacklog(each.topic, { everywhere: true });
        else if (each.type === 'line') line.mode = each.mode;
        else if (each.type === 'cut') line.cutAfter = each.after;
        else if (more.get(each.topic)?.closed === false) more.get(each.topic)!.unsubscribe();
        else
          more.set(
            each.topic,
            local.subscribe(each.topic, () => {}),
          );
      }
      for (const { line, broker: local } of clients) {
        Object.assign(line, { mode: 'up', cutAfter: Infinity });
        local.subscribe('room', () => {});
      }
      await vi.advanceTimersByTimeAsync(40_000);

      for (const { broker: local, heard, own, errors, status } of clients) {
        expect(status()).toMatchObject({ state: 'connected', unsent: 0 });
        for (const name of TOPICS) expect(kept(local, name)).toEqual(kept(broker, name));
        expect(errors.filter(({ code }) => code !== 'gap')).toEqual([]);
        expect(new Set(heard).size).toBe(heard.length);
        const gap = errors.some((error) => error.topic === TOPICS[0]);
        const expected = onServer.filter((n) => !own.has(n) && (!gap || heard.includes(n)));
        expect(heard.filter((n) => !own.has(n))).toEqual(expected);
        local.close();
      }
      broker.close();
    }),
    { seed: 20_260, numRuns: 100 },
  );
}, 180_000);
