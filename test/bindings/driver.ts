import type { Broker, BrokerOptions, Message, Topic } from '@belfry/core';

/** The props of every component in a tree. */
export type Props = Record<string, unknown>;
type Patterns = Topic | Topic[];
type Options = Record<string, unknown>;

export interface Shown {
  data: unknown;
  message: Message | undefined;
  status: string;
  messages?: Message[];
  byTopic?: ReadonlyMap<Topic, Message>;
}

/** Whether a hidden component goes on listening, as behind a fallback, or is paused. */
export type Hiding = 'listening' | 'paused';

/** One component, said in a way that both frameworks can run. Its text is its `data` as JSON. */
export interface Spec {
  /** The arguments of `useSubscription`. */
  subscription?: (props: Props) => [Patterns, Options?];
  /** The arguments of `useListener`. */
  listener?: (
    props: Props,
  ) => [Patterns, (payload: unknown, message: Message) => unknown, Options?];
  /** The arguments of `usePublish`. */
  publisher?: [Topic?, Options?];
  /** The two topics of `useListener(from, usePublish(to))`. */
  forwards?: [Topic, Topic];
  /** The arguments of `useConnectionStatus`. */
  connection?: (props: Props) => [Patterns?];
  /** Runs in the earliest effect that a user would publish from. */
  onMount?: (broker: Broker) => void;
  /** Runs in the last cleanup that a user would publish from. */
  onUnmount?: (broker: Broker) => void;
  /** Runs in each render. */
  onRender?: (props: Props) => void;
  /** Runs when the DOM has each render. */
  onCommit?: () => void;
  /** Sets state from an effect on each message. */
  mirrors?: boolean;
  /** Its text, in place of `data`. */
  text?: (shown: Shown) => string;
  /** The `title` of its element. */
  name?: string;
  /** Hides it in a Suspense, an Activity or a KeepAlive, with its state kept. */
  hide?: { as: Hiding; when: (props: Props) => boolean };
  /** At the root, puts the tree under StrictMode, where the framework has that. */
  strict?: boolean;
  /** A child stays mounted for as long as its spec is among these. */
  children?: Spec[] | ((data: unknown, props: Props) => Spec[]);
  /** More props for its children, from its `data`. */
  passes?: (data: unknown) => Props;
  /** Filled by the driver: what each render showed, and the props that it had. */
  renders?: (Partial<Shown> & { props: Props; connection?: Record<string, unknown> })[];
  /** Filled by the driver: what `usePublish` gave each render. */
  publishes?: (((...args: unknown[]) => boolean) & {
    andWait: (...args: unknown[]) => Promise<unknown>;
  })[];
  /** Filled by the driver: what `useBroker` gave. */
  broker?: Broker;
}

export type Provided =
  | (({ broker: Broker } | { options: BrokerOptions }) & {
      setup?: (broker: Broker) => void | (() => void);
    })
  | undefined;

export interface Mounted {
  container: HTMLElement;
  text(): string;
  /** Asks for a render with these props, and does not wait for it. */
  render(props: Props, how?: { transition?: boolean }): void;
  update(props: Props, provided?: Provided): Promise<void>;
  unmount(): void;
}

export interface Driver {
  mount: (provided: Provided, spec: Spec, props?: Props) => Mounted;
  /** Runs a job, and lets the framework render what it caused. */
  settle: (job?: () => unknown) => Promise<void>;
  /** Runs a job that waits for renders itself. */
  during: <Result>(job: () => Promise<Result>) => Promise<Result>;
  /** The loops of awaited publishes that can run in one `during`. */
  bursts: ('received' | 'acked')[];
  /** The ways in which this framework can hide a component. */
  hidings: Hiding[];
  /** Renders as a server does, with no `document`. */
  renderOnServer: (provided: Provided, spec: Spec) => Promise<string>;
  hydrate(html: string, provided: Provided, spec: Spec): Mounted;
}

const keys = new WeakMap<Spec, number>();
let lastKey = 0;

/** What a component renders below itself: each child with its key and its props. */
export function childrenOf({ children = [], passes }: Spec, data: unknown, props: Props) {
  return (Array.isArray(children) ? children : children(data, props)).map((spec) => {
    if (!keys.has(spec)) keys.set(spec, ++lastKey);
    return { key: keys.get(spec)!, spec, props: passes ? { ...props, ...passes(data) } : props };
  });
}

export const textOf = (spec: Spec, shown: Partial<Shown> | undefined) =>
  spec.text ? spec.text(shown as Shown) : JSON.stringify(shown?.data);
