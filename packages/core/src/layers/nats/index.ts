export type { Codec } from './codec.js';
export { nats, type NatsOptions } from './nats.js';
