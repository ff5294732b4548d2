import type { Broker } from '../../broker/index.js';
import type { History } from '../../history/history.js';
import { deadline, type Cancel } from '../../support/timers.js';
import type { PayloadLimits } from '../payload.js';
import type { Policy } from '../policy.js';
import { transportError } from './errors.js';
import { readFrame, type FrameOf } from './frame.js';
import { Gaps } from './gaps.js';
import { HOST, type Host } from './host.js';
import { Outbox } from './outbox.js';
import { onPage } from './page.js';
import { Peers } from './peers.js';
import { Receiver } from './receiver.js';
import { Relay } from './relay.js';
import { Sender } from './sender.js';
import { Spares } from './spares.js';
import { Status } from './status.js';
import type { Channel, Link, Transport } from './transport.js';

/** The wait for answers comes in steps, so that one long task cannot use all of it up. */
const ANSWER_STEPS = 3;
const ANSWER_STEP_MS = 100;

interface Parts {
  readonly broker: Broker;
  readonly history: History;
  readonly policy: Policy;
  readonly limits: PayloadLimits;
}

/** A bridge's life, from opening its transport, through each reconnect, to its close. */
export class Session {
  readonly ready: Promise<void>;
  readonly #policy: Policy;
  readonly #status: Status;
  readonly #outbox: Outbox;
  readonly #relay: Relay;
  readonly #peers: Peers;
  readonly #receiver: Receiver;
  /** Undefined while the transport opens. */
  readonly #channel: Channel | undefined;
  readonly #stops: Cancel[] = [];
  #cancelWait: Cancel | undefined;
  #closed = false;
  #closing: Promise<void> | undefined;

  constructor(parts: Parts, transport: Transport) {
    const { broker, history, policy } = parts;
    const status = (this.#status = new Status(history.seam, policy.patterns));
    const outbox = (this.#outbox = new Outbox(broker, policy, () => status.setHeld(outbox.count)));
    const sender = new Sender(policy, (frame) => this.#closed || this.#channel!.send(frame));
    const gaps = new Gaps(history, policy);
    const spares = new Spares(history);
    const relay = (this.#relay = new Relay({ ...parts, sender, outbox, status }));
    const peers = (this.#peers = new Peers({ ...parts, sender, relay, status, gaps }));
    const catchUp = (): void => this.#connect();
    const receiver = (this.#receiver = new Receiver({
      ...parts,
      gaps,
      spares,
      from: this,
      others: peers.others,
      catchUp,
    }));
    const link: Link & { [HOST]: Host } = {
      topics: policy.patterns,
      report: policy.report,
      receive: (data) => this.#receive(data),
      setStatus: (change) => this.#setStatus(change),
      [HOST]: {
        broker,
        history,
        from: this,
        sending: () => sender.sending,
        afterReceived: (job) =>
          new Promise((resolve) => receiver.afterAll(() => (resolve(), job?.()))),
        sendLiveOnly: () => void (relay.liveOnly = true),
        reportStripped: () => void (sender.clones = true),
        awaitPeer: () => ((peers.isPort = true), status.begin('peer')),
        end: () => (receiver.flush(), receiver.afterAll(() => void this.close())),
      },
    };
    this.ready = status.ready;
    this.#policy = policy;
    this.#stops.push(() => gaps.close());
    try {
      this.#channel = transport.open(link);
    } catch (error) {
      void this.close();
      throw error;
    }

    this.#stops.push(
      broker.observe((event) => {
        if (event.type === 'close') void this.close();
        else if (event.type === 'clear') spares.forget(event.patterns);
      }),
      history.listen((event) => {
        if (event.type === 'dropped' && !relay.liveOnly) spares.noteDropped(event.message);
        peers.tell(event, event.from === this);
      }),
      onPage('pageshow', catchUp),
    );
    const { ready } = this.#channel;
    if (broker.closed) void this.close();
    else this.#connect(!ready);
    if (ready) void this.#awaitTransport(ready);
    else status.end('transport');
  }

  readonly close = (): Promise<void> => {
    if (this.#closed) return this.#closing ?? Promise.resolve();
    this.#closed = true;
    for (const stop of [...this.#stops, this.#cancelWait]) stop?.();
    for (const part of [this.#peers, this.#receiver, this.#outbox, this.#status]) part.close();
    const closeChannel = async (): Promise<void> => this.#channel?.close();
    return (this.#closing = closeChannel().catch((cause: unknown) =>
      this.#policy.report(transportError(cause)),
    ));
  };

  async #awaitTransport(ready: Promise<void>): Promise<void> {
    try {
      await ready;
    } catch (cause) {
      const error = transportError(cause);
      this.#policy.report(error);
      this.#status.reject(error);
    }
    // An async schema may still be at work on the history.
    this.#receiver.afterAll(() => {
      this.#status.end('transport');
      this.#status.finishWaiting();
    });
  }

  #setStatus(change: Parameters<Status['take']>[0]): void {
    const status = this.#status;
    const wasOffline = status.isOffline;
    status.take(change);
    if (this.#closed) return;
    this.#outbox.setPatient(!status.hasGivenUp);
    if (wasOffline && this.#channel) this.#connect();
    status.update();
  }

  /** Sends what has waited and asks the peers for what was missed, if the transport can send. */
  #connect(awaitAnswers = true): void {
    const status = this.#status;
    if (status.isOffline) return;
    const finish = (): void => this.#receiver.afterAll(() => status.end('answers'));
    if (awaitAnswers) status.begin('answers');
    if (this.#relay.liveOnly) return finish();
    this.#relay.sendHeld();
    this.#peers.greet();
    if (awaitAnswers) this.#afterAnswers(finish);
  }

  #afterAnswers(then: () => void, steps = ANSWER_STEPS): void {
    this.#cancelWait?.();
    if (this.#closed) return;
    if (!steps) return then();
    this.#cancelWait = deadline(ANSWER_STEP_MS, undefined, () =>
      this.#afterAnswers(then, steps - 1),
    );
  }

  #receive(data: unknown): void {
    if (this.#closed) return;
    const { frame, fault } = readFrame(data);
    const { id } = this.#peers;
    if (fault) this.#policy.report(fault);
    if (frame?.type === 'message') this.#receiver.receiveLive(frame);
    else if (frame?.type === 'history' && (frame.to ?? id) === id) {
      this.#status.noteProgress();
      this.#receiver.receiveHistory(frame);
    } else if (frame?.type === 'hello' && frame.from !== id) {
      this.#receiver.inOrder(() => this.#welcome(frame));
    } else if (frame?.type === 'welcome' && frame.to === id) {
      // The other end heard the greeting, and so all that was posted after it.
      this.#receiver.inOrder(() => this.#foundPeer(() => this.#outbox.empty()));
      this.#outbox.settle(false);
    }
  }

  #welcome(hello: FrameOf<'hello'>): void {
    this.#foundPeer(() => {
      this.#relay.sendHeld();
      if (!this.#outbox.hasDoubts) return;
      // Only a welcome tells that the other end was listening all along.
      this.#afterAnswers(() => (this.#outbox.settle(true), this.#status.end('answers')));
    });
    this.#peers.answer(hello);
  }

  #foundPeer(settleHeld: () => void): void {
    if (!this.#status.waitsFor('peer')) return;
    settleHeld();
    this.#status.end('peer');
  }
}
