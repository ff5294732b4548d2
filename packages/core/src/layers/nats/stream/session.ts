import type { ConsumerConfig, StreamInfo } from '@nats-io/jetstream';
import { randomId } from '../../../support/random-id.js';
import type { Parts } from '../carrier.js';
import { unless } from '../watch.js';
import type { Api } from './api.js';
import { Consumer } from './consumer.js';
import type { ServerClock } from './server-clock.js';

/** The server deletes a consumer that nobody has asked for this long, or for its stream's limit. */
const INACTIVE_NS = 60e9;

/** What a bridge's sessions share. */
export interface Reading {
  readonly parts: Parts;
  readonly api: Api;
  readonly clock: ServerClock;
  /** The consumers that the server may still have. */
  readonly consumers: Set<string>;
}

/** One attempt at reading the stream. It lasts until anything goes wrong, and is never repaired. */
export class Session {
  readonly reading: Reading;
  /** How many ms a consumer may be silent. */
  readonly patience: number;
  readonly #ending = new AbortController();
  readonly #creations = new Set<Promise<unknown>>();

  constructor(reading: Reading, patience: number) {
    this.reading = reading;
    this.patience = patience;
  }

  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  info(...options: Parameters<Api['info']>): Promise<StreamInfo> {
    return unless(this.signal, this.reading.api.info(...options));
  }

  /** Makes a consumer. It has one filter: only then can the server check the user's right to it. */
  async consume(filter: string, start: number | 'last_per_subject'): Promise<Consumer> {
    const { api, clock, consumers } = this.reading;
    const { client, manager } = await unless(this.signal, api.loaded);
    const limit = api.last?.config.consumer_limits?.inactive_threshold || Infinity;
    const config: Partial<ConsumerConfig> = {
      name: `belfry-${randomId()}`,
      filter_subject: filter,
      ...(typeof start === 'number'
        ? { deliver_policy: 'by_start_sequence', opt_start_seq: start }
        : { deliver_policy: start }),
      ack_policy: 'none',
      mem_storage: true,
      num_replicas: 1,
      inactive_threshold: Math.min(INACTIVE_NS, limit),
    };
    const creation = manager.consumers.add(api.name, config).then((info) => {
      consumers.add(info.name);
      return info;
    });
    this.#creations.add(creation);
    const info = await unless(this.signal, creation);
    this.#creations.delete(creation);
    clock.set(Date.parse(info.created));
    return new Consumer(this, client, info);
  }

  /** Deletes a consumer. The server does that in time for a user who may not. */
  async delete(name: string): Promise<void> {
    const { api, consumers, parts } = this.reading;
    const { signal } = parts.watch;
    if (!parts.watch.connected) return;
    // The request goes out at once: the connection's owner may be about to drain it.
    await unless(signal, api.manager!.consumers.delete(api.name, name)).catch(() => {});
    if (!signal.aborted) consumers.delete(name);
  }

  /** Deletes the consumers of this session, and those that earlier ones had to leave behind. */
  async deleteAll(): Promise<void> {
    const { consumers, parts } = this.reading;
    if (this.#creations.size && parts.watch.connected) {
      await unless(parts.watch.signal, Promise.allSettled(this.#creations)).catch(() => {});
    }
    await Promise.all([...consumers].map((name) => this.delete(name)));
  }

  end(): void {
    this.#ending.abort();
  }
}
