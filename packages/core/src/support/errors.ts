/** What went wrong. The first seven come from the broker and the hooks, the rest from layers. */
export type BrokerErrorCode =
  | 'invalid-topic'
  | 'invalid-option'
  | 'invalid-snapshot'
  | 'duplicate-subscriber'
  | 'no-provider'
  | 'timeout'
  | 'closed'
  | 'invalid-frame'
  | 'invalid-payload'
  | 'newer-version'
  | 'unserializable'
  | 'transport'
  | 'storage'
  | 'gap'
  | 'forbidden';

/** Every copy of core marks its errors alike. */
const BRAND = Symbol.for('belfry.error');

/** Thrown on misuse, and given to the `onError` of a layer. */
export class BrokerError extends Error {
  override readonly name = 'BrokerError';
  /** The kind of error, for programs to switch on. */
  declare readonly code: BrokerErrorCode;
  /** The topic concerned, where there is one. */
  declare readonly topic?: string | number | symbol;

  constructor(
    code: BrokerErrorCode,
    message: string,
    details?: { topic?: string | number | symbol | undefined; cause?: unknown },
  ) {
    super(message);
    Object.defineProperty(Object.assign(this, { code }, details), BRAND, {});
  }

  /** Makes `instanceof` hold for the errors of another copy of core too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === BrokerError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** A value as an error names it: short, and without running any of its code. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

/** Throws the error for misuse, which always names the value and the fix. */
export function invalid(
  what: string,
  value: unknown,
  fix: string,
  code: BrokerErrorCode = 'invalid-option',
): never {
  throw new BrokerError(code, `Invalid ${what} ${show(value)}: use ${fix}.`);
}
