import { normalize, parsePattern, parseTopic, type Path } from './path.js';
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
  readonly name: Topic;
  /** A pattern with no wildcard needs no parent until something is published on it or below it. */
  parent: Node<Subscriber, Ring> | undefined;
  children: Node<Subscriber, Ring>[] | undefined;
  /** The child that ends in `*`. */
  any: Node<Subscriber, Ring> | undefined;
  /** In order. Closed ones stay until they are half, so that leaving takes constant time. */
  subscribers: Subscriber[] | undefined;
  closedCount: number;
  /** Everybody that the topic reaches, in order. Never changed, so it is safe to deliver from. */
  route: readonly Subscriber[] | undefined;
  /** The route holds only in this one of the tree's epochs. */
  epoch: number;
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
/** Past this many steps, a new epoch is cheaper than finding the stale routes. */
const INVALIDATION_STEPS = 256;

const hasStar = (name: Topic): boolean => typeof name === 'string' && name.includes('*');

export function createTree<Subscriber extends Member, Ring>(): Tree<Subscriber, Ring> {
  type TreeNode = Node<Subscriber, Ring>;
  /** By whole names. Hashing each segment by itself was most of the cost of subscribing. */
  const nodes = new Map<Topic, TreeNode>();
  let untilSweep = SPARE_NODES;
  let epoch = 0;
  const root = reach('/');

  /** The node of a topic or a pattern. Its route may be stale. */
  function reach(name: Topic): TreeNode {
    let node = nodes.get(name);
    if (!node) {
      node = {
        name,
        parent: undefined,
        children: undefined,
        any: undefined,
        subscribers: undefined,
        closedCount: 0,
        route: undefined,
        epoch,
        ring: undefined,
      };
      nodes.set(name, node);
      untilSweep--;
    }
    return node;
  }

  function link(node: TreeNode): void {
    if (node.parent || node === root) return;
    const name = typeof node.name === 'string' ? node.name : '';
    const end = name.lastIndexOf('/');
    const parent = (node.parent = end < 0 ? root : reach(name.slice(0, end)));
    if (!parent.children?.push(node)) parent.children = [node];
    if (name.slice(end + 1) === '*') parent.any = node;
    link(parent);
  }

  const findChild = (node: TreeNode, segment: Topic): TreeNode | undefined =>
    node.children &&
    nodes.get(node === root ? segment : `${node.name as string}/${segment as string}`);

  /** Drops unused nodes. Each sweep is paid for by as many changes as there are nodes. */
  function sweepIfDue(): void {
    if (untilSweep >= 0) return;
    const linked: TreeNode[] = [];
    nodes.forEach((node, name) => {
      if (name !== node.name || !(node.subscribers || node.ring || node === root))
        nodes.delete(name);
      else if (node.parent) linked.push(node);
      if (name === node.name) node.parent = node.children = node.any = node.route = undefined;
    });
    linked.forEach(link);
    untilSweep = SPARE_NODES + nodes.size;
  }

  function gather({ subscribers }: TreeNode, below: boolean, found: Subscriber[]): void {
    if (!subscribers) return;
    for (const subscriber of subscribers) {
      if (!subscriber.closed && !(below && subscriber.options.exact)) found.push(subscriber);
    }
  }

  /** Gathers the subscribers of every pattern from this node down that matches the path. */
  function collect(
    node: TreeNode | undefined,
    path: Path,
    depth: number,
    found: Subscriber[],
  ): void {
    if (!node) return;
    gather(node, depth < path.length, found);
    if (depth < path.length) {
      collect(findChild(node, path[depth]!), path, depth + 1, found);
      collect(node.any, path, depth + 1, found);
    }
  }

  function findRoute(topic: Topic): TreeNode {
    const name = normalize(topic);
    let path = name === '/' || hasStar(name) ? parseTopic(topic) : undefined;
    sweepIfDue();
    const node = reach(name);
    const found: Subscriber[] = [];
    if (name !== topic) nodes.set(topic, node);
    link(node);
    gather(node, false, found);
    for (let above = node.parent, levels = 0; above; above = above.parent, levels++) {
      gather(above, true, found);
      if (above.any) collect(above.any, (path ??= parsePattern(name)), path.length - levels, found);
    }
    // The copy has no spare room.
    node.route = [...(found[1] ? new Set(found.sort((a, b) => a.order - b.order)) : found)];
    node.epoch = epoch;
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
      return walk(findChild(node, segment), path, depth + 1, exact, visitor, steps);
    if (children && (steps -= children.length) >= 0) {
      for (const child of children) steps = walk(child, path, depth + 1, exact, visitor, steps);
    }
    return steps;
  }

  function forgetRoute(node: TreeNode): void {
    node.route = undefined;
  }

  /** The node of a pattern whose subscribers are about to change, with its routes forgotten. */
  function change(pattern: Topic): TreeNode {
    sweepIfDue();
    const node = reach(pattern);
    forgetRoute(node);
    if (node.children || hasStar(pattern)) {
      link(node);
      if (walk(root, parsePattern(pattern), 0, false, forgetRoute, INVALIDATION_STEPS) < 0) epoch++;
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
      const node = nodes.get(topic);
      return node?.route && node.epoch === epoch ? node : findRoute(topic);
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
      walk(root, parsePattern(pattern), 0, exact, visitor, Infinity);
    },
    release,
  };
}
