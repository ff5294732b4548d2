import type { Broker, Message } from '../../broker/index.js';
import type { Envelope } from '../../history/envelope.js';
import type { HistoryEvent } from '../../history/events.js';
import type { History } from '../../history/history.js';
import { Seen } from '../../history/seen.js';
import { randomId } from '../../support/random-id.js';
import type { Policy } from '../policy.js';
import type { Changes, FrameOf } from './frame.js';
import type { Gaps } from './gaps.js';
import { neighboursOf, type Neighbour, type Neighbours } from './neighbours.js';
import type { Relay } from './relay.js';
import type { Sender } from './sender.js';
import type { Status } from './status.js';
import { Stragglers } from './stragglers.js';

interface Parts {
  readonly broker: Broker;
  readonly history: History;
  readonly policy: Policy;
  readonly sender: Sender;
  readonly relay: Relay;
  readonly status: Status;
  readonly gaps: Gaps;
}

/** What a bridge tells its peers, and when: its greeting, its answers, and its broker's news. */
export class Peers implements Neighbour {
  readonly id = randomId();
  /** There is one peer, so no frame can overtake another's. */
  isPort = false;
  readonly #parts: Parts;
  readonly #stragglers: Stragglers;
  readonly #neighbours: Neighbours;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#neighbours = neighboursOf(parts.history);
    this.#stragglers = new Stragglers(parts.history.seam, (cameSince) => {
      if (this.#isTalking) this.#sendState(undefined, cameSince);
    });
  }

  readonly others = (): Neighbour[] => [...this.#neighbours.all].filter((each) => each !== this);

  /** Gives the peers all that is here, and asks for theirs. */
  greet(): void {
    const request = randomId();
    this.#neighbours.all.add(this);
    this.#parts.gaps.start();
    this.#parts.sender.carried = new Seen();
    this.#sendState();
    this.#parts.sender.sendChanges({ dropped: this.#parts.gaps.listDropped() });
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
      if (!this.isPort) this.#stragglers.noteAnswer();
      sender.sendChanges({ dropped: this.#parts.gaps.listDropped() }, from);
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
      !history.removals.cover(envelope)
    );
  }

  passOn(envelopes: readonly Envelope[]): void {
    this.#parts.sender.sendHistory(envelopes.filter((each) => this.lacks(each)));
  }

  /** Passes on what has happened in the broker. What came from the channel does not go back. */
  tell(event: HistoryEvent, cameThisWay: boolean): void {
    const { policy, sender, gaps } = this.#parts;
    if (cameThisWay) this.#stragglers.noteArrival();
    if (event.type === 'live') return this.#parts.relay.pass(event.message, cameThisWay);
    if (event.type === 'dropped')
      return void (this.#parts.relay.liveOnly || gaps.noteDropped(event.message));
    // A transport that is offline gets all of this in the greeting.
    if (cameThisWay || !this.#isTalking) return;
    if (event.type === 'history') sender.sendHistory(this.#seal(event.messages));
    else if (event.type === 'cleared') {
      sender.sendChanges({ clears: policy.narrow(event.clears), live: event.live });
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
    this.#stragglers.close();
  }

  get #isTalking(): boolean {
    return !this.#parts.relay.liveOnly && !this.#parts.status.isOffline;
  }

  #seal(messages: readonly Message[]): Envelope[] {
    const { policy, history } = this.#parts;
    return messages.filter(policy.allows).map((message) => history.seal(message));
  }

  #backlog(wanted: (message: Message) => boolean = () => true): Envelope[] {
    return this.#seal(this.#parts.broker.backlog(this.#parts.policy.patterns).filter(wanted));
  }

  #sendState(to?: string, wanted?: (message: Message) => boolean): void {
    const { history, policy, sender } = this.#parts;
    const removals: Changes = {
      clears: policy.narrow(history.removals.clears()),
      withdrawals: this.#neighbours.withdrawals.filter(policy.allows),
    };
    sender.sendChanges(removals, to);
    sender.sendHistory(this.#backlog(wanted), to);
  }
}
