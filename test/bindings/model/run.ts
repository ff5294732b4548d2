import type { createBroker, Failure } from '@belfry/core';
import { expect, vi } from 'vitest';
import type { Driver, Spec } from '../driver.js';
import { Cell, payloadOf } from './cell.js';
import { start, World } from './model.js';
import { WAIT, type Action, type Change, type Program, type Step, type Topic } from './program.js';

const now = performance.now.bind(performance);
/** Longer than any throttle. */
const PAUSE = 20;

export interface Subject {
  driver: Driver;
  createBroker: typeof createBroker;
  /** Sees each payload, and each broker after its run. */
  track?: <Value extends object>(payload: Value) => Value;
  keep?: (broker: object) => void;
}

/** Made out here, so that a broker that is kept does not keep its run's variables. */
const noteIn = (causes: unknown[]) => (failure: Failure) => void causes.push(failure.cause);

/** Runs a program on the real hooks and on the model, and throws where they differ. */
export async function run(program: Program, subject: Subject) {
  const { driver, track = (payload) => payload } = subject;
  const { backlog, maxAge, strict } = program;
  const failures: unknown[] = [];
  const broker = subject.createBroker({
    backlog,
    ...(Object.keys(maxAge).length > 0 && { maxAge }),
    onError: noteIn(failures),
  });
  const world = new World(program);
  const slots = new Map<number, Cell>();
  const topics = new Map<number, Topic>();
  const visible = () => [...slots.values()].filter((cell) => !cell.hidden);
  let mounts = 0;

  let interrupt: (() => void) | undefined;
  const slow: Spec = { onRender: () => interrupt?.() };
  const root: Spec = { strict, children: (_, { specs = [] }) => [...(specs as Spec[]), slow, end] };
  const end: Spec = {};
  const view = driver.mount({ broker }, root);
  const elementOf = ({ name }: Cell) =>
    [...view.container.getElementsByTagName('span')].find(({ title }) => title === name);
  const textOf = (cell: Cell) => elementOf(cell)?.textContent;

  /** The topics of which two hooks that render together show different messages. */
  function split(cells: Cell[]) {
    const shown = new Map<string, number>();
    return cells.flatMap((cell) => {
      const { kind, equals, filter, throttle } = cell.config;
      const { data: n } = JSON.parse(textOf(cell) || '{}');
      if (kind !== 'latest' || equals || filter || !n) return [];
      const key = `${topics.get(n)}${throttle ? ` with throttle ${throttle}` : ''}`;
      if (!shown.has(key)) shown.set(key, n);
      return shown.get(key) === n ? [] : [key];
    });
  }
  let splitInCommits: string[] = [];
  const onScreen = (cell: Cell) => elementOf(cell)?.style.display !== 'none';
  const onCommit = () => void splitInCommits.push(...split([...slots.values()].filter(onScreen)));

  function act(action: Action) {
    let live;
    if (action.do === 'publish') {
      live = world.publish(action.topic);
      topics.set(live.n, live.topic);
      broker.publish(live.topic, track(payloadOf(live.n)));
    } else if (action.do === 'restore') {
      const messages = world.restore(action.topics).map(({ n, topic }, index) => {
        topics.set(n, topic);
        return { id: index + 1, topic, payload: track(payloadOf(n)) };
      });
      broker.restore({ version: 1, messages });
    } else if (action.do === 'clear') {
      world.clear(action.pattern, action.everywhere);
      broker.clearBacklog(action.pattern, { everywhere: action.everywhere });
    } else {
      world.wait();
      vi.advanceTimersByTime(WAIT);
    }
    for (const cell of slots.values()) cell.follow(world, live);
  }

  /** Changes the model. Returns the cell, if its hook starts or goes on with the next render. */
  function apply(change: Change) {
    let cell = slots.get(change.slot);
    if (change.do === 'mount') {
      const inputs = { pattern: change.pattern, field: 'n', enabled: true, resetKey: 0 } as const;
      cell = new Cell(`cell${mounts++}`, { ...change.options, ...inputs });
      cell.spec.onCommit = onCommit;
      slots.set(change.slot, cell);
      cell.start(world);
    } else if (change.do === 'unmount') slots.delete(change.slot);
    else if (cell && change.do === 'set' && !cell.hidden) {
      const before = cell.config;
      cell.config = { ...before, ...change.inputs };
      const keys = ['pattern', 'enabled', 'resetKey'] as const;
      if (keys.every((key) => before[key] === cell!.config[key])) return undefined;
      cell.start(world);
    } else if (cell && change.do === 'hide or show') {
      cell.hidden = !cell.hidden;
      cell.follow(world);
      return undefined;
    } else return undefined;
    return cell;
  }

  function play({ actions, change, transition, interruption }: Step) {
    actions.forEach(act);
    if (!change) return;
    const started = apply(change);
    // A transition would wait for what suspends, and never show the fallback.
    const toggles = change.do === 'hide or show';
    if (interruption && !toggles) {
      interrupt = () => {
        interrupt = undefined;
        // Longer than React's time slice, so that a transition yields to the microtask.
        if (transition) for (const until = now() + 6; now() < until;);
        queueMicrotask(() => {
          act({ do: 'publish', topic: interruption });
          // The message may count as before the start of a hook, or after.
          started?.hooks.push(start(started.config, world));
        });
      };
    }
    const cells = [...slots].sort(([a], [b]) => a - b).map(([, cell]) => cell);
    const inputs = cells.map(({ name, config, hidden }) => [name, { ...config, hidden }]);
    view.render(
      { ...Object.fromEntries(inputs), specs: cells.map(({ spec }) => spec) },
      { transition: transition && !toggles },
    );
  }

  try {
    await driver.settle();
    for (const [index, step] of program.steps.entries()) {
      const splitBefore = split(visible());
      await driver.settle(() => play(step));
      await driver.settle(() => vi.advanceTimersByTime(PAUSE));

      for (const cell of visible()) {
        const text = textOf(cell)!;
        if (!cell.allowed().includes(text)) {
          const allowed = [...new Set(cell.allowed())].join(' or ');
          throw new Error(`After step ${index}, ${cell.name} shows ${text}, not ${allowed}`);
        }
        cell.narrow(text);
      }
      // Hooks that have heard different messages may differ, but then they do so at rest too.
      const atRest = [...splitBefore, ...split(visible())];
      // A hook that starts shows the latest message at once, while a throttled one lags behind.
      const excused = (key: string) =>
        atRest.includes(key) || (step.change && /throttle/.test(key));
      const torn = splitInCommits.filter((key) => !excused(key));
      splitInCommits = [];
      expect({ torn, failures }, `step ${index}`).toEqual({ torn: [], failures: [] });
      const subscribers = [...slots.values()].reduce((sum, cell) => sum + cell.subscribers, 0);
      expect(broker.subscribers().length, `subscribers after step ${index}`).toBe(subscribers);
    }
  } finally {
    // With a message under way, so that throttles have something to cancel.
    await driver.settle(() => (act({ do: 'publish', topic: 'a/x' }), view.render({})));
    // React in development may keep a root with its last two renders, so those are left empty.
    await view.update({});
    view.unmount();
    slots.clear();
    for (const spec of [root, slow, end]) spec.renders = [];
  }
  broker.clearBacklog();
  // A timer for the next task, or for `maxAge`, may run out by itself, but must not start another.
  vi.advanceTimersByTime(Object.keys(maxAge).length ? 2 * WAIT : 0);
  expect([broker.subscribers().length, vi.getTimerCount()], 'subscribers, timers').toEqual([0, 0]);
  subject.keep?.(broker);
}
