// Warnings about calls that are allowed, but hardly meant. Bundlers drop them from production.
import { show } from './errors.js';

declare const process: { env: { NODE_ENV?: string } };

type Call = keyof ReturnType<typeof listOptions>;

/** The options that each call takes. In a function, since bundlers keep a template at the top. */
function listOptions() {
  const flow = 'capacity overflow timeout';
  const subscribe = `id replay after filter exact once signal echo concurrency ack ${flow}`;
  const hook = 'enabled pauseWhenInactive resetKey';
  const layer = 'topics schemas onError';
  const state = 'initial select reduce equals history byTopic throttle';
  return {
    createBroker: `backlog maxBacklog maxAge snapshot signal idleTimeout onError ${flow}`,
    publish: 'sender to requireSubscriber until timeout signal',
    subscribe,
    next: 'filter timeout signal',
    drain: 'timeout signal',
    clearBacklog: 'everywhere',
    pipe: 'signal close',
    useListener: `${subscribe} ${hook}`,
    useSubscription: `id replay filter exact echo ${state} ${hook}`,
    bridge: layer,
    persist: `${layer} storage key`,
    nats: 'prefix stream create domain codec',
    source: 'linger onError',
    connect: `${layer} send headers fetch linger`,
    serve: 'authorize schemas origins limits onError',
    limits: 'body depth decoded patterns rate queued heartbeat',
  };
}

const said = new WeakMap<object, Set<string>>();

/** Says a text once for each owner, which is a broker's seam as a rule. */
function warn(owner: object, text: string): void {
  const texts = said.get(owner) ?? new Set<string>();
  said.set(owner, texts);
  // Texts name topics and keys, of which there may be no end.
  if (texts.has(text) || texts.size >= 100) return;
  texts.add(text);
  // As the only argument, it is no format string.
  console.warn(`Belfry: ${text}`);
}

function unknownOptions(owner: object, call: Call, options: unknown): void {
  const names = listOptions()[call].split(' ');
  const unknown = Object.keys(Object(options) as object).filter((key) => !names.includes(key));
  if (!unknown.length) return;
  const start = unknown[0]!.toLowerCase();
  const meant = names.find((name) => name.toLowerCase().startsWith(start) && start.length > 3);
  const hint = meant
    ? ` Did you mean ${show(meant)}?`
    : call === 'publish'
      ? ' It takes one payload, and its options after that.'
      : '';
  warn(owner, `${call} has no option ${unknown.map(show).join(', ')}.${hint}`);
}

const MISUSE = {
  options(owner: object, call: Call, options: unknown): void {
    if (!options) return;
    unknownOptions(owner, call, options);
    // These have patterns for keys.
    const { backlog, maxAge, schemas } = options as Record<string, unknown>;
    for (const table of [backlog, maxAge, schemas]) {
      MISUSE.patterns(owner, Object.keys(Object(table) as object));
    }
  },
  /** Other libraries write wildcards that are plain text here. */
  patterns(owner: object, patterns: readonly PropertyKey[]): void {
    for (const pattern of patterns) {
      if (typeof pattern !== 'string' || !/[^/]\*|\*[^/]/.test(pattern)) continue;
      const rule = '* is a wildcard only as a whole segment between slashes';
      warn(owner, `in ${show(pattern)}, ${rule}. "user" matches all below it, like "user/login".`);
    }
  },
  stalled(owner: object, patterns: readonly PropertyKey[], held: number): void {
    const what = `a subscriber of ${patterns.map(show).join(', ')} has ${held} messages unacked`;
    const why = 'A handler acks when what it returns settles: return nothing, or set concurrency';
    warn(owner, `${what}, and gets no more for now. ${why}.`);
  },
  unkeptPattern(owner: object, pattern: PropertyKey): void {
    const what = `persist stores nothing of ${show(pattern)}, which keeps no backlog`;
    warn(owner, `${what}. Give it a limit in the backlog option of createBroker.`);
  },
  unkeptState(owner: object, topic: PropertyKey): void {
    warn(owner, `a dehydrated state has ${show(topic)}, but the broker keeps no backlog of it.`);
  },
  nothingToDehydrate(owner: object): void {
    warn(owner, 'dehydrate found nothing, as the broker keeps nothing. Give it a backlog.');
  },
  sourceReturned(owner: object): void {
    warn(owner, 'a source returned a function, which nothing calls. Use its signal.');
  },
  sharedOnServer(owner: object): void {
    const what = 'a server is rendering a broker that is bridged to a broadcastChannel';
    const risk = "one visitor's messages can be rendered for the next";
    warn(owner, `${what}, so ${risk}. Open the bridge in the provider's setup.`);
  },
  /** Called by a React hook. React tells no component's name, but the call stack has it. */
  findComponent(): () => string | undefined {
    const trace = new Error();
    return () => /^(?:\s+at )?([A-Z][\w$]*)(?: \(|@)/m.exec(trace.stack ?? '')?.[1];
  },
  noScope(owner: object): void {
    const what = 'a composable was called with no effect scope, so nothing will unsubscribe it';
    warn(owner, `${what}. Call it in setup, a store or an effectScope, or use the broker itself.`);
  },
};

function load(): typeof MISUSE | undefined {
  try {
    return process.env.NODE_ENV === 'production' ? undefined : MISUSE;
  } catch {
    // A page with no bundler has no `process`, and counts as production.
    return undefined;
  }
}

/** The warnings, or nothing in production. */
export const misuse: typeof MISUSE | undefined = /* @__PURE__ */ load();
