// The random programs of the model test: plain data, so that a failing one prints whole.
import fc from 'fast-check';
import type { Hiding } from '../driver.js';

export const TOPICS = ['a/x', 'a/y', 'a/z', 'b'] as const;
export const PATTERNS = ['a', 'a/x', 'a/y', '*', 'b'] as const;
export const SLOTS = 3;
/** A `wait` is far longer than all that throttles add up to, so only waits make a message expire. */
export const WAIT = 10_000;

export type Topic = (typeof TOPICS)[number];
export type Pattern = (typeof PATTERNS)[number];

/**
 * How a component makes its `data`: the latest payload, a `select` of the field that a prop names,
 * a `reduce`, or a child's `select` of the key that its parent selects from the same message.
 */
export type Kind = 'latest' | 'field' | 'reduce' | 'nested';

/** What a component is mounted with, and keeps. */
export interface Options {
  kind: Kind;
  equals: boolean;
  filter: boolean;
  replay: boolean | number;
  history: number | undefined;
  byTopic: boolean;
  throttle: 'frame' | number | undefined;
  hiding: Hiding;
}

/** What its parent can change. */
export interface Inputs {
  pattern: Pattern;
  field: 'n' | 'third';
  enabled: boolean;
  resetKey: number;
}

export type Action =
  | { do: 'publish'; topic: Topic }
  | { do: 'restore'; topics: Topic[] }
  | { do: 'clear'; pattern: Pattern; everywhere: boolean }
  | { do: 'wait' };

export type Change = { slot: number } & (
  | { do: 'mount'; options: Options; pattern: Pattern }
  | { do: 'unmount' | 'hide or show' }
  | { do: 'set'; inputs: Partial<Inputs> }
);

/** All of a step happens in one tick: the actions, and then the change. */
export interface Step {
  actions: Action[];
  change: Change | undefined;
  transition: boolean;
  /** Published while the framework is rendering the change. */
  interruption: Topic | undefined;
}

export interface Program {
  backlog: Record<Topic, number>;
  maxAge: Partial<Record<Topic, number>>;
  strict: boolean;
  steps: Step[];
}

/** What programs may use. The release has no removal and no `byTopic`. */
export interface Features {
  kinds: Kind[];
  equals: boolean;
  restores: boolean;
  removal: boolean;
  hidings: Hiding[];
}

const record = <Value>(model: { [Key in keyof Value]: fc.Arbitrary<Value[Key]> }) =>
  fc.record(model, { noNullPrototype: true }) as fc.Arbitrary<Value>;
const { constant, constantFrom: oneOf } = fc;
const weighted = <Value>(...choices: [number, fc.Arbitrary<Value>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (allowed = true) => oneOf(false, false, allowed);

export function programs(features: Features): fc.Arbitrary<Program> {
  const { kinds, equals, restores, removal, hidings } = features;
  const [topic, pattern] = [oneOf(...TOPICS), oneOf<Pattern>('a', ...PATTERNS)];
  const slot = fc.nat(SLOTS - 1);

  const action = weighted<Action>(
    [10, record({ do: constant('publish'), topic })],
    [
      restores ? 3 : 0,
      record({ do: constant('restore'), topics: fc.array(topic, { minLength: 1, maxLength: 3 }) }),
    ],
    [2, record({ do: constant('clear'), pattern, everywhere: oneOf(false, removal, removal) })],
    [removal ? 2 : 0, constant({ do: 'wait' })],
  );

  const options = record<Options>({
    kind: oneOf(...kinds),
    equals: sometimes(equals),
    filter: sometimes(),
    replay: oneOf<boolean | number>(true, true, true, false, 1, 2),
    history: oneOf(undefined, undefined, 1, 3),
    byTopic: sometimes(removal),
    throttle: oneOf<Options['throttle']>(undefined, undefined, undefined, 'frame', 10),
    hiding: oneOf(...hidings),
  });
  const mount = (at: fc.Arbitrary<number>) =>
    record<Change>({ slot: at, do: constant('mount'), options, pattern });
  const inputs = weighted<Partial<Inputs>>(
    [3, record({ field: oneOf('n', 'third') })],
    [2, record({ pattern })],
    [1, record({ enabled: oneOf(true, true, false) })],
    [1, record({ resetKey: fc.nat(2) })],
  );
  const change = weighted<Change | undefined>(
    [5, constant(undefined)],
    [2, mount(slot)],
    [1, record({ slot, do: constant('unmount') })],
    [3, record({ slot, do: constant('hide or show') })],
    [4, record({ slot, do: constant('set'), inputs })],
  );

  const step = (changes: fc.Arbitrary<Change | undefined>) =>
    record<Step>({
      actions: fc.array(action, { maxLength: 3 }),
      change: changes,
      transition: sometimes(),
      interruption: weighted<Topic | undefined>([3, constant(undefined)], [1, topic]),
    });
  const limit = oneOf(9, 0, 1, 2);
  const age = oneOf(undefined, ...(removal ? [WAIT / 2, WAIT * 1.5] : []));
  return record<Program>({
    backlog: record({ 'a/x': limit, 'a/y': limit, 'a/z': limit, b: limit }),
    maxAge: record({ 'a/x': age, 'a/y': age }).map((ages) =>
      Object.fromEntries(Object.entries(ages).filter(([, ms]) => ms)),
    ),
    strict: sometimes(),
    // Two mounts come first, so that few steps play to an empty stage.
    steps: fc
      .tuple(
        step(mount(constant(0))),
        step(mount(constant(1))),
        fc.array(step(change), { maxLength: 20, size: 'max' }),
      )
      .map(([first, second, rest]) => [first, second, ...rest]),
  });
}
