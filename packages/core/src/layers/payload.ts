// Looks into a payload before a serializer or a schema does. Both recurse, and this does not.
import { isRecord } from '../support/records.js';
import { isPlain, tagOf, toRaw, unref, type Fields } from './payload-copy.js';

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

/** Shared references and empty slots cost next to nothing, unless a schema visits each of them. */
export const LIMITS_WITHOUT_SCHEMA: PayloadLimits = {
  depth: 1000,
  holes: 10_000_000,
  repeats: Infinity,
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
  repeats: number;
}

/** An object's totals, its own parts included. They are final once it is `done`. */
interface Visit {
  /** Those of the payload in which it was first met. */
  readonly findings: Findings;
  parts: readonly unknown[];
  next: number;
  values: number;
  holes: number;
  size: number;
  height: number;
  done: boolean;
  /** It leads back to an object that was not done, so its totals leave that one out. */
  cyclic: boolean;
}

const NO_PARTS: readonly unknown[] = [];
const CLONED_ERRORS = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;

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
  let [size, holes] = [1, 0];
  const isArray = Array.isArray(value);
  const tag = isArray ? 'Array' : isPlain(value) ? undefined : tagOf(value);
  const stripped = tag && findStripped(value, tag);
  if (stripped) findings.stripped ??= stripped;
  if (isArray) {
    // `includes` stops at the first hole, and `values` skips them all.
    parts = value.includes(undefined) ? Object.values(value) : value;
    size += holes = Math.max(value.length - parts.length, 0);
  } else if (tag === 'Set') parts = [...(value as unknown as Set<unknown>)];
  else if (tag === 'Map') parts = [...(value as unknown as Map<unknown, unknown>)].flat();
  else if (tag === 'Error') parts = [value['message'], value['cause']];
  else if (tag === 'RegExp') size += (value['source'] as string).length;
  else if (tag === 'ArrayBuffer' || ArrayBuffer.isView(value))
    size += value['byteLength'] as number;
  else if (!tag || tag === 'Object') {
    parts = Object.keys(value).map((key) => ((size += key.length), value[key]));
  }
  findings.size += size;
  findings.holes += holes;
  return {
    findings,
    parts,
    next: 0,
    values: 1,
    holes,
    size,
    height: 1,
    done: false,
    cyclic: false,
  };
}

function addTo(parent: Visit, part: Visit): void {
  parent.values += part.values;
  parent.holes += part.holes;
  parent.size += part.size;
  parent.height = Math.max(parent.height, part.height + 1);
  parent.cyclic ||= part.cyclic;
}

function refuse(what: string): never {
  throw new RangeError(`it ${what}`);
}

/**
 * Returns a check for the payloads of one frame or document, which share the limits on holes and
 * repeats. It never throws, and takes time that follows their size in memory.
 */
export function createInspector(limits = PAYLOAD_LIMITS): (payload: unknown) => Findings {
  const visits = new Map<object, Visit>();
  const used = { holes: 0, repeats: 0 };

  function walk(payload: unknown, findings: Findings): void {
    const path = [visit([payload] as never, { size: 0, holes: 0, repeats: 0 })];
    for (let top = path[0]; top; top = path.at(-1)) {
      if (top.next >= top.parts.length) {
        top.done = true;
        path.pop();
        if (path.length) addTo(path.at(-1)!, top);
        continue;
      }
      const given = top.parts[top.next++];
      const part = findings.reactive ? unref(given) : given;
      const raw = isRecord(part) ? toRaw(part) : undefined;
      const known = raw && visits.get(raw);
      let depth = 0;
      if (raw && raw !== part) findings.reactive = true;
      if (known?.findings.fault && (!known.done || known.cyclic)) throw known.findings.fault;
      if (raw && !known) {
        depth = path.push(visit(raw, findings)) - 1;
        visits.set(raw, path[depth]!);
      } else if (known?.done) {
        addTo(top, known);
        depth = path.length - 1 + known.height;
        findings.size += known.size;
        if (limits.repeats < Infinity) findings.holes += known.holes;
        findings.repeats += known.values;
      } else {
        const size = typeof part === 'string' ? 1 + part.length : 1;
        top.cyclic ||= !!known;
        top.values++;
        top.size += size;
        findings.size += size;
      }
      if (depth > limits.depth) refuse(`is nested over ${limits.depth} deep`);
      if (used.holes + findings.holes > limits.holes)
        refuse(`has over ${limits.holes} empty array slots`);
      if (used.repeats + findings.repeats > limits.repeats)
        refuse(`repeats over ${limits.repeats} values through shared references`);
      if (findings.size > limits.size) refuse(`has over ${limits.size} values and characters`);
    }
    used.holes += findings.holes;
    used.repeats += findings.repeats;
  }

  return (payload) => {
    const findings: Findings = { size: 0, holes: 0, repeats: 0 };
    try {
      walk(payload, findings);
    } catch (cause) {
      findings.fault =
        cause instanceof Error ? cause : new Error('it could not be read', { cause });
    }
    return findings;
  };
}

/** Checks one payload. It never throws. */
export function inspectPayload(payload: unknown, limits = PAYLOAD_LIMITS): Findings {
  const size = typeof payload === 'string' ? 1 + payload.length : 1;
  return isRecord(payload) || size > limits.size
    ? createInspector(limits)(payload)
    : { size, holes: 0, repeats: 0 };
}
