import { toRaw, type Fields } from './payload-copy.js';

/** The most values of a payload that goes as plain JSON. So it is nested no deeper either. */
const MAX_VALUES = 500;

/**
 * Whether `JSON.parse` would give a payload back exactly. Most are such, and JSON takes less
 * than half of devalue's time.
 */
export function isPlainJson(payload: unknown): boolean {
  const objects = new Set<object>();
  let left = MAX_VALUES;
  const isPlain = (value: unknown): boolean => {
    if (--left < 0) return false;
    if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
    if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
    if (!value) return true;
    // Reading a Vue proxy would make the publisher's effect depend on it.
    if (objects.has(value) || toRaw(value as Fields) !== value) return false;
    objects.add(value);
    const isArray = Array.isArray(value);
    const values = Object.values(value);
    return (
      Object.getPrototypeOf(value) === (isArray ? Array : Object).prototype &&
      Reflect.ownKeys(value).length === values.length + +isArray &&
      (!isArray || (values.length === value.length && !value.includes(undefined))) &&
      !Object.hasOwn(value, '__proto__') &&
      values.every(isPlain)
    );
  };
  return isPlain(payload);
}
