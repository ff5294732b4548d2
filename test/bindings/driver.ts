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
}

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
  /** Runs in the earliest effect that a user would publish from. */
  onMount?: (broker: Broker) => void;
  /** Sets state from an effect on each message. */
  mirrors?: boolean;
  children?: Spec[];
  /** Filled by the driver: what each render showed, and the props that it had. */
  renders?: (Partial<Shown> & { props: Props })[];
  /** Filled by the driver: what `usePublish` gave each render. */
  publishes?: (((...args: unknown[]) => boolean) & {
    andWait: (...args: unknown[]) => Promise<unknown>;
  })[];
  /** Filled by the driver: what `useBroker` gave. */
  broker?: Broker;
}

export type Provided = { broker: Broker } | { options: BrokerOptions } | undefined;

export interface Mounted {
  text(): string;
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
  /** Renders as a server does, with no `document`. */
  renderOnServer(provided: Provided, spec: Spec): Promise<string>;
  hydrate(html: string, provided: Provided, spec: Spec): Mounted;
}
