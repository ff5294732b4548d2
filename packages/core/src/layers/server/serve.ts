import { watchConnection, type AnyTopics, type Broker } from '../../broker/index.js';
import { readConnection } from '../../broker/seam.js';
import { createDeferred } from '../../support/deferred.js';
import { invalid, type BrokerError } from '../../support/errors.js';
import { misuse } from '../../support/misuse.js';
import { check, object } from '../../support/options.js';
import { deadline } from '../../support/timers.js';
import { layerError } from '../errors.js';
import { Policy, type LayerOptions } from '../policy.js';
import type { ListenRequest, Name } from '../protocol.js';
import { answer, Refusal, STREAM_HEADERS } from './answers.js';
import { Audiences } from './audiences.js';
import { checkExpiry, findGranted, readGrant, type Grant, type Rights } from './grant.js';
import { Intake } from './intake.js';
import { journalOf } from './journal.js';
import { MAX_LIFETIME, readLimits, type ServeLimits } from './limits.js';
import { open } from './opening.js';
import { admitOrigin, readOrigins } from './origins.js';
import { checkHead, readRequest } from './requests.js';
import { Stream } from './stream.js';

/** The options of `serve`. */
export interface ServeOptions<Topics = AnyTopics> {
  /** Says what a request may do, or refuses it with `null`. It runs for every request. */
  authorize: (request: Request) => Grant<Topics> | null | PromiseLike<Grant<Topics> | null>;
  /** Standard Schema validators for what clients publish. */
  schemas?: LayerOptions<Topics>['schemas'];
  /** The other sites whose pages may call, like `'https://app.example'`. */
  origins?: readonly string[] | undefined;
  limits?: ServeLimits | undefined;
  /** Hears when `authorize` fails, a schema refuses, or a payload cannot be encoded. */
  onError?: ((error: BrokerError) => void) | undefined;
}

/** A broker's door for `connect`. It closes with its broker. */
export interface Endpoint extends AsyncDisposable {
  /** Answers a request. Never rejects. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** Ends the streams, so that their clients resume elsewhere. Leaves the broker open. */
  readonly close: () => Promise<void>;
}

/** How long a new stream waits for a process that is still reading its history from NATS. */
const HISTORY_PATIENCE = 5000;

/** Lets browsers read and write a broker's topics over HTTP, as far as `authorize` allows. */
export function serve<Topics>(
  broker: Broker<Topics>,
  options: ServeOptions<NoInfer<Topics>>,
): Endpoint;
export function serve(broker: Broker, options: ServeOptions): Endpoint {
  check('options', options, object);
  const { authorize, schemas, onError } = options;
  if (typeof authorize !== 'function') {
    invalid('authorize', authorize, 'a function that gives each request a grant, or null');
  }
  const { report } = new Policy({ topics: '/', schemas, onError });
  const limits = readLimits(options.limits);
  const origins = readOrigins(options.origins);
  const journal = journalOf(broker);
  const { history } = journal;
  const { seam } = history;
  misuse?.options(seam, 'serve', options);
  misuse?.options(seam, 'limits', options.limits);
  const audiences = new Audiences(broker, journal, limits.heartbeat, report);
  const intake = new Intake(journal, limits, schemas, report);
  const streams = new Set<Stream>();
  const closing = new AbortController();

  /** Any wait may have outlasted the endpoint, the grant or the client. */
  function checkAlive(request: Request, rights?: Rights): void {
    if (closing.signal.aborted || seam.state !== 'open' || request.signal.aborted) {
      throw new Refusal(503, 'closed', 'the endpoint is closed');
    }
    if (rights) checkExpiry(rights);
  }

  async function waitForHistory(patterns: readonly Name[]): Promise<void> {
    const streamed = patterns.filter((pattern) => history.streams.has(pattern));
    if (!streamed.length || readConnection(broker, streamed).state !== 'connecting') return;
    const [settled, settle] = createDeferred();
    const cancel = deadline(HISTORY_PATIENCE, closing.signal, settle);
    const stop = watchConnection(
      broker,
      streamed,
      ({ state }) => state !== 'connecting' && settle(),
    );
    await settled;
    cancel();
    stop();
  }

  async function listen(request: Request, asked: ListenRequest, rights: Rights): Promise<Stream> {
    const parts = findGranted(rights, asked.listen, limits.patterns);
    const patterns = [...new Set(parts.flat())];
    await waitForHistory(patterns);
    checkAlive(request, rights);
    const { heartbeat } = limits;
    const stream = new Stream({
      request,
      opening: open(journal, { ...asked, parts, patterns, heartbeat }, report),
      lifetime: Math.min(rights.expires - Date.now(), MAX_LIFETIME),
      maxQueued: limits.queued,
      onEnd: (ended) => audiences.remove(ended),
    });
    streams.add(stream);
    void stream.done.then(() => streams.delete(stream));
    audiences.add(stream, patterns);
    return stream;
  }

  async function fetch(request: Request): Promise<Response> {
    let headers: Record<string, string> = {};
    try {
      headers = admitOrigin(request, origins);
      if (request.method === 'OPTIONS') return new Response(null, { status: 204, headers });
      checkHead(request, limits);
      checkAlive(request);
      const rights = readGrant(await authorize(request));
      checkAlive(request, rights);
      const asked = await readRequest(request, limits);
      checkAlive(request, rights);
      if (Array.isArray(asked)) {
        return answer(...(await intake.take(asked, rights, closing.signal)), headers);
      }
      const { body } = await listen(request, asked, rights);
      return new Response(body, { headers: { ...headers, ...STREAM_HEADERS } });
    } catch (cause) {
      const known = cause instanceof Refusal;
      if (!known) report(layerError('transport', 'A request could not be answered', { cause }));
      const { status, code, message } = known
        ? cause
        : new Refusal(500, 'transport', 'the server failed');
      return answer(status, { error: { code, message } }, headers);
    }
  }

  async function close(): Promise<void> {
    closing.abort();
    stopObserving();
    for (const stream of streams) stream.end();
    await Promise.all([...streams].map(({ done }) => done));
  }

  const stopObserving = broker.observe(({ type }) => type === 'close' && void close());
  return { fetch, close, [Symbol.asyncDispose]: close };
}
