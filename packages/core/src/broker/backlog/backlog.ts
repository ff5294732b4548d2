import { count } from '../../support/options.js';
import { listPatterns, type PatternList } from '../topics/path.js';
import type { Node, Tree } from '../topics/tree.js';
import type { Message, Topic } from '../topics/types.js';
import { findLimit, parseLimits, type Limit } from './limits.js';
import { Ring } from './ring.js';

export type TopicRing = Ring<Group>;
type TopicNode = Node<unknown, TopicRing>;
type Test = (message: Message) => unknown;

/** All that is kept under one `backlog` pattern. */
interface Group extends Limit {
  size: number;
  /** Its topics that have a ring. A ring is never left empty: the last message takes it along. */
  readonly nodes: Set<TopicNode>;
  /** Where its messages were when last listed, oldest last. Only eviction pays for this order. */
  listed: [id: number, node: TopicNode][];
  newestListed?: Message | undefined;
}

/** The backlog, as the hooks' state and the layers may use it. */
export interface OrderedBacklog {
  /** The order of the backlog, which holds for messages that are not kept too. Default: by id. */
  compare: (a: Message, b: Message) => number;
  /** Hears of each message that leaves the backlog, or finds no room in it. */
  onDrop?: (message: Message) => void;
  /** The highest id that was ever kept. */
  lastId: number;
  /** How many messages a topic keeps. */
  readonly limitOf: (topic: Topic) => number;
  /**
   * The `last` matching messages that `wants` picks, or all, oldest first. It asks about each
   * topic's newest first, and about no more than it needs.
   */
  readonly read: (
    patterns?: PatternList,
    exact?: boolean,
    last?: number,
    wants?: Test,
  ) => Message[];
}

export interface Backlog extends OrderedBacklog {
  /** Keeps a message as its topic's newest. */
  readonly append: (node: TopicNode, message: Message) => void;
  /** Puts one topic's messages, given in order, at their places. The oldest make room. */
  readonly place: (node: TopicNode, messages: Message[]) => void;
  /** Evicts until `maxBacklog` holds. */
  readonly trim: () => void;
  /** Drops the matching messages that `covers` picks, and returns them. The rest is sorted anew. */
  readonly remove: (patterns: PatternList, covers: Test) => Message[];
}

export function createBacklog(
  tree: Pick<Tree<unknown, TopicRing>, 'visit' | 'release'>,
  option: number | object,
  maxBacklog: number,
  onEvict: (message: Message) => void,
): Backlog {
  const groups = parseLimits('backlog', option, count).map((limit): Group => ({
    ...limit,
    size: 0,
    nodes: new Set(),
    listed: [],
  }));
  /** Spares a topic that keeps nothing the search for its limit at every publish. */
  const keepingNothing = new WeakSet<TopicNode>();
  let total = 0;

  function take(ring: TopicRing, newest?: boolean): Message {
    ring.group.size--;
    total--;
    return ring.take(newest);
  }

  function unlist(group: Group): void {
    group.listed = [];
    group.newestListed = undefined;
  }

  function releaseIfEmpty(node: TopicNode): void {
    if (node.ring!.size) return;
    node.ring!.group.nodes.delete(node);
    node.ring = undefined;
    tree.release();
  }

  /** The topic with the group's oldest message. One listing serves as many calls as it is long. */
  function findOldest(group: Group): TopicNode {
    for (let next; (next = group.listed.pop());) {
      if (next[1].ring?.at(0).id === next[0]) return next[1];
    }
    const all: [Message, TopicNode][] = [];
    for (const node of group.nodes) {
      for (let n = node.ring!.size; n--;) all.push([node.ring!.at(n), node]);
    }
    group.newestListed = all.sort(([a], [b]) => backlog.compare(b, a))[0]![0];
    group.listed = all.map(([{ id }, node]) => [id, node]);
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
  function grow(node: TopicNode, message: Message): void {
    const group =
      node.ring?.group ?? (keepingNothing.has(node) ? undefined : findLimit(groups, message.topic));
    if (group?.max) {
      if (!node.ring) group.nodes.add(node);
      (node.ring ??= new Ring(group)).push(message);
      group.size++;
      total++;
    } else {
      keepingNothing.add(node);
      backlog.onDrop?.(message);
    }
  }

  const backlog: Backlog = {
    compare: (a, b) => a.id - b.id,
    lastId: 0,
    limitOf: (topic) => findLimit(groups, topic)?.max ?? 0,
    append(node, message) {
      const { ring } = node;
      if (message.id > backlog.lastId) backlog.lastId = message.id;
      if (!ring || ring.size < ring.group.max) return grow(node, message);
      backlog.onDrop?.(ring.at(0));
      ring.roll(message);
    },
    place(node, messages) {
      const { compare } = backlog;
      const { ring } = node;
      const [first] = messages as [Message];
      const tail = [...messages];
      while (ring?.size && compare(ring.at(ring.size - 1), first) > 0) tail.push(take(ring, true));
      for (const message of tail.sort(compare)) backlog.append(node, message);
      const group = node.ring?.group;
      if (group?.newestListed && compare(first, group.newestListed) < 0) unlist(group);
    },
    trim() {
      while (total > maxBacklog) {
        const node = findOldest(groups.reduce((a, b) => (b.size > a.size ? b : a)));
        const oldest = take(node.ring!);
        releaseIfEmpty(node);
        backlog.onDrop?.(oldest);
        onEvict(oldest);
      }
    },
    read(patterns = '/', exact, last = Infinity, wants) {
      const messages: Message[] = [];
      for (const { ring } of findNodes(patterns, exact)) {
        const end = messages.length + last;
        // `wants` is user code, which may clear the backlog meanwhile.
        for (let n = ring?.size ?? 0; n-- && n < ring!.size && messages.length < end;) {
          const message = ring!.at(n);
          if (!wants || wants(message)) messages.push(message);
        }
      }
      return messages.sort(backlog.compare).slice(-last);
    },
    remove(patterns, covers) {
      const removed: Message[] = [];
      for (const node of findNodes(patterns)) {
        const ring = node.ring!;
        const staying: Message[] = [];
        while (ring.size) (covers(ring.at(0)) ? removed : staying).push(take(ring));
        for (const message of staying.sort(backlog.compare)) grow(node, message);
        unlist(ring.group);
        releaseIfEmpty(node);
      }
      for (const message of removed.sort(backlog.compare)) backlog.onDrop?.(message);
      return removed;
    },
  };
  return backlog;
}
