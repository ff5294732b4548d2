import type { ConnectionState, Topic } from '../../broker/index.js';
import { trackConnection, type ConnectionReport, type Seam } from '../../broker/seam.js';
import { createDeferred } from '../../support/deferred.js';
import { invalid, type BrokerError } from '../../support/errors.js';
import { check, count } from '../../support/options.js';
import { deadline, type Cancel } from '../../support/timers.js';
import { layerError } from '../errors.js';
import type { Link } from './transport.js';

/** How long `ready` waits for any transport, from the last history that it brought. */
const PATIENCE_MS = 30_000;

const OFFLINE: unknown[] = ['connecting', 'reconnecting', 'failed'];

/** What keeps a bridge from being `'connected'`, though its transport is. */
type Wait = 'transport' | 'answers' | 'peer';

/** A bridge's state and its `ready`, from what its transport says and what it still waits for. */
export class Status {
  readonly ready: Promise<void>;
  readonly #markReady: () => void;
  readonly #report: ConnectionReport;
  readonly #waits = new Set<Wait>(['transport']);
  #said: ConnectionState = 'connected';
  #error: BrokerError | undefined;
  /** The transport's `ready` has rejected. Unlike one that says `'failed'`, it is still sent to. */
  #rejected = false;
  #wasConnected = false;
  #unconfirmed = 0;
  #held = 0;
  #cancel: Cancel | undefined;

  constructor(seam: Seam, patterns: Topic[]) {
    [this.ready, this.#markReady] = createDeferred();
    this.#report = trackConnection(seam, patterns);
    this.#startPatience();
  }

  /** The transport has said that it can send nothing now. */
  get isOffline(): boolean {
    return OFFLINE.includes(this.#said);
  }

  get hasGivenUp(): boolean {
    return this.#said === 'failed' || (this.#waits.has('peer') && !!this.#error);
  }

  waitsFor(wait: Wait): boolean {
    return this.#waits.has(wait);
  }

  begin(wait: Wait): void {
    this.#waits.add(wait);
  }

  end(wait: Wait): void {
    this.#waits.delete(wait);
    this.update();
  }

  /** Takes what the transport says. Call `update` when the bridge has acted on it. */
  take(status: Parameters<NonNullable<Link['setStatus']>>[0]): void {
    const { state, unsent = this.#unconfirmed } = status;
    if (state !== undefined && state !== 'connected' && !OFFLINE.includes(state)) {
      invalid('state', state, '"connected", "connecting", "reconnecting" or "failed"');
    }
    check('unsent', unsent, count);
    if ('error' in status || (state && state !== this.#said)) this.#error = status.error;
    if (state) [this.#said, this.#rejected] = [state, false];
    this.#unconfirmed = unsent;
  }

  reject(error: BrokerError): void {
    [this.#rejected, this.#error] = [true, error];
  }

  setHeld(held: number): void {
    this.#held = held;
    this.update();
  }

  /** History is coming in, so `ready` waits on. */
  noteProgress(): void {
    if (this.#cancel) this.#startPatience();
  }

  update(): void {
    const state = this.#findState();
    if (state === 'connected') {
      if (!this.#wasConnected && this.#error?.code === 'timeout') this.#error = undefined;
      this.#wasConnected = true;
    }
    this.#report.update({ state, error: this.#error, unsent: this.#unconfirmed + this.#held });
    if (state === 'connected' || state === 'failed') this.finishWaiting();
  }

  finishWaiting(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#markReady();
  }

  close(): void {
    this.finishWaiting();
    this.#report.close();
  }

  #findState(): ConnectionState {
    if (this.#rejected) return 'failed';
    if (this.isOffline || !this.#waits.size) return this.#said;
    return this.#wasConnected ? 'reconnecting' : 'connecting';
  }

  #startPatience(): void {
    this.#cancel?.();
    this.#cancel = deadline(PATIENCE_MS, undefined, () => {
      this.#error ??= layerError('timeout', `The bridge got no history for ${PATIENCE_MS} ms`);
      this.update();
      this.finishWaiting();
    });
  }
}
