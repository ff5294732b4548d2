import { createBroker, watchConnection, type BrokerError, type Topic } from '@belfry/core';
import { source, type SourceContext, type SourceOptions } from '@belfry/core/source';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { deferred, microtasks, range, thrownBy } from '../../../../../test/support/helpers.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

function setUp(
  start: (context: SourceContext) => unknown = () => {},
  options: SourceOptions = {},
  pattern: Topic = 'room/*',
) {
  const broker = createBroker();
  const runs: (SourceContext & { at: number })[] = [];
  const errors: BrokerError[] = [];
  const states: string[] = [];
  watchConnection(broker, 'room/7/text', ({ state }) => states.push(state));
  const { close } = source(
    broker,
    pattern,
    (context) => {
      runs.push({ ...context, at: Date.now() });
      return start(context);
    },
    { onError: (error) => errors.push(error), ...options },
  );
  const join = (patterns: Topic | Topic[]) => broker.subscribe(patterns, () => {});
  const running = () => runs.filter(({ signal }) => !signal.aborted).map(({ topic }) => topic);
  return { broker, runs, errors, states, close, join, running };
}

describe('starting and stopping', () => {
  it.each<[Topic, Topic, Topic[]]>([
    ['room/*', 'room/7', ['room/7']],
    ['room/*', '/room/7/text', ['room/7']],
    ['room/*', 'room/7/*', ['room/7']],
    ['/room/*', 'room/7', ['/room/7']],
    ['*/*/price', 'eu/btc/price', ['eu/btc/price']],
    ['prices', 'prices/btc', ['prices']],
    ['*', 404, [404]],
    [404, 404, [404]],
    [404, '404', []],
    ['*', Symbol('local'), []],
    ['room/*', 'room', []],
    ['room/*', 'room/*', []],
    ['room/*', 'room/*/text', []],
    ['room/*', '*/7', []],
    ['room/*', '/', []],
    ['room/*', 'hall/7', []],
  ])('on %s, a subscriber of %s starts %j', async (pattern, wanted, topics) => {
    const { join, running } = setUp(undefined, {}, pattern);
    join(wanted);
    await microtasks();
    expect(running()).toEqual(topics);
  });

  it('runs once for each topic, until a second after its last subscriber', async () => {
    const { join, runs, running } = setUp();
    const [first, second] = [join('room/7'), join('room/7/text'), join('room/8')];
    expect(runs).toEqual([]);
    first.unsubscribe();
    await pass(5000);
    second.unsubscribe();
    await pass(999);
    expect(running()).toEqual(['room/7', 'room/8']);
    await pass(1);
    expect([running(), runs.length]).toEqual([['room/8'], 2]);
    join('room/7');
    await microtasks();
    expect(running()).toEqual(['room/8', 'room/7']);
  });

  it('goes on through a remount within the linger', async () => {
    const { join, runs, running } = setUp(undefined, { linger: 50 });
    for (const _ of range(5)) {
      const subscription = join('room/7');
      await pass(10);
      subscription.unsubscribe();
      await pass(49);
    }
    expect([running(), runs.length]).toEqual([['room/7'], 1]);
    await pass(1);
    expect(running()).toEqual([]);
  });

  it('lets a wider subscriber hear what runs, without keeping it running', async () => {
    const { broker, join, running } = setUp(({ topic }) => broker.publish(topic, 'hello'));
    const heard: Topic[] = [];
    broker.subscribe('room', (_, { topic }) => heard.push(topic));
    const subscription = join('room/7');
    await microtasks();
    subscription.unsubscribe();
    await pass(1000);
    expect([heard, running()]).toEqual([['room/7'], []]);
  });

  it('is not kept running by what it subscribes with its own signal', async () => {
    const { broker, join } = setUp(({ signal }) =>
      broker.subscribe('room/7/say', () => {}, { signal }),
    );
    const subscription = join('room/7');
    await microtasks();
    expect(broker.topics()).toEqual(['room/7', 'room/7/say']);
    subscription.unsubscribe();
    await pass(1000);
    expect(broker.topics()).toEqual([]);
  });

  it('serves an iterator and `next` too', async () => {
    const { broker } = setUp(({ topic }) => broker.publish(topic, topic));
    const reader = broker.subscribe('room/1');
    const [{ value }, { payload }] = await Promise.all([reader.next(), broker.next('room/2')]);
    expect([value?.payload, payload]).toEqual(['room/1', 'room/2']);
  });

  it.each(['source', 'broker', 'drain'])('ends whole on the close of the %s', async (what) => {
    const { broker, close, join, runs, running, states } = setUp();
    const [, lingering] = [join('room/7'), join('room/8'), join('room/9')];
    await microtasks();
    lingering.unsubscribe();
    runs[2]!.fail();
    join('room/10');
    await { source: close, broker: broker.close, drain: broker.drain }[what]!();
    join('room/11');
    await microtasks();
    expect([running(), runs.length, vi.getTimerCount()]).toEqual([[], 3, 0]);
    expect(states.at(-1)).toBe('local');
  });

  it('starts no more when a run closes it', async () => {
    const { close, join, runs, running, states } = setUp(() => close());
    join(['room/7', 'room/8']);
    await microtasks();
    expect([running(), runs.length, states.at(-1)]).toEqual([[], 1, 'local']);
  });
});

describe('status and failures', () => {
  it('is connecting until the function resolves, and only for its own topic', async () => {
    const opened = deferred();
    const { join, states } = setUp(({ topic }) => topic === 'room/7' && opened.promise);
    join('room/8');
    await microtasks();
    expect(states).toEqual(['local']);
    const subscription = join('room/7');
    await microtasks();
    expect(states).toEqual(['local', 'connecting']);
    opened.resolve();
    subscription.unsubscribe();
    await pass(1000);
    expect(states).toEqual(['local', 'connecting', 'connected', 'local']);
  });

  const cause = new Error('no line');
  it.each<[string, (context: SourceContext) => unknown]>([
    [
      'a throw',
      () => {
        throw cause;
      },
    ],
    ['a rejection', () => Promise.reject(cause)],
    ['fail', ({ fail }) => [fail(cause), fail(cause)]],
  ])('aborts, reports once and starts again after %s', async (_, breaks) => {
    const { join, runs, errors, states } = setUp((context) => runs.length < 2 && breaks(context));
    join('room/7');
    await microtasks();
    expect(runs[0]!.signal.aborted).toBe(true);
    expect(errors).toMatchObject([{ code: 'transport', topic: 'room/7', cause }]);
    expect(errors[0]!.message).toBe('A source failed on "room/7": no line');
    await pass(500);
    expect(runs[1]!.signal.aborted).toBe(false);
    expect(states).toEqual(['local', 'connecting', 'reconnecting', 'connected']);
  });

  it('lets a run that fails at once still listen for its abort', async () => {
    const leave = vi.fn();
    const { join } = setUp(({ fail, signal }) => {
      fail(cause);
      signal.addEventListener('abort', leave);
    });
    join('room/7');
    await microtasks();
    expect(leave).toHaveBeenCalledOnce();
  });

  it('backs off up to 30 s while runs are short, and starts over after a steady one', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0);
    const { join, runs } = setUp(({ fail }) => setTimeout(fail, runs.length === 9 ? 10_000 : 0));
    join('room/7');
    await pass(102_100);
    const waits = runs.slice(1).map(({ at }, n) => Math.round((at - runs[n]!.at) / 100) / 10);
    expect(waits).toEqual([0.5, 1, 2, 4, 8, 16, 30, 30, 10.5]);
  });

  it('spreads the retries of topics that failed together', async () => {
    const { join, runs } = setUp(({ fail }) => runs.length <= 50 && fail());
    join(range(50).map((n) => `room/${n}`));
    await pass(500);
    expect(new Set(runs.slice(50).map(({ at }) => at)).size).toBeGreaterThan(10);
  });

  it('does not start again for nobody, but at once for the next subscriber', async () => {
    const { join, runs, running, states } = setUp(undefined, { linger: 60_000 });
    const subscription = join('room/7');
    await microtasks();
    subscription.unsubscribe();
    runs[0]!.fail();
    await pass(500);
    expect([runs.length, states.at(-1), vi.getTimerCount()]).toEqual([1, 'local', 0]);
    join('room/7');
    await microtasks();
    expect(running()).toEqual(['room/7']);
  });

  it('takes no notice of a run that was aborted, as fetch rejects then', async () => {
    const { join, runs, errors, states } = setUp(
      ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
    );
    const subscription = join('room/7');
    await microtasks();
    subscription.unsubscribe();
    await pass(1000);
    runs[0]!.fail();
    await pass(60_000);
    expect([errors, runs.length, states.at(-1)]).toEqual([[], 1, 'local']);
  });

  it('reports to the console by default, and goes on when onError throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const onError = () => {
      throw cause;
    };
    const all = [undefined, onError].map((each) => setUp(({ fail }) => fail(), { onError: each }));
    all.forEach(({ join }) => join('room/7'));
    await microtasks();
    expect(logged.mock.calls).toMatchObject([[{ code: 'transport' }], [cause]]);
    await pass(500);
    expect(all.map(({ runs }) => runs.length)).toEqual([2, 2]);
  });
});

describe('misuse', () => {
  it.each<[string, unknown[]]>([
    ['Invalid broker', [{}, 'a', () => {}]],
    ['Invalid topic', [createBroker(), 'a//b', () => {}]],
    ['Invalid pattern', [createBroker(), '/', () => {}]],
    ['Invalid source function', [createBroker(), 'a']],
    ['Invalid linger', [createBroker(), 'a', () => {}, { linger: -1 }]],
    ['Invalid onError', [createBroker(), 'a', () => {}, { onError: 1 }]],
  ])('throws "%s"', (text, args) => {
    expect(thrownBy(() => Reflect.apply(source, undefined, args)).message).toContain(text);
  });

  it('warns of a cleanup function, which it would never call', async () => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
    setUp(() => () => {}).join(['room/7', 'room/8']);
    await microtasks();
    expect(warned.mock.calls).toEqual([[expect.stringContaining('Use its signal')]]);
  });
});
