import { createBroker } from '@belfry/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const KEEP = { a: 3, b: 12 };
const MAX = 16;
const topic = fc.constantFrom('a/1', 'a/2', 'a/3', 'b/1', 'b/2');
const step = fc.oneof(
  { weight: 20, arbitrary: fc.record({ publish: topic }) },
  { weight: 3, arbitrary: fc.record({ restore: fc.array(topic) }) },
  { weight: 1, arbitrary: fc.record({ clear: topic }) },
);

test('the backlog keeps what a plain array would, through publishes, restores and clears', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
      const broker = createBroker({ backlog: KEEP, maxBacklog: MAX });
      let kept: { topic: string; payload: number }[] = [];
      let count = 0;
      const under = (prefix: string) => kept.filter((each) => each.topic.startsWith(prefix));
      const drop = (oldest: unknown) => (kept = kept.filter((each) => each !== oldest));

      for (const action of steps) {
        if ('publish' in action) {
          kept.push({ topic: action.publish, payload: ++count });
          broker.publish(action.publish, count);
        } else if ('restore' in action) {
          const messages = action.restore.map((name, id) => ({
            id,
            topic: name,
            payload: ++count,
          }));
          kept = [...messages, ...kept];
          broker.restore({ version: 1, messages });
        } else {
          under(action.clear).forEach(drop);
          broker.clearBacklog(action.clear);
        }
        for (const each of kept) {
          if (under(each.topic).length > KEEP[each.topic[0] as 'a']) drop(each);
        }
        while (kept.length > MAX) drop(under(under('b').length > under('a').length ? 'b' : 'a')[0]);
        expect(broker.backlog().map(({ payload }) => payload)).toEqual(
          kept.map(({ payload }) => payload),
        );
      }
    }),
    { seed: 1 },
  );
});
