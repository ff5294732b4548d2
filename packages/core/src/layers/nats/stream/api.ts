import type {
  JetStreamClient,
  JetStreamManager,
  StreamInfo,
  StreamInfoRequestOptions,
} from '@nats-io/jetstream';
import type { Parts } from '../carrier.js';
import { unless } from '../watch.js';
import { CODES, codeOf } from './errors.js';

export interface StreamOptions {
  readonly name: string;
  readonly create: boolean;
  readonly domain: string | undefined;
}

/** What a stream keeps if the bridge has to create it. It gets fewer bytes where room is short. */
const MAX_MESSAGES = 100_000;
const MAX_BYTES = 2 ** 30;
const MIN_BYTES = 2 ** 16;
const NO_ROOM: unknown[] = [CODES.accountFull, CODES.serverFull, CODES.streamTooLarge];

/**
 * Tells a stream from an earlier one of its name. Server 2.9 changes `created` when a stream is
 * edited between two restarts, so a note of it in the description comes first.
 */
export const runOf = ({ config, created }: StreamInfo): string =>
  `${config.name} ${/Belfry: created (\S{1,64})/.exec(config.description ?? '')?.[1] ?? created}`;

/** The subjects that a stream stores. One that copies from others may hold any. */
export const subjectsOf = ({ config }: StreamInfo): string[] =>
  config.mirror || config.sources?.length ? ['>'] : config.subjects;

/** JetStream's API for one stream. */
export class Api {
  readonly name: string;
  /** Loaded on demand, so that the package is needed only with `stream`. */
  readonly loaded: Promise<{ client: JetStreamClient; manager: JetStreamManager }>;
  /** The same, for what cannot wait a tick. */
  manager: JetStreamManager | undefined;
  /** What the first `open` found, and the last. */
  first: StreamInfo | undefined;
  last: StreamInfo | undefined;
  /** How many ms the server last took to describe the stream or to make a consumer. */
  roundTrip = 0;
  /** Hears of each stream that `open` finds. */
  onOpen: ((info: StreamInfo) => void) | undefined;
  readonly #parts: Parts;
  readonly #mayCreate: boolean;
  #opening: Promise<StreamInfo> | undefined;

  constructor(parts: Parts, { name, create, domain }: StreamOptions) {
    this.name = name;
    this.#parts = parts;
    this.#mayCreate = create;
    this.loaded = import('@nats-io/jetstream').then(async ({ jetstream }) => {
      const client = jetstream(parts.connection, domain ? { domain } : {});
      return { client, manager: (this.manager = await client.jetstreamManager(false)) };
    });
    // Whoever uses it reports that.
    this.loaded.catch(() => {});
  }

  /** How many servers hold the stream. A consumer is put on one of them, by chance. */
  get replicas(): number {
    return this.last?.config.num_replicas ?? 1;
  }

  /** Finds the stream, or creates it. */
  open(): Promise<StreamInfo> {
    return (this.#opening ??= unless(this.#parts.watch.signal, this.#findOrCreate())
      .then((info) => {
        this.first ??= info;
        this.last = info;
        this.onOpen?.(info);
        return info;
      })
      .finally(() => (this.#opening = undefined)));
  }

  async info(options?: Partial<StreamInfoRequestOptions>): Promise<StreamInfo> {
    const { manager } = await this.loaded;
    const asked = performance.now();
    const info = await manager.streams.info(this.name, options);
    this.roundTrip = performance.now() - asked;
    return info;
  }

  async #findOrCreate(): Promise<StreamInfo> {
    try {
      return await this.info();
    } catch (error) {
      if (codeOf(error) !== CODES.streamNotFound || !this.#mayCreate) throw error;
      return this.#create();
    }
  }

  async #create(): Promise<StreamInfo> {
    const { manager } = await this.loaded;
    const { name } = this;
    const subjects = [`${this.#parts.wire.prefix}.>`];
    for (let bytes = await findRoom(manager); ; bytes = Math.floor(bytes / 2)) {
      try {
        const limits = { max_msgs: MAX_MESSAGES, max_bytes: bytes };
        const info = await manager.streams.add({ name, subjects, ...limits });
        const description = `Belfry: created ${info.created}`;
        // A user who may not edit streams gets one without the note.
        await manager.streams.update(name, { description }).catch(() => {});
        return info;
      } catch (error) {
        if (codeOf(error) === CODES.nameInUse) return this.info();
        if (!NO_ROOM.includes(codeOf(error)) || bytes <= MIN_BYTES) throw error;
      }
    }
  }
}

/** A stream that could fill its account would refuse messages, where it should drop the oldest. */
async function findRoom(manager: JetStreamManager): Promise<number> {
  const account = await manager.getAccountInfo().catch(() => undefined);
  const { limits, storage = 0 } = account?.tiers?.R1 ?? account ?? {};
  const free = limits && limits.max_storage > 0 ? limits.max_storage - storage : Infinity;
  return Math.max(Math.min(MAX_BYTES, Math.floor(free / 2)), MIN_BYTES);
}
