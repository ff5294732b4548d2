import { listPatterns, type PatternList } from '../topics/path.js';
import type { Node, Tree } from '../topics/tree.js';
import type { Message } from '../topics/types.js';
import { findLimit, parseLimits, type Limit } from './limits.js';
import { Ring } from './ring.js';

export type TopicRing = Ring<Group>;
type TopicNode = Node<unknown, TopicRing>;

/** All that is kept under one `backlog` pattern. */
interface Group extends Limit {
  size: number;
  /** Its topics that have a ring. A ring is never empty: the last message takes it along. */
  readonly nodes: Set<TopicNode>;
  /** Where its messages were when last listed, oldest last. Only eviction pays for this order. */
  order: { id: number; node: TopicNode }[];
}

export interface Backlog {
  /** Keeps a message as its topic's newest or, if `older` and there is room, as its oldest. */
  keep: (node: TopicNode, message: Message, older?: boolean) => boolean;
  /** Evicts until `maxBacklog` holds. */
  trim: () => void;
  /** The matching messages, oldest first. */
  read: (patterns?: PatternList, exact?: boolean) => Message[];
  /** Drops the matching messages with ids up to `last`. */
  clear: (patterns: PatternList, last?: number) => void;
}

export function createBacklog(
  tree: Pick<Tree<unknown, TopicRing>, 'visit' | 'release'>,
  option: number | object,
  maxBacklog: number,
  onEvict: (message: Message) => void,
): Backlog {
  const groups = parseLimits(option).map((limit): Group => ({
    ...limit,
    size: 0,
    nodes: new Set(),
    order: [],
  }));
  /** Spares a topic that keeps nothing the search for its limit at every publish. */
  const keepingNothing = new WeakSet<TopicNode>();
  let total = 0;

  function dropOldest(node: TopicNode): void {
    const ring = node.ring!;
    ring.dropOldest();
    ring.group.size--;
    total--;
    if (ring.size) return;
    ring.group.nodes.delete(node);
    node.ring = undefined;
    tree.release();
  }

  /** The topic with the group's oldest message. One listing serves as many calls as it is long. */
  function findOldest(group: Group): TopicNode {
    for (let next; (next = group.order.pop());) {
      if (next.node.ring?.oldest.id === next.id) return next.node;
    }
    for (const node of group.nodes) {
      for (const { id } of node.ring!.messages()) group.order.push({ id, node });
    }
    group.order.sort((a, b) => b.id - a.id);
    return findOldest(group);
  }

  function findNodes(patterns: PatternList, exact?: boolean): Set<TopicNode> {
    const nodes = new Set<TopicNode>();
    for (const pattern of listPatterns(patterns)) {
      if (total) tree.visit(pattern, exact, (node) => node.ring && nodes.add(node));
    }
    return nodes;
  }

  /** Adds to a topic that has room, if it keeps anything. */
  function grow(node: TopicNode, message: Message, older?: boolean): boolean {
    const group =
      node.ring?.group ?? (keepingNothing.has(node) ? undefined : findLimit(groups, message.topic));
    if (!group?.keep) {
      keepingNothing.add(node);
      return false;
    }
    if (older) group.order = [];
    if (!node.ring) group.nodes.add(node);
    (node.ring ??= new Ring(group)).add(message, older);
    group.size++;
    total++;
    return true;
  }

  return {
    keep(node, message, older) {
      const { ring } = node;
      if (!ring || ring.size < ring.group.keep) return grow(node, message, older);
      if (!older) ring.roll(message);
      return !older;
    },
    trim() {
      while (total > maxBacklog) {
        const node = findOldest(groups.reduce((a, b) => (b.size > a.size ? b : a)));
        const { oldest } = node.ring!;
        dropOldest(node);
        onEvict(oldest);
      }
    },
    read(patterns = '/', exact) {
      const messages: Message[] = [];
      for (const { ring } of findNodes(patterns, exact)) {
        for (const message of ring!.messages()) messages.push(message);
      }
      return messages.sort((a, b) => a.id - b.id);
    },
    clear(patterns, last = Infinity) {
      for (const node of findNodes(patterns)) {
        while (node.ring && node.ring.oldest.id <= last) dropOldest(node);
      }
      for (const group of groups) if (!group.size) group.order = [];
    },
  };
}

/** The part of the matching backlog that a `replay` option asks for. */
export const lastOf = (messages: Message[], replay: boolean | number): Message[] =>
  replay === true ? messages : replay ? messages.slice(-replay) : [];
