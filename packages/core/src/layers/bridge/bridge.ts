import { BrokerError, invalid } from '../../support/errors.js';
import type { Envelope } from '../../history/envelope.js';
import { randomId } from '../../support/random-id.js';
import { layerError } from '../errors.js';
import { Policy, type LayerOptions } from '../policy.js';
import { createDeferred } from '../../support/deferred.js';
import { historyOf } from '../../history/history.js';
import { remember } from '../../history/remember.js';
import { createTaskQueue, wait, type Task } from '../../support/tasks.js';
import type { AnyTopics, Message, Topic } from '../../broker/index.js';
import type { Broker } from '../../broker/index.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { findFault, type Frame } from './frame.js';
import { HOST, type Host } from './host.js';
import { trackConnection } from '../../broker/seam.js';
import { Reorder } from './reorder.js';
import type { Link, Transport } from './transport.js';

/** The options of `bridge`. */
export type BridgeOptions<Topics = AnyTopics> = LayerOptions<Topics>;

/** A running bridge. It closes with its broker. */
export interface Bridge extends AsyncDisposable {
  /** Resolves when the others' backlog is in, or nobody answered. Never rejects. */
  readonly ready: Promise<void>;
  /** Stops the bridge, and leaves the broker open. Safe to repeat. */
  readonly close: () => Promise<void>;
}

/** The wait for answers comes in steps, so that one long task cannot use all of it up. */
const ANSWER_STEPS = 3;
const ANSWER_STEP_MS = 100;

/** What `postMessage`, devalue and JSON throw at a value that they cannot take. */
const SERIALIZER_ERRORS = ['DataCloneError', 'DevalueError', 'TypeError'];

function sendError(cause: unknown, topic?: Topic): BrokerError {
  if (cause instanceof BrokerError) return cause;
  return SERIALIZER_ERRORS.includes((Object(cause) as Error).name)
    ? layerError('unserializable', 'A payload could not cross the bridge', { topic, cause })
    : layerError('transport', 'The transport failed', { topic, cause });
}

/** Shares the listed topics with the brokers at the other end of a transport. */
export function bridge<Topics>(
  broker: Broker<Topics>,
  transport: Transport,
  options: BridgeOptions<NoInfer<Topics>>,
): Bridge;
export function bridge(broker: Broker, transport: Transport, options: BridgeOptions): Bridge {
  const history = historyOf(broker);
  const policy = new Policy(options);
  if (typeof transport?.open !== 'function') {
    invalid('transport', transport, 'broadcastChannel(name), messagePort(port) or one of your own');
  }
  const id = randomId();
  const enqueue = createTaskQueue((cause) => policy.report(sendError(cause)));
  const reorder = new Reorder(
    (stamp) => history.has(stamp),
    (message) => void enqueue(take([message], 'live')),
  );
  /** By origin, the last message that came from the channel and so did not go back to it. */
  const notRelayed = new Map<string, number>();
  let sending: Message | undefined;
  let liveOnly = false;
  let closing: Promise<void> | undefined;
  let cancelWait: Cancel | undefined;
  const [ready, markReady] = createDeferred();

  function send(frame: Frame, topic?: Topic): void {
    try {
      channel.send(frame);
    } catch (cause) {
      policy.report(sendError(cause, topic));
    }
  }

  /** Halves a batch that cannot be sent until the payloads at fault stand alone. */
  function sendHistory(messages: Envelope[], to?: string): void {
    if (!messages.length || liveOnly) return;
    try {
      channel.send({ belfry: 1, type: 'history', messages, ...(to && { to }) });
    } catch (cause) {
      const error = sendError(cause, messages.length > 1 ? undefined : messages[0]!.topic);
      if (messages.length === 1 || error.code !== 'unserializable') return policy.report(error);
      sendHistory(messages.slice(messages.length >> 1), to);
      sendHistory(messages.slice(0, messages.length >> 1), to);
    }
  }

  const seal = (messages: readonly Message[]): Envelope[] =>
    messages.filter(policy.allows).map((message) => history.seal(message));
  const backlog = (): Envelope[] => seal(broker.backlog(policy.patterns));

  function relay(published: Message, cameThisWay: boolean): void {
    if (!policy.allows(published)) return;
    const message = history.seal(published);
    if (cameThisWay) return remember(notRelayed, message.origin, message.sequence);
    const after = notRelayed.get(message.origin);
    notRelayed.delete(message.origin);
    sending = published;
    send(
      { belfry: 1, type: 'message', message, ...(after !== undefined && { after }) },
      message.topic,
    );
    sending = undefined;
  }

  function* take(arrived: readonly Envelope[], as: 'live' | 'history'): Task {
    history.confirm(
      arrived.filter((each) => policy.allows(each) && history.has(each)),
      link,
    );
    const valid = yield* policy.validate(
      arrived.filter(
        (each) =>
          policy.allows(each) && !(as === 'live' ? history.hasHeard(each) : history.has(each)),
      ),
    );
    if (closing || !valid[0]) return;
    if (as === 'live') history.receive(valid[0], link);
    else history.merge(valid, link);
  }

  // oxlint-disable-next-line require-yield -- a task, so that it follows what arrived before
  function* welcome(newcomer: string): Task {
    if (closing) return;
    sendHistory(backlog(), newcomer);
    send({ belfry: 1, type: 'welcome', to: newcomer });
  }

  // oxlint-disable-next-line require-yield -- as above
  function* run(job?: () => void): Task {
    job?.();
  }

  function receive(data: unknown): void {
    if (closing) return;
    const fault = findFault(data);
    const frame = data as Frame;
    if (fault) policy.report(fault);
    else if (frame.type === 'message') reorder.add(frame);
    else if (frame.type === 'history' && (frame.to ?? id) === id)
      void enqueue(take(frame.messages, 'history'));
    else if (frame.type === 'hello' && frame.from !== id) void enqueue(welcome(frame.from));
  }

  function waitForAnswers(steps: number): void {
    if (steps) cancelWait = deadline(ANSWER_STEP_MS, undefined, () => waitForAnswers(steps - 1));
    else finishReceiving();
  }

  // An async schema may still be at work on the history.
  const finishReceiving = (): void => void enqueue(wait(undefined)).then(markReady);

  function close(): Promise<void> {
    closing ??= (async () => {
      stopObserving();
      stopListening();
      cancelWait?.();
      reorder.close();
      status.close();
      markReady();
      await channel.close();
    })().catch((cause: unknown) => policy.report(sendError(cause)));
    return closing;
  }

  // A transport may hand over frames while it opens. They wait until the bridge stands.
  void enqueue(wait<void>(Promise.resolve()));
  const status = trackConnection(history.seam, policy.patterns);
  const link: Link = {
    topics: policy.patterns,
    report: policy.report,
    receive,
    setStatus: (change) => status.update(change.state ? { error: undefined, ...change } : change),
  };
  const host: Host = {
    broker,
    history,
    from: link,
    sending: () => sending,
    afterReceived: (job) => enqueue(run(job)),
    sendLiveOnly: () => void (liveOnly = true),
  };
  Object.assign(link, { [HOST]: host });
  const channel = transport.open(link);
  const stopObserving = broker.observe(({ type }) => type === 'close' && void close());
  const stopListening = history.listen((event) => {
    if (event.type === 'live') relay(event.message, event.from === link);
    else if (event.type === 'history' && event.from !== link) sendHistory(seal(event.messages));
  });

  if (broker.closed) void close();
  else {
    sendHistory(backlog());
    if (!liveOnly) send({ belfry: 1, type: 'hello', from: id });
    if (!channel.ready) waitForAnswers(ANSWER_STEPS);
  }
  void channel.ready
    ?.catch((cause: unknown) => policy.report(sendError(cause)))
    .then(finishReceiving);
  return { ready, close, [Symbol.asyncDispose]: close };
}
