import { invalid } from '../support/errors.js';
import type { Seam } from './seam-types.js';
import type { Broker } from './types.js';

/** Copies of core work together if they know the same seam. A change to it takes a new number. */
export const SEAM: unique symbol = Symbol.for('belfry.seam.1');

/** A broker's seam. A fake has none, and a broker of an unknown version is an error. */
export function findSeam(broker: Broker): Seam | undefined {
  const known = broker as { [SEAM]?: Seam; [Symbol.toStringTag]?: string } | undefined;
  if (!known?.[SEAM] && known?.[Symbol.toStringTag] === 'Broker') {
    invalid('broker', broker, 'one version of Belfry: this broker is from another');
  }
  return known?.[SEAM];
}

/** The seam of a broker that must be a real one. */
export const seamOf = (broker: Broker): Seam =>
  findSeam(broker) ?? invalid('broker', broker, 'one from createBroker()');

/** State that belongs to a broker, made when first needed. Every copy of core finds the same. */
export const attached = <State>(seam: Seam, name: string, create: () => State): State =>
  ((seam as unknown as Record<symbol, State | undefined>)[Symbol.for(`belfry.${name}`)] ??=
    create());
