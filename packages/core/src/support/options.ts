import { invalid } from './errors.js';

/** Returns the fix if the value breaks the rule. */
export type Rule = (value: unknown) => string | false;

const countFrom =
  (least: number): Rule =>
  (value) =>
    !(typeof value === 'number' && value >= least && Math.floor(value) === value) &&
    `a whole number from ${least}`;

const oneOf =
  (...choices: unknown[]): Rule =>
  (value) =>
    !choices.includes(value) && choices.join(' or ');

export const count: Rule = countFrom(0);
export const callback: Rule = (value) => typeof value !== 'function' && 'a function';
export const duration: Rule = (value) =>
  !(typeof value === 'number' && value >= 0) && 'a number of ms from 0';
export const name: Rule = (value) => !(value && typeof value === 'string') && 'a non-empty string';
export const object: Rule = (value) => !(value && typeof value === 'object') && 'an object';
export const flag: Rule = oneOf(true, false);

/** An option means the same wherever it is taken, so one table serves every call. */
export const RULES: Record<string, Rule> = {
  maxBacklog: count,
  capacity: count,
  concurrency: countFrom(1),
  after: (value) =>
    !((value as number) >= -Infinity && typeof value === 'number') && 'a message id',
  replay: (value) => value !== 'always' && flag(value) && count(value),
  timeout: duration,
  idleTimeout: duration,
  id: name,
  to: name,
  sender: name,
  filter: callback,
  onError: callback,
  everywhere: flag,
  exact: flag,
  once: flag,
  echo: flag,
  requireSubscriber: flag,
  overflow: oneOf('wait', 'drop-newest', 'drop-oldest'),
  ack: oneOf('auto', 'manual'),
  until: oneOf('received', 'acked'),
  signal: (value) => !(value as AbortSignal | null)?.addEventListener && 'an AbortSignal',
};

/** Throws an `invalid-option` error if the value breaks the rule. */
export function check(what: string, value: unknown, rule: Rule): void {
  const fix = rule(value);
  if (fix) invalid(what, value, fix);
}

/** Checks every option that has a rule. `undefined` stands for the default. */
export function checkOptions(options: object, rules: Record<string, Rule> = RULES): void {
  check('options', options, object);
  for (const key in options) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined && rules[key]) check(key, value, rules[key]);
  }
}

/** Shared, so that a call with no options allocates none. */
export const NO_OPTIONS: object = {};

/** Checks options, and returns a copy that the caller cannot change afterwards. */
export function copyOptions<Options extends object>(
  options: Options | undefined,
): Partial<Options> {
  if (options === undefined) return NO_OPTIONS;
  checkOptions(options);
  return { ...options };
}

/** Checks that something given from outside has each of these methods. */
export function checkMethods(what: string, value: unknown, methods: string[]): void {
  for (const method of methods) {
    check(`${what}.${method}`, (value as Record<string, unknown> | undefined)?.[method], callback);
  }
}
