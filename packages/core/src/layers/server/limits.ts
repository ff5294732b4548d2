import { invalid } from '../../support/errors.js';
import { check, object } from '../../support/options.js';

/** What an endpoint allows its clients. */
export interface ServeLimits {
  /** The bytes of a request's body. Default 1 MB. */
  body?: number | undefined;
  /** How deep a client's payload may be nested. Default 64. */
  depth?: number | undefined;
  /** The values and characters of a client's payload, once decoded. Default 2,097,152. */
  decoded?: number | undefined;
  /** The patterns of one stream. Default 1,000. */
  patterns?: number | undefined;
  /** The publishes a second of one sender. Default 1,000. */
  rate?: number | undefined;
  /** The bytes that may wait for one client. Default 4 MB. */
  queued?: number | undefined;
  /** The ms between heartbeats. Default 15,000. */
  heartbeat?: number | undefined;
}

export type FullLimits = { readonly [Key in keyof ServeLimits]-?: number };

const DEFAULT_LIMITS: FullLimits = {
  body: 2 ** 20,
  depth: 64,
  decoded: 2 ** 21,
  patterns: 1000,
  rate: 1000,
  queued: 2 ** 22,
  heartbeat: 15_000,
};

/** No stream lasts longer, so that rights that were taken away end. */
export const MAX_LIFETIME = 600_000;

export function readLimits(given: ServeLimits = {}): FullLimits {
  check('limits', given, object);
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof ServeLimits)[]) {
    const value = given[name] ?? limits[name];
    if (!(typeof value === 'number' && value >= 1)) {
      invalid(`limits.${name}`, value, 'a number from 1');
    }
    limits[name] = value;
  }
  return { ...limits, heartbeat: Math.min(limits.heartbeat, MAX_LIFETIME) };
}
