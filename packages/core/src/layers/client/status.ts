import type { ConnectionState } from '../../broker/index.js';
import { trackConnection, type ConnectionReport } from '../../broker/seam.js';
import type { BrokerError } from '../../support/errors.js';
import { layerError } from '../errors.js';
import type { Name } from '../protocol.js';
import type { Link } from './link.js';

/** Tells `watchConnection` how the stream is doing, and which patterns it has yet to bring. */
export class Status {
  readonly #link: Link;
  readonly #onSettled: () => void;
  readonly #whole: ConnectionReport;
  #parts: ConnectionReport[] = [];
  #wanted: Name[] = [];
  /** The wanted patterns that the server has answered for, with the error if it refused them. */
  #answered = new Map<Name, BrokerError | undefined>();

  constructor(link: Link, onSettled: () => void) {
    this.#link = link;
    this.#onSettled = onSettled;
    this.#whole = trackConnection(link.history.seam, link.policy.patterns);
  }

  want(patterns: Name[]): void {
    const wanted = new Set(patterns);
    this.#wanted = patterns;
    this.#answered = new Map([...this.#answered].filter(([pattern]) => wanted.has(pattern)));
    this.#trackParts();
    // With nothing to carry, nothing is missing.
    if (!patterns.length) this.update('connected');
  }

  ready(asked: Name[], forbidden: readonly Name[]): void {
    const before = this.#answered;
    this.#answered = new Map(asked.map((pattern) => [pattern, undefined]));
    for (const topic of forbidden) {
      const known = before.get(topic);
      const error = known ?? layerError('forbidden', 'The server allows no reading', { topic });
      this.#answered.set(topic, error);
      if (!known) this.#link.policy.report(error);
    }
    this.#trackParts();
    this.update('connected');
  }

  update(state: ConnectionState, error?: BrokerError): void {
    this.#whole.update({ state, error });
    this.#onSettled();
  }

  close(): void {
    for (const report of [...this.#parts, this.#whole]) report.close();
  }

  #trackParts(): void {
    const { history, line } = this.#link;
    if (line.closed) return;
    const old = this.#parts;
    const waiting = this.#wanted.filter((pattern) => !this.#answered.has(pattern));
    this.#parts = [...this.#answered].flatMap(([pattern, error]) =>
      error ? trackConnection(history.seam, pattern, { state: 'failed', error }) : [],
    );
    if (waiting.length) this.#parts.push(trackConnection(history.seam, waiting));
    // Last, so that no watcher sees a better state in between.
    for (const report of line.closed ? [...old, ...this.#parts] : old) report.close();
  }
}
