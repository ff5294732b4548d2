// One component of the model test: the real hooks, beside the states that the model allows them.
import type { Message } from '@belfry/core';
import type { Props, Shown, Spec } from '../driver.js';
import { catchUp, hear, passes, start, view } from './model.js';
import type { Config, Hook, Note, World } from './model.js';
import type { Inputs, Options } from './program.js';

export const payloadOf = (n: number) => ({ n, third: Math.floor(n / 3), keyed: { [n]: { n } } });
type Payload = ReturnType<typeof payloadOf>;
type Data = number | number[] | undefined;

/** What `equals` compares. Data of one class may stand for each other on screen. */
const classOf = (data: Data) =>
  data === undefined ? undefined : Math.floor((Array.isArray(data) ? data.length : data) / 3);
const numberOf = ({ payload }: Message) => (payload as Payload).n;
const plain = (data: unknown) => ((data as Payload | undefined)?.n ?? data) as Data;

function print({ kind, equals }: Options, { data, status, ...lists }: ReturnType<typeof view>) {
  return JSON.stringify({
    data: equals && kind !== 'nested' ? classOf(data) : data,
    // A reduce keeps its count when its messages expire, so either status would do.
    status: kind === 'reduce' && status !== 'idle' ? undefined : status,
    messages: lists.messages,
    byTopic: lists.byTopic?.sort((a, b) => a - b),
  });
}

function specOf(name: string, options: Options): Spec {
  const { kind, replay, history, throttle, byTopic } = options;
  const own = (props: Props) => props[name] as Inputs & { hidden: boolean };
  const hook = (making: (props: Props) => object): Spec => ({
    subscription(props) {
      const { pattern, enabled, resetKey } = own(props);
      const filter = options.filter ? ({ n }: Payload) => passes(n) : undefined;
      const all = { replay, history, throttle, filter, enabled, resetKey, ...making(props) };
      return [pattern, byTopic ? { ...all, byTopic } : all];
    },
  });
  const equals = options.equals
    ? (a: unknown, b: unknown) => classOf(plain(a)) === classOf(plain(b))
    : undefined;
  const making = {
    latest: () => ({ equals }),
    field: (props: Props) => ({ equals, select: (all: Payload) => all[own(props).field] }),
    reduce: () => ({ equals, initial: [], reduce: (all: number[], { n }: Payload) => [...all, n] }),
    nested: (props: Props) => ({ select: (all: Payload) => all.keyed[props['key'] as number]!.n }),
  }[kind];
  const text = (shown: Shown) =>
    print(options, {
      data: plain(shown.data),
      status: shown.status,
      messages: shown.messages?.map(numberOf),
      byTopic: shown.byTopic && [...shown.byTopic.values()].map(numberOf),
    });
  const spec = { ...hook(making), name, text };
  const parent: Spec = {
    ...hook(() => ({ select: ({ n }: Payload) => n })),
    text: () => '',
    passes: (key) => ({ key }),
    children: [spec],
  };
  return {
    ...(kind === 'nested' ? parent : spec),
    hide: { as: options.hiding, when: (props) => own(props).hidden },
  };
}

export class Cell {
  readonly name: string;
  readonly spec: Spec;
  config: Config;
  hidden = false;
  hooks: Hook[] = [];

  constructor(name: string, config: Config) {
    this.name = name;
    this.config = config;
    this.spec = specOf(name, config);
  }

  get paused() {
    return this.hidden && this.config.hiding === 'paused';
  }

  get subscribers() {
    return this.paused || !this.config.enabled ? 0 : this.config.kind === 'nested' ? 2 : 1;
  }

  start(world: World) {
    this.hooks = [start(this.config, world)];
  }

  /** Follows the broker. A paused hook may catch up whenever it renders, or not until it is shown. */
  follow(world: World, live?: Note) {
    const next = this.hooks.flatMap((hook) =>
      live && !this.paused ? hear(hook, this.config, live) : catchUp(hook, this.config, world),
    );
    this.hooks = this.paused ? [...this.hooks, ...next] : next;
    this.hooks = [...new Map(this.hooks.map((hook) => [JSON.stringify(hook), hook])).values()];
  }

  /** The texts that it may have. */
  allowed() {
    return this.hooks.map((hook) => print(this.config, view(hook, this.config)));
  }

  /** Keeps the states that agree with the screen. */
  narrow(text: string) {
    const allowed = this.allowed();
    this.hooks = this.hooks.filter((_, index) => allowed[index] === text);
  }
}
