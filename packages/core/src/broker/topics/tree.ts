import { parseTopic, splitPattern, type Path } from './path.js';
import type { Topic } from './types.js';

/** What the tree needs to know of a subscriber. */
export interface Member {
  /** Rises with each subscription. */
  readonly order: number;
  readonly closed: boolean;
  readonly options: { readonly exact?: boolean | undefined };
}

/** A topic or a pattern. Subscribers, cached routes and the backlog share one tree. */
export interface Node<Subscriber, Ring> {
  children: Map<Topic, Node<Subscriber, Ring>> | undefined;
  /** In order. Closed ones stay until they are half, so that leaving takes constant time. */
  subscribers: Subscriber[] | undefined;
  closedCount: number;
  /** Everybody that the topic reaches, in order. Never changed, so it is safe to deliver from. */
  route: readonly Subscriber[] | undefined;
  /** The topic's part of the backlog. */
  ring: Ring | undefined;
}

/** It takes patterns in their one spelling. */
export interface Tree<Subscriber, Ring> {
  /** The node of a topic, with its route up to date. Throws `invalid-topic`. */
  resolve: (topic: Topic) => Node<Subscriber, Ring>;
  add: (pattern: Topic, subscriber: Subscriber) => void;
  remove: (pattern: Topic, subscriber: Subscriber) => void;
  /** Visits every known topic that the pattern matches. */
  visit: (
    pattern: Topic,
    exact: boolean | undefined,
    visitor: (node: Node<Subscriber, Ring>) => void,
  ) => void;
  /** Notes that a node may have fallen out of use. */
  release: () => void;
}

/** Topics with no subscriber or backlog of their own whose routes stay cached. */
const SPARE_NODES = 16_384;
/** Past this many steps, dropping the whole cache is cheaper than finding the stale routes. */
const INVALIDATION_STEPS = 256;

export function createTree<Subscriber extends Member, Ring>(): Tree<Subscriber, Ring> {
  type TreeNode = Node<Subscriber, Ring>;
  const createNode = (): TreeNode => ({
    children: undefined,
    subscribers: undefined,
    closedCount: 0,
    route: undefined,
    ring: undefined,
  });
  const root = createNode();
  const cache = new Map<Topic, TreeNode>();
  let untilSweep = SPARE_NODES;

  /** Drops unused nodes, and returns how many stay. */
  function prune(node: TreeNode): number {
    let kept = 0;
    node.route = undefined;
    node.children?.forEach((child, segment, children) => {
      const below = prune(child);
      if (!below) children.delete(segment);
      kept += below;
    });
    return kept || node.subscribers || node.ring ? kept + 1 : 0;
  }

  /** Each sweep is paid for by as many changes as there are nodes. */
  function sweepIfDue(): void {
    if (untilSweep >= 0) return;
    cache.clear();
    untilSweep = SPARE_NODES + prune(root);
  }

  /** The node of a topic or a pattern. Its route may be stale. */
  function reach(name: Topic, path: Path): TreeNode {
    sweepIfDue();
    let node = root;
    for (const segment of path) {
      const children = (node.children ??= new Map<Topic, TreeNode>());
      let child = children.get(segment);
      if (!child) {
        children.set(segment, (child = createNode()));
        untilSweep--;
      }
      node = child;
    }
    cache.set(name, node);
    return node;
  }

  /** Gathers the subscribers of every pattern that matches the path. */
  function collect(
    node: TreeNode | undefined,
    path: Path,
    depth: number,
    found: Subscriber[],
  ): void {
    if (!node) return;
    const below = depth < path.length;
    if (node.subscribers) {
      for (const subscriber of node.subscribers) {
        if (!subscriber.closed && !(below && subscriber.options.exact)) found.push(subscriber);
      }
    }
    if (below) {
      collect(node.children?.get(path[depth]!), path, depth + 1, found);
      collect(node.children?.get('*'), path, depth + 1, found);
    }
  }

  function findRoute(topic: Topic): TreeNode {
    const path = parseTopic(topic);
    const found: Subscriber[] = [];
    collect(root, path, 0, found);
    const node = cache.get(topic) ?? reach(topic, path);
    // The copy has no spare room.
    node.route = [...(found[1] ? new Set(found.sort((a, b) => a.order - b.order)) : found)];
    return node;
  }

  /** Visits the nodes under a pattern, and returns the steps left: fewer than 0 if it gave up. */
  function walk(
    node: TreeNode | undefined,
    path: Path,
    depth: number,
    exact: boolean | undefined,
    visitor: (node: TreeNode) => void,
    steps: number,
  ): number {
    if (!node) return steps;
    if (depth >= path.length) {
      visitor(node);
      if (exact) return steps;
    }
    const { children } = node;
    const segment = path[depth] ?? '*';
    if (segment !== '*')
      return walk(children?.get(segment), path, depth + 1, exact, visitor, steps);
    if (children && (steps -= children.size) >= 0) {
      for (const child of children.values())
        steps = walk(child, path, depth + 1, exact, visitor, steps);
    }
    return steps;
  }

  function forgetRoute(node: TreeNode): void {
    node.route = undefined;
  }

  /** The node of a pattern whose subscribers are about to change, with its routes forgotten. */
  function change(pattern: Topic): TreeNode {
    const node = cache.get(pattern) ?? reach(pattern, splitPattern(pattern));
    forgetRoute(node);
    if (node.children || String(pattern).includes('*')) {
      const left = walk(root, splitPattern(pattern), 0, false, forgetRoute, INVALIDATION_STEPS);
      if (left < 0) cache.clear();
    }
    return node;
  }

  function release(): void {
    // One node fewer in use, and one more to sweep.
    untilSweep -= 2;
    sweepIfDue();
  }

  return {
    resolve(topic) {
      const node = cache.get(topic);
      return node?.route ? node : findRoute(topic);
    },
    add(pattern, subscriber) {
      const node = change(pattern);
      // A push onto an empty array would reserve room for 17.
      if (node.subscribers) node.subscribers.push(subscriber);
      else node.subscribers = [subscriber];
    },
    remove(pattern, subscriber) {
      const node = change(pattern);
      const all = node.subscribers ?? [];
      if (subscriber.closed && ++node.closedCount * 2 < all.length) return;
      const staying = all.filter((other) => other !== subscriber && !other.closed);
      node.closedCount = 0;
      node.subscribers = staying[0] && staying;
      if (!staying[0]) release();
    },
    visit(pattern, exact, visitor) {
      walk(root, splitPattern(pattern), 0, exact, visitor, Infinity);
    },
    release,
  };
}
