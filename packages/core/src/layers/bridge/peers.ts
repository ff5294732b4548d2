import type { Broker, Message } from '../../broker/index.js';
import type { Envelope } from '../../history/envelope.js';
import type { HistoryEvent } from '../../history/events.js';
import type { History } from '../../history/history.js';
import { remember } from '../../history/remember.js';
import { Seen } from '../../history/seen.js';
import { randomId } from '../../support/random-id.js';
import type { Policy } from '../policy.js';
import type { Changes, FrameOf } from './frame.js';
import type { Gaps } from './gaps.js';
import { neighboursOf, type Neighbour, type Neighbours } from './neighbours.js';
import type { Outbox } from './outbox.js';
import type { Sender } from './sender.js';
import type { Status } from './status.js';

interface Parts {
  readonly broker: Broker;
  readonly history: History;
  readonly policy: Policy;
  readonly sender: Sender;
  readonly outbox: Outbox;
  readonly status: Status;
  readonly gaps: Gaps;
}

/** What a bridge tells its peers, and when: its greeting, its answers, and its broker's news. */
export class Peers implements Neighbour {
  readonly id = randomId();
  /** No bridge is at the other end, so it gets live messages only, and none is held. */
  liveOnly = false;
  readonly #parts: Parts;
  readonly #neighbours: Neighbours;
  /** By origin, the last message that came from the channel and so did not go back to it. */
  readonly #notRelayed = new Map<string, number>();
  /** By origin, the last message that was posted before the port's other end answered. */
  readonly #posted = new Map<string, number>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#neighbours = neighboursOf(parts.history);
  }

  readonly others = (): Neighbour[] => [...this.#neighbours.all].filter((each) => each !== this);

  /** Gives the peers all that is here, and asks for theirs. */
  greet(): void {
    const request = randomId();
    this.#neighbours.all.add(this);
    this.#parts.gaps.start();
    this.#parts.sender.carried = new Seen();
    this.#sendState();
    this.#neighbours.isNew(request);
    this.#parts.sender.send({ belfry: 1, type: 'hello', from: this.id, request });
    for (const other of this.others()) other.ask(request);
  }

  answer({ from, request = from, keeps }: FrameOf<'hello'>): void {
    const { sender } = this.#parts;
    const isNew = this.#neighbours.isNew(request);
    const isPassedOn = keeps !== undefined;
    if (!this.#isTalking || (isPassedOn && !isNew)) return;
    sender.carried = new Seen();
    if (!isPassedOn) {
      this.#sendState(from);
      sender.send({ belfry: 1, type: 'welcome', to: from });
    } else if (keeps !== this.#neighbours.keeps) sender.sendHistory(this.#backlog(), from);
    if (isNew) for (const other of this.others()) other.ask(request);
  }

  ask(request: string): void {
    if (!this.#isTalking || this.#parts.status.waitsFor('peer')) return;
    const { keeps } = this.#neighbours;
    this.#parts.sender.send({ belfry: 1, type: 'hello', from: this.id, request, keeps });
  }

  lacks(envelope: Envelope): boolean {
    const { policy, sender, history } = this.#parts;
    return (
      this.#isTalking &&
      !sender.carried.has(envelope) &&
      policy.allows(envelope) &&
      !history.isRemoved(envelope)
    );
  }

  passOn(envelopes: readonly Envelope[]): void {
    this.#parts.sender.sendHistory(envelopes.filter((each) => this.lacks(each)));
  }

  /** Sends what has waited. It goes before any history, which the first release would not replay. */
  sendHeld(): void {
    const { outbox, sender } = this.#parts;
    this.#posted.clear();
    outbox.empty(({ frame, message }) => sender.sendLive(frame, message));
  }

  /** Passes on what has happened in the broker. What came from the channel does not go back. */
  tell(event: HistoryEvent, cameThisWay: boolean): void {
    const { policy, sender, gaps } = this.#parts;
    if (event.type === 'live') return this.#relay(event.message, cameThisWay);
    if (event.type === 'dropped') return void (this.liveOnly || gaps.noteDropped(event.message));
    // A transport that is offline gets all of this in the greeting.
    if (cameThisWay || !this.#isTalking) return;
    if (event.type === 'history') sender.sendHistory(this.#seal(event.messages));
    else if (event.type === 'cleared') {
      sender.sendChanges({ clears: policy.narrow(event.clears), live: !event.from });
    } else if (event.type === 'withdrawn') {
      sender.sendChanges({ withdrawals: event.withdrawals.filter(policy.allows) });
    } else {
      const places = this.#seal(event.messages).flatMap(({ origin, sequence, topic, place }) =>
        place ? { origin, sequence, topic, place } : [],
      );
      sender.sendChanges({ places });
    }
  }

  close(): void {
    this.#neighbours.all.delete(this);
  }

  get #isTalking(): boolean {
    return !this.liveOnly && !this.#parts.status.isOffline;
  }

  #seal(messages: readonly Message[]): Envelope[] {
    const { policy, history } = this.#parts;
    return messages.filter(policy.allows).map((message) => history.seal(message));
  }

  #backlog(): Envelope[] {
    return this.#seal(this.#parts.broker.backlog(this.#parts.policy.patterns));
  }

  #sendState(to?: string): void {
    const { history, policy, sender, gaps } = this.#parts;
    const removals: Changes = {
      clears: policy.narrow(history.clears()),
      withdrawals: this.#neighbours.withdrawals.filter(policy.allows),
    };
    sender.sendChanges(removals, to);
    sender.sendHistory(this.#backlog(), to);
    sender.sendChanges({ dropped: gaps.listDropped() }, to);
  }

  #relay(message: Message, cameThisWay: boolean): void {
    const { policy, history, sender, status, outbox } = this.#parts;
    if (!policy.allows(message)) return;
    const sealed = history.seal(message);
    const { origin, sequence } = sealed;
    if (!this.liveOnly) sender.carried.add(sealed);
    if (cameThisWay) return remember(this.#notRelayed, origin, sequence);

    const isOffline = status.isOffline && !this.liveOnly;
    const mustHold = isOffline || status.waitsFor('peer');
    const prepared = sender.prepare(sealed, mustHold);
    if (!prepared) return;
    const frameAfter = (after: number | undefined): FrameOf<'message'> => ({
      belfry: 1,
      type: 'message',
      message: prepared.envelope,
      ...(after !== undefined && { after }),
    });
    const frame = frameAfter(this.#notRelayed.get(origin));
    this.#notRelayed.delete(origin);
    if (!mustHold) return void sender.sendLive(frame, message);

    // A port gets it now too: a busy worker reads no answer, though its page listens. If the other
    // end starts to listen in the middle, `after` makes it wait for those that it missed.
    if (!isOffline) {
      if (!sender.sendLive(frameAfter(this.#posted.get(origin) ?? frame.after), message)) return;
      remember(this.#posted, origin, sequence);
    }
    outbox.add({ frame, message, size: prepared.size, posted: !isOffline });
  }
}
