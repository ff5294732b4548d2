import type { Topic } from '../../broker/index.js';
import { joinPath, parsePattern, type Path } from '../../broker/seam.js';
import type { Name } from '../protocol.js';

interface Branch<Value> {
  value?: Value | undefined;
  children?: Map<Topic, Branch<Value>> | undefined;
}

const toName = joinPath as (path: Path) => Name;

/** Values by pattern. A client may list 1,000 patterns, so no look-up tries them one by one. */
export class PatternMap<Value> {
  readonly #root: Branch<Value> = {};

  static of(patterns: readonly Topic[]): PatternMap<true> {
    const map = new PatternMap<true>();
    for (const pattern of patterns) map.ensure(pattern, () => true);
    return map;
  }

  /** The value of a pattern, made if it has none. */
  ensure(pattern: Topic, create: () => Value): Value {
    let branch = this.#root;
    for (const segment of parsePattern(pattern)) {
      const children = (branch.children ??= new Map<Topic, Branch<Value>>());
      if (!children.has(segment)) children.set(segment, {});
      branch = children.get(segment)!;
    }
    return (branch.value ??= create());
  }

  delete(pattern: Topic): void {
    const path = parsePattern(pattern);
    const prune = (branch: Branch<Value>, depth: number): boolean => {
      const child = branch.children?.get(path[depth]!);
      if (depth === path.length) branch.value = undefined;
      else if (child && prune(child, depth + 1)) branch.children!.delete(path[depth]!);
      return branch.value === undefined && !branch.children?.size;
    };
    prune(this.#root, 0);
  }

  /** The values of the patterns that match a topic, or all that a narrower pattern matches. */
  match(path: Path): Value[] {
    const found: Value[] = [];
    const walk = (branch: Branch<Value> | undefined, depth: number): void => {
      if (branch?.value !== undefined) found.push(branch.value);
      if (!branch?.children || depth === path.length) return;
      walk(branch.children.get(path[depth]!), depth + 1);
      if (path[depth] !== '*') walk(branch.children.get('*'), depth + 1);
    };
    walk(this.#root, 0);
    return found;
  }

  covers(path: Path): boolean {
    return this.match(path).length > 0;
  }

  /** The parts of a pattern that the patterns here match. */
  intersect(pattern: Topic): Name[] {
    const path = parsePattern(pattern);
    if (this.covers(path)) return [toName(path)];
    const found: Path[] = [];
    const walk = (branch: Branch<Value> | undefined, taken: Path): void => {
      if (!branch?.children && branch?.value === undefined) return;
      const segment = path[taken.length] ?? '*';
      if (branch.value !== undefined) found.push([...taken, ...path.slice(taken.length)]);
      else if (segment === '*')
        branch.children!.forEach((child, own) => walk(child, [...taken, own]));
      else for (const own of [segment, '*']) walk(branch.children!.get(own), [...taken, segment]);
    };
    walk(this.#root, []);
    // A number has nothing below it, and two long patterns can meet in one that no topic fits.
    const names = found.filter(([first, below]) => typeof first === 'string' || !below).map(toName);
    return [...new Set(names)].filter((name) => `${name}`.length <= 1024);
  }
}
