import type { AnyTopics, Broker, Message, Pattern } from '../../broker/index.js';
import { historyOf } from '../../history/history.js';
import { createDeferred } from '../../support/deferred.js';
import { invalid } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { callback, check } from '../../support/options.js';
import { deadline } from '../../support/timers.js';
import type { Bridge } from '../bridge/bridge.js';
import { afterPublished } from '../after-published.js';
import { Demand } from '../demand.js';
import { intersect, Policy, type LayerOptions } from '../policy.js';
import type { Name } from '../protocol.js';
import { Feed } from './feed.js';
import { Identities } from './identities.js';
import { Line, type RequestOptions } from './line.js';
import type { Link } from './link.js';
import { Outbox } from './outbox.js';
import { Status } from './status.js';

/** The options of `connect`. */
export interface ConnectOptions<Topics = AnyTopics> extends LayerOptions<Topics>, RequestOptions {
  /** The patterns that come from the server, for as long as a subscriber wants them. */
  topics: Pattern<Topics> | readonly Pattern<Topics>[];
  /** The patterns whose messages go to the server. Default: none. */
  send?: Pattern<Topics> | readonly Pattern<Topics>[] | undefined;
  /** How many ms a pattern stays after its last subscriber has left. Default 1,000. */
  linger?: number | undefined;
}

/** How long `ready` waits for the history, and `close` for what is unsent. */
const READY_PATIENCE = 10_000;
const CLOSE_PATIENCE = 5000;

/** Brings a served broker's messages to this one as its subscribers want them, and sends some back. */
export function connect<Topics>(
  broker: Broker<Topics>,
  url: string | URL,
  options: ConnectOptions<NoInfer<Topics>>,
): Bridge;
export function connect(broker: Broker, url: string | URL, options: ConnectOptions): Bridge {
  const history = historyOf(broker);
  const policy = new Policy(options);
  const { send = [], linger, fetch } = options;
  if (!url || (typeof url !== 'string' && !url.href)) invalid('url', url, "the endpoint's address");
  if (fetch !== undefined) check('fetch', fetch, callback);
  const sends = [send].flat().length ? new Policy({ topics: send }) : undefined;
  misuse?.options(history.seam, 'connect', options);
  misuse?.patterns(history.seam, [...policy.patterns, ...(sends?.patterns ?? [])]);

  const follow = (): void => feed.want([...demand.current] as Name[]);
  const demand = new Demand(broker, {
    linger,
    // A symbol stays local, and two long patterns can meet in one that no topic fits.
    keysOf: (pattern) =>
      (typeof pattern === 'symbol' ? [] : policy.patterns)
        .flatMap((own) => intersect(own, pattern) ?? [])
        .filter((key) => String(key).length <= 1024),
    onChange: follow,
  });
  const line = new Line(url, { ...options });
  const identities = new Identities(history);
  const link: Link = { broker, history, policy, line, identities, hasSchemas: !!options.schemas };
  const [ready, markReady] = createDeferred();
  const status = new Status(link, markReady);
  const feed = new Feed(link, status);
  const outbox = sends && new Outbox(link, sends.patterns);
  let closing: Promise<void> | undefined;

  // Such history may come back from the server, and must be known then.
  const note = (messages: readonly Message[]): void =>
    messages.filter(policy.allows).forEach((message) => identities.keyOf(message));
  note(broker.backlog(policy.patterns));

  const stops = [
    () => demand.close(),
    deadline(READY_PATIENCE, line.closing.signal, markReady),
    history.streams.add(policy.patterns),
    broker.observe(({ type }) => type === 'close' && void close()),
    history.listen((event) => {
      if (event.from === link) return;
      if (event.type === 'history') note(event.messages);
      if (event.type !== 'live') return;
      const { message } = event;
      const key = sends?.allows(message) && identities.keyOf(message);
      if (key && !history.seal(message).place) outbox!.add(message, key);
      else note([message]);
    }),
  ];
  void ready.then(stops[1]);

  function close(): Promise<void> {
    closing ??= (async () => {
      for (const stop of stops) stop();
      status.close();
      feed.want([]);
      await new Promise<unknown>((resolve) => {
        deadline(CLOSE_PATIENCE, line.closing.signal, resolve);
        void Promise.resolve(outbox?.settled).then(resolve);
      });
      line.closing.abort();
      outbox?.close();
    })();
    return closing;
  }

  if (broker.closed) void close();
  // After the demand has had its say, and those who subscribe in this tick theirs.
  else
    void Promise.resolve()
      .then()
      .then(() => demand.current.size || closing || follow());
  const closeInTurn = (): Promise<void> => afterPublished(history.seam, close);
  return { ready, close: closeInTurn, [Symbol.asyncDispose]: closeInTurn };
}
