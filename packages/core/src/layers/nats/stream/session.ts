import type { ConsumerConfig, ConsumerInfo, StreamInfo } from '@nats-io/jetstream';
import { randomId } from '../../../support/random-id.js';
import { deadline } from '../../../support/timers.js';
import type { Parts } from '../carrier.js';
import { unless, within } from '../watch.js';
import type { Api } from './api.js';
import { Consumer } from './consumer.js';
import { CODES, codeOf, isTimeout } from './errors.js';
import type { ServerClock } from './server-clock.js';

/** The server deletes a consumer that nobody has asked for this long, or for its stream's limit. */
const INACTIVE_NS = 60e9;
/** How long a replica may take to answer, besides the way there, and how that grows with each try. */
const REPLICA_MS = 500;
const BACKOFF = 1.3;
const MAX_CREATIONS = 10;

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
    const { api, clock } = this.reading;
    const { client } = await unless(this.signal, api.loaded);
    const limit = api.last?.config.consumer_limits?.inactive_threshold || Infinity;
    const config: Partial<ConsumerConfig> = {
      filter_subject: filter,
      ...(typeof start === 'number'
        ? { deliver_policy: 'by_start_sequence', opt_start_seq: start }
        : { deliver_policy: start }),
      ack_policy: 'none',
      mem_storage: true,
      num_replicas: 1,
      inactive_threshold: Math.min(INACTIVE_NS, limit),
    };
    const info = await this.#create(config);
    clock.set(Date.parse(info.created));
    return new Consumer(this, client, info);
  }

  /** Deletes a consumer. The server does that in time for a user who may not. */
  async delete(name: string): Promise<void> {
    const { api, consumers, parts } = this.reading;
    const { signal } = parts.watch;
    if (!parts.watch.connected) return;
    // The request goes out at once: the connection's owner may be about to drain it.
    const request = unless(signal, api.manager!.consumers.delete(api.name, name));
    await within(this.#waitForReplica(), request).catch(() => {});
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

  /** How long to wait for an answer that a replica may be too dead to give. */
  #waitForReplica(): number {
    const { replicas, roundTrip } = this.reading.api;
    return replicas > 1 ? REPLICA_MS + 2 * roundTrip : Infinity;
  }

  /** A cluster goes on choosing a dead server for minutes. Another name gets another draw. */
  async #create(config: Partial<ConsumerConfig>): Promise<ConsumerInfo> {
    let mayBeCounted = false;
    for (let tries = 0; tries < MAX_CREATIONS && !this.signal.aborted; tries++) {
      const wait = this.#waitForReplica() * BACKOFF ** tries;
      const creation = this.#tryToCreate(config, wait);
      this.#creations.add(creation);
      try {
        const info = await unless(this.signal, creation);
        this.#creations.delete(creation);
        if (info) return info;
        mayBeCounted = true;
      } catch (error) {
        // The cluster may not have deleted the one that was given up yet.
        if (!mayBeCounted || codeOf(error) !== CODES.tooManyConsumers) throw error;
        mayBeCounted = false;
        await new Promise((resolve) => deadline(wait, this.signal, resolve));
      }
    }
    throw new Error('no server of the stream has made a consumer');
  }

  /** Resolves to nothing if there is no answer in time. */
  async #tryToCreate(
    config: Partial<ConsumerConfig>,
    wait: number,
  ): Promise<ConsumerInfo | undefined> {
    const { api, consumers } = this.reading;
    const name = `belfry-${randomId()}`;
    const asked = performance.now();
    const request = api.manager!.consumers.add(api.name, { ...config, name }).then((info) => {
      api.roundTrip = performance.now() - asked;
      consumers.add(name);
      return info;
    });
    let info: ConsumerInfo | undefined;
    try {
      info = await within(wait, request);
    } catch (error) {
      if (isTimeout(error)) void this.delete(name);
      throw error;
    }
    if (info) return info;
    // A dead server's consumer counts against the limits. A slow one's may come after its deletion.
    void this.delete(name);
    request.then(() => this.delete(name)).catch(() => {});
    return undefined;
  }
}
