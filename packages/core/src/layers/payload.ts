// Looks into a payload before a serializer or a schema does. Both recurse, and this does not.
import { isObject, isPlain, toRaw, unref, type Fields } from './payload-copy.js';

export { copyPayload } from './payload-copy.js';

/** What a payload may not exceed. */
export interface PayloadLimits {
  /** Levels of nesting. */
  readonly depth: number;
  /** Empty slots of sparse arrays: a few bytes can claim millions. */
  readonly holes: number;
  /** Values that are reached once more through a shared reference, as a schema would reach them. */
  readonly repeats: number;
  /** One for each value, character and byte, with what is shared counted at every use. */
  readonly size: number;
}

export const PAYLOAD_LIMITS: PayloadLimits = {
  depth: 1000,
  holes: 100_000,
  repeats: 1_000_000,
  size: Infinity,
};

/** What `inspectPayload` found. After a `fault` it looks no further. */
export interface Findings {
  /** The limit that is exceeded, or why the payload could not be read. */
  fault?: Error;
  /** It has a Vue proxy, which no serializer takes: see `copyPayload`. */
  reactive?: boolean;
  /** The class of the first object that a structured clone would strip of its class or fields. */
  stripped?: string;
  /** Its size as far as it was read, counted as for the limit. */
  size: number;
  holes: number;
}

/** An object's totals, its own parts included. They are final once it is `done`. */
interface Visit {
  /** What it holds. An array stands for itself, with its holes. */
  parts: readonly unknown[];
  next: number;
  values: number;
  holes: number;
  size: number;
  height: number;
  done: boolean;
}

const NO_PARTS: readonly unknown[] = [];
const CLONED_ERRORS = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;

/** Unlike `instanceof`, this holds for objects of another realm. */
const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** The name of an object's class, if a structured clone would not give it back as it is. */
function findStripped(value: object, tag: string): string | undefined {
  const name = (value.constructor as { name?: string } | undefined)?.name || tag;
  if (tag === 'Error') {
    return CLONED_ERRORS.test(name) && !Object.keys(value).length ? undefined : name;
  }
  return ArrayBuffer.isView(value) || (name === tag && tag in globalThis) ? undefined : name;
}

function visit(value: Fields, findings: Findings): Visit {
  let parts = NO_PARTS;
  let size = 1;
  const isArray = Array.isArray(value);
  const tag = isArray ? 'Array' : isPlain(value) ? undefined : tagOf(value);
  const stripped = tag && findStripped(value, tag);
  if (stripped) findings.stripped ??= stripped;
  if (isArray) parts = value;
  else if (tag === 'Set') parts = [...(value as unknown as Set<unknown>)];
  else if (tag === 'Map') parts = [...(value as unknown as Map<unknown, unknown>)].flat();
  else if (tag === 'Error') parts = [value['message'], value['cause']];
  else if (tag === 'RegExp') size += (value['source'] as string).length;
  else if (tag === 'ArrayBuffer' || ArrayBuffer.isView(value))
    size += value['byteLength'] as number;
  else if (!tag || tag === 'Object') {
    parts = Object.keys(value).map((key) => ((size += key.length), value[key]));
  }
  return { parts, next: 0, values: 1, holes: 0, size, height: 1, done: false };
}

function walk(payload: unknown, limits: PayloadLimits, findings: Findings): void {
  const visits = new Map<object, Visit>();
  const path: Visit[] = [visit([payload] as never, findings)];
  let repeats = 0;
  const refuse = (what: string): never => {
    throw new RangeError(`it ${what}`);
  };
  const addTo = (parent: Visit, { values, holes, size, height }: Visit): void => {
    parent.values += values;
    parent.holes += holes;
    parent.size += size;
    parent.height = Math.max(parent.height, height + 1);
  };

  for (let top = path[0]; top; top = path.at(-1)) {
    if (top.next >= top.parts.length) {
      top.done = true;
      path.pop();
      if (path.length) addTo(path.at(-1)!, top);
      continue;
    }
    const index = top.next++;
    const given = top.parts[index];
    const part = findings.reactive ? unref(given) : given;
    const raw = isObject(part) ? toRaw(part) : undefined;
    const known = raw && visits.get(raw);
    if (raw && raw !== part) findings.reactive = true;
    if (raw && !known) {
      const next = visit(raw, findings);
      visits.set(raw, next);
      findings.size += next.size;
      if (path.push(next) > limits.depth + 1) refuse(`is nested over ${limits.depth} deep`);
    } else if (known?.done) {
      addTo(top, known);
      findings.size += known.size;
      if (limits.repeats < Infinity) findings.holes += known.holes;
      if ((repeats += known.values) > limits.repeats) {
        refuse(`repeats over ${limits.repeats} values through shared references`);
      }
      if (path.length - 1 + known.height > limits.depth) {
        refuse(`is nested over ${limits.depth} deep`);
      }
    } else {
      // A primitive, a hole, or a cycle's way back.
      const size = typeof part === 'string' ? 1 + part.length : 1;
      const holes = given === undefined && !(index in top.parts) ? 1 : 0;
      top.values++;
      top.size += size;
      top.holes += holes;
      findings.size += size;
      findings.holes += holes;
    }
    if (findings.holes > limits.holes) refuse(`has over ${limits.holes} empty array slots`);
    if (findings.size > limits.size) refuse(`has over ${limits.size} values and characters`);
  }
}

/** Checks a payload in time that follows its size in memory. It never throws. */
export function inspectPayload(payload: unknown, limits = PAYLOAD_LIMITS): Findings {
  const findings: Findings = { size: 0, holes: 0 };
  if (!isObject(payload) && typeof payload !== 'string') return { size: 1, holes: 0 };
  try {
    walk(payload, limits, findings);
  } catch (cause) {
    findings.fault = cause instanceof Error ? cause : new Error('it could not be read', { cause });
  }
  return findings;
}
