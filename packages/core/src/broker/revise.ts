// The changes to a backlog other than a publish: history comes in, and messages leave or move.
import type { Context } from './delivery/context.js';
import type { Recipient } from './delivery/recipient.js';
import { MAX_REMOVALS, type Removal } from './seam-types.js';
import { normalize } from './topics/path.js';
import type { Message, Topic } from './topics/types.js';

function addTo<Key>(groups: Map<Key, Message[]>, key: Key, message: Message): void {
  if (!groups.get(key)?.push(message)) groups.set(key, [message]);
}

/** Puts history at its place, and offers what found room to the subscribers. */
export function insert(context: Context, history: Message[]): void {
  const { backlog, tree, expiry } = context;
  const messages = history.filter((message) => !expiry?.expired(message)).sort(backlog.compare);
  const byTopic = new Map<Topic, Message[]>();
  const bySubscriber = new Map<Recipient, Message[]>();
  const listKept = (): Message[] =>
    messages.filter((message) => {
      const { ring } = tree.resolve(message.topic);
      return ring && backlog.compare(message, ring.at(0)) >= 0;
    });

  context.turns.now(() => {
    for (const message of messages) addTo(byTopic, normalize(message.topic), message);
    byTopic.forEach((group, topic) => backlog.place(tree.resolve(topic), group));
    const kept = listKept();
    if (kept[0]) context.emit({ type: 'restore', messages: kept });
    backlog.trim();
    for (const message of listKept()) {
      for (const each of tree.resolve(message.topic).route!) addTo(bySubscriber, each, message);
    }
    bySubscriber.forEach((group, subscriber) => subscriber.offerHistory(group));
  });
}

/** Takes out what each picks, sorts the rest, and tells the hooks. Call it within a turn. */
export function revise(context: Context, ...removals: Removal[]): Message[][] {
  const removed = removals.map(({ patterns, covers }) => context.backlog.remove(patterns, covers));
  for (const { hook } of context.subscribers.items()) hook?.refresh?.();
  return removed;
}

/** As `revise`, and noted for the hooks, which may not be listening now. */
export function remove(context: Context, removals: Removal[]): Message[][] {
  for (const removal of removals) {
    if (context.removals.push([++context.revision, removal]) > MAX_REMOVALS)
      context.removals.shift();
  }
  return revise(context, ...removals);
}
