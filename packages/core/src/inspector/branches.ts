import { parsePattern } from '../broker/seam.js';
import type { Message, Topic } from '../broker/index.js';
import { label } from './recorder.js';

/** A topic, with the sums of itself and all below it. */
export interface Branch {
  readonly name: string;
  readonly depth: number;
  kept: number;
  rate: number;
  readonly children: Map<Topic, Branch>;
}

/** The first `limit` rows of the topic tree, parents before their children. */
export function listBranches(
  backlog: readonly Message[],
  rates: Map<Topic, number>,
  limit: number,
): Branch[] {
  const root: Branch = { name: '', depth: -1, kept: 0, rate: 0, children: new Map() };
  function add(topic: Topic, kept: number, rate: number): void {
    let branch = root;
    for (const segment of parsePattern(topic)) {
      const { children, depth } = branch;
      if (!children.has(segment) && children.size >= limit) return;
      branch = children.get(segment) ?? {
        name: label(segment),
        depth: depth + 1,
        kept: 0,
        rate: 0,
        children: new Map(),
      };
      children.set(segment, branch);
      branch.kept += kept;
      branch.rate += rate;
    }
  }
  for (const [topic, rate] of rates) add(topic, 0, rate);
  for (const { topic } of backlog) add(topic, 1, 0);

  const rows: Branch[] = [];
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  function visit({ children }: Branch): void {
    for (const child of [...children.values()].sort((a, b) => compare(a.name, b.name))) {
      if (rows.length >= limit) return;
      rows.push(child);
      visit(child);
    }
  }
  visit(root);
  return rows;
}
