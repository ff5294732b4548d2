import { List, type Linked } from '../list.js';
import { listPatterns, type PatternList } from '../topics/path.js';
import type { Node, Tree } from '../topics/tree.js';
import type { Message } from '../topics/types.js';
import { findLimit, parseLimits, type Limit } from './limits.js';

type TopicNode = Node<unknown, Shelf>;

/** A kept message. It is in its group's list, and in its topic's chain. */
interface Entry extends Linked<Entry> {
  message: Message;
  readonly node: TopicNode;
  newer: Entry | undefined;
}

/** All that is kept under one `backlog` pattern, oldest first. */
interface Group extends Limit {
  readonly entries: List<Entry>;
}

/** What one topic keeps. A shelf is never empty: the last message takes it along. */
export interface Shelf {
  readonly group: Group;
  oldest: Entry;
  newest: Entry;
  size: number;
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
  tree: Pick<Tree<unknown, Shelf>, 'visit' | 'release'>,
  option: number | object,
  maxBacklog: number,
  onEvict: (message: Message) => void,
): Backlog {
  const groups = parseLimits(option).map((limit): Group => ({ ...limit, entries: new List() }));
  /** Spares a topic that keeps nothing the search for its limit at every publish. */
  const keepingNothing = new WeakSet<TopicNode>();
  let total = 0;

  function dropOldest(node: TopicNode): void {
    const shelf = node.shelf!;
    shelf.group.entries.delete(shelf.oldest);
    shelf.oldest = shelf.oldest.newer!;
    total--;
    if (!--shelf.size) {
      node.shelf = undefined;
      tree.release();
    }
  }

  function findNodes(patterns: PatternList, exact?: boolean): Set<TopicNode> {
    const nodes = new Set<TopicNode>();
    for (const pattern of listPatterns(patterns)) {
      if (total) tree.visit(pattern, exact, (node) => node.shelf && nodes.add(node));
    }
    return nodes;
  }

  return {
    keep(node, message, older) {
      let { shelf } = node;
      const group =
        shelf?.group ?? (keepingNothing.has(node) ? undefined : findLimit(groups, message.topic));
      if (!group?.keep) return !keepingNothing.add(node);

      let entry: Entry;
      if (shelf?.size === group.keep) {
        if (older) return false;
        // A full shelf turns its oldest entry into its newest: half the garbage of a publish.
        entry = shelf.oldest;
        shelf.oldest = entry.newer ?? entry;
        entry.message = message;
      } else {
        entry = {
          list: undefined,
          before: undefined,
          after: undefined,
          message,
          node,
          newer: undefined,
        };
        shelf = node.shelf ??= { group, oldest: entry, newest: entry, size: 0 };
        shelf.size++;
        total++;
      }
      if (older && shelf.size > 1) [entry.newer, shelf.oldest] = [shelf.oldest, entry];
      else {
        shelf.newest = shelf.newest.newer = entry;
        entry.newer = undefined;
      }
      group.entries.add(entry, older ? group.entries.first : undefined);
      return true;
    },
    trim() {
      while (total > maxBacklog) {
        const largest = groups.reduce((a, b) => (b.entries.size > a.entries.size ? b : a));
        const { node, message } = largest.entries.first!;
        dropOldest(node);
        onEvict(message);
      }
    },
    read(patterns = '/', exact) {
      const messages: Message[] = [];
      for (const { shelf } of findNodes(patterns, exact)) {
        for (let entry: Entry | undefined = shelf!.oldest; entry; entry = entry.newer) {
          messages.push(entry.message);
        }
      }
      return messages.sort((a, b) => a.id - b.id);
    },
    clear(patterns, last = Infinity) {
      for (const node of findNodes(patterns)) {
        while (node.shelf && node.shelf.oldest.message.id <= last) dropOldest(node);
      }
    },
  };
}

/** The part of the matching backlog that a `replay` option asks for. */
export const lastOf = (messages: Message[], replay: boolean | number): Message[] =>
  replay === true ? messages : replay ? messages.slice(-replay) : [];
