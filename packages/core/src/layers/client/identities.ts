import type { Message } from '../../broker/index.js';
import { attached } from '../../broker/seam.js';
import type { History } from '../../history/history.js';
import { remember } from '../../support/bounded.js';
import { randomId } from '../../support/random-id.js';
import { fingerprint, isFingerprint } from '../fingerprint.js';

/**
 * A server knows a message by the fingerprint of a key that only its publisher has, so that nobody
 * can use another's stamp. A broker that connects takes that fingerprint as its origin, and so its
 * messages are the same in other tabs, in storage and on the server.
 */
export class Identities {
  readonly #history: History;
  readonly #key: string;
  /** The origins of bridged brokers that do not connect, by their fingerprints. They are the keys. */
  readonly #origins = new Map<string, string>();
  readonly #noted = new Map<string, true>();

  constructor(history: History) {
    this.#history = history;
    this.#key = attached(history.seam, 'key', () => {
      const key = randomId() + randomId();
      history.rename(fingerprint(key));
      return key;
    });
  }

  /** The key to send a message with. None if it is from a server, or from a tab that connects. */
  keyOf(message: Message): string | undefined {
    const { origin } = this.#history.seal(message);
    if (isFingerprint(origin)) return origin === this.#history.origin ? this.#key : undefined;
    if (!this.#noted.has(origin)) {
      remember(this.#noted, origin, true);
      remember(this.#origins, fingerprint(origin), origin);
    }
    return origin;
  }

  /** An origin from the server, as it is known here. */
  localize(origin: string): string {
    return this.#origins.get(origin) ?? origin;
  }
}
