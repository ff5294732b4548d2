import { expect, test, vi } from 'vitest';
import { range } from '../../../../../../test/support/helpers.js';
import { peer } from '../../../../../../test/support/layers.js';
import type { Message } from '../../../broker/index.js';
import { historyOf } from '../../../history/history.js';
import { Pending } from './pending.js';

/** Publishes a message for each sequence number, and acks it with that. */
function acked(sequences: (number | undefined)[], bytes = 1) {
  const { broker } = peer({ backlog: 0 });
  const history = historyOf(broker);
  const pending = new Pending(history);
  const messages: Message[] = [];
  history.listen((event) => {
    if (event.type !== 'live') return;
    messages.push(event.message);
    pending.add(history.seal(event.message));
  });
  for (const sequence of sequences) {
    broker.publish('chat', 0);
    pending.stored(history.seal(messages.at(-1)!), { sequence, duplicate: false, bytes });
  }
  return { pending, waiting: () => messages.map((message) => history.seam.isPending!(message)) };
}

test('an acked message waits until the reader has passed it', () => {
  const { pending, waiting } = acked([1, 2, 3]);
  pending.reach(2);
  expect(waiting()).toEqual([false, false, true]);
});

test.each([
  ['65,536 messages', 65_536, 1],
  ['64 MiB', 64, 2 ** 20],
])('past %s, the older half wait no longer', (_, most, bytes) => {
  const sequences = range(most + 1).map((n) => n + 1);
  const waiting = acked(sequences, bytes).waiting();
  expect([waiting.indexOf(true), waiting.lastIndexOf(false)]).toEqual([most / 2 + 1, most / 2]);
});

test('one that another stream has acked waits 60 s for its copy', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const { pending, waiting } = acked([undefined]);
  now.mockReturnValue(60_000);
  pending.reach(100);
  expect(waiting()).toEqual([true]);
  now.mockReturnValue(60_001);
  pending.reach(100);
  expect(waiting()).toEqual([false]);
});

test('what the stream has lost waits no longer', () => {
  const { pending, waiting } = acked([1, 2, 3]);
  pending.rewind(1);
  expect(waiting()).toEqual([true, false, false]);
});
