// Reads through Vue's proxies and refs by the flags that Vue itself asks for, with no import of it.
import { isRecord } from '../support/records.js';

export type Fields = Record<string, unknown>;

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** Unlike `instanceof`, this holds for objects of another realm. */
export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** The object behind a Vue proxy. Reading that one makes no effect depend on it. */
export function toRaw(value: Fields): Fields {
  // `readonly(reactive(x))` is two deep. The bound is for data that only has such a key.
  for (let n = 0; n < 4 && isRecord(value['__v_raw']) && !Object.hasOwn(value, '__v_raw'); n++) {
    value = value['__v_raw'];
  }
  return value;
}

/** A ref in a reactive object reads as its value. */
export const unref = (value: unknown): unknown =>
  isRecord(value) && !isPlain(value) && toRaw(value)['__v_isRef'] === true ? value['value'] : value;

/**
 * A copy with no Vue proxy, which later changes to the payload do not reach. Cycles and shared
 * references stay. Only plain objects, arrays, Maps, Sets, Dates and binary data are copied: the
 * rest is shared.
 */
export function copyPayload(payload: unknown): unknown {
  const copies = new Map<object, unknown>();
  const unfilled: (() => void)[] = [];

  function copyOf(given: unknown, inProxy: boolean): unknown {
    const value = inProxy ? unref(given) : given;
    if (!isRecord(value)) return value;
    const raw = toRaw(value);
    if (copies.has(raw)) return copies.get(raw);
    const part = (each: unknown): unknown => copyOf(each, inProxy || raw !== value);
    let copy: object = raw;
    if (Array.isArray(raw) || isPlain(raw)) {
      const fields = (copy = Array.isArray(raw)
        ? Object.assign([], { length: raw.length })
        : Object.getPrototypeOf(raw)
          ? {}
          : (Object.create(null) as object));
      unfilled.push(() => {
        for (const key of Object.keys(raw)) define(fields, key, part(raw[key]));
      });
    } else if (raw instanceof Map) {
      const map = (copy = new Map());
      unfilled.push(() => raw.forEach((each, key) => map.set(part(key), part(each))));
    } else if (raw instanceof Set) {
      const set = (copy = new Set());
      unfilled.push(() => raw.forEach((each) => set.add(part(each))));
    } else if (raw instanceof Date) copy = new Date(+raw);
    else copy = copyBytes(raw) ?? raw;
    copies.set(raw, copy);
    return copy;
  }

  const copy = copyOf(payload, false);
  while (unfilled.length) unfilled.pop()!();
  return copy;
}

/** Of a view, only its own bytes: the buffer may be huge. Shared memory is meant to stay shared. */
function copyBytes(value: object): object | undefined {
  const view = ArrayBuffer.isView(value) ? value : undefined;
  const buffer = (view?.buffer ?? value) as ArrayBuffer;
  // A buffer that has been transferred has no length, and cannot be sliced.
  if (tagOf(buffer) !== 'ArrayBuffer' || !buffer.byteLength) return undefined;
  if (!view) return buffer.slice(0);
  // A Node Buffer's own `slice` makes no copy.
  if (tagOf(view) !== 'DataView') return Uint8Array.prototype.slice.call(view);
  return new DataView(buffer.slice(view.byteOffset, view.byteOffset + view.byteLength));
}

/** Assigning to `__proto__` would set the prototype. */
function define(fields: object, key: string, value: unknown): void {
  if (key !== '__proto__') (fields as Fields)[key] = value;
  else {
    Object.defineProperty(fields, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}
