import type { Message } from '../../broker/index.js';
import type { History } from '../../history/history.js';
import { remember } from '../../support/bounded.js';
import type { Policy } from '../policy.js';
import type { FrameOf } from './frame.js';
import type { Outbox } from './outbox.js';
import type { Sender } from './sender.js';
import type { Status } from './status.js';

interface Parts {
  readonly history: History;
  readonly policy: Policy;
  readonly sender: Sender;
  readonly outbox: Outbox;
  readonly status: Status;
}

/** Sends a broker's live messages on, or holds them until somebody can hear them. */
export class Relay {
  /** No bridge is at the other end, so it gets live messages only, and none is held. */
  liveOnly = false;
  readonly #parts: Parts;
  /** By origin, the last message that came from the channel and so did not go back to it. */
  readonly #notRelayed = new Map<string, number>();
  /** By origin, the last message that was posted before the port's other end answered. */
  readonly #posted = new Map<string, number>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /**
   * Sends what has waited. Call it before any history: a copy from there is not heard live
   * by the first release.
   */
  sendHeld(): void {
    const { outbox, sender } = this.#parts;
    this.#posted.clear();
    outbox.empty(({ frame, message }) => sender.sendLive(frame, message));
  }

  pass(message: Message, cameThisWay: boolean): void {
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
