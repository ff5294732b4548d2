// What the client's errors mean. It is loaded on demand, so they are known by name and code.

/** JetStream's numbers for its errors. */
export const CODES = {
  accountFull: 10_002,
  tooManyConsumers: 10_026,
  serverFull: 10_047,
  nameInUse: 10_058,
  streamNotFound: 10_059,
  streamTooLarge: 10_122,
} as const;

/** JetStream is unavailable, has no leader or is offline, is busy with this id, or is overloaded. */
const PASSING = [10_008, 10_009, 10_118, 10_158, 10_167];
const FINAL = ['InvalidArgumentError', 'JetStreamApiError', 'DrainingConnectionError'];

export const codeOf = (error: unknown): unknown => (Object(error) as { code?: unknown }).code;

/** Whether an error, or what caused it, has one of these names. */
function isNamed(error: unknown, names: string[]): boolean {
  const { name, cause } = Object(error) as Error;
  return names.includes(name) || (!!cause && isNamed(cause, names));
}

export const isForbidden = (error: unknown): boolean =>
  isNamed(error, ['PermissionViolationError']);

export const isTimeout = (error: unknown): boolean => isNamed(error, ['TimeoutError']);

/** Whether trying again would get the same answer. */
export const isRefusal = (error: unknown): boolean =>
  isForbidden(error) || (isNamed(error, FINAL) && !PASSING.includes(codeOf(error) as number));
