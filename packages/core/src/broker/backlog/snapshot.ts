import { invalid } from '../../support/errors.js';
import { name } from '../../support/options.js';
import { parseTopic } from '../topics/path.js';
import type { Message } from '../topics/types.js';

/** A backlog as plain data, to put in a page or in storage. */
export interface Snapshot {
  /** The version of this format. */
  readonly version: 1;
  /** Oldest first. Symbol topics are left out. */
  readonly messages: readonly Message<unknown, string | number>[];
}

/** Builds a message, with no `sender` key unless there is a sender. */
export const createMessage = (
  id: number,
  topic: Message['topic'],
  payload: unknown,
  sender: string | undefined,
): Message => (sender ? { id, topic, payload, sender } : { id, topic, payload });

/** A snapshot's ids rise, and those of a merged backlog need not: they are dealt out in order. */
export function writeSnapshot(backlog: Message[]): Snapshot {
  const kept = backlog.filter(({ topic }) => typeof topic !== 'symbol');
  const ids = kept.map(({ id }) => id).sort((a, b) => a - b);
  const messages = kept.map((message, n) => ({ ...message, id: ids[n] }));
  return { version: 1, messages: messages as Snapshot['messages'] };
}

/** Checks the whole snapshot before any of it is used, or throws `invalid-snapshot`. */
export function readSnapshot(snapshot: Snapshot): readonly Message[] {
  let lastId = -Infinity;
  let part = 'version';
  let value: unknown = snapshot?.version ?? snapshot;
  const reject = (): never =>
    invalid(`snapshot ${part}`, value, 'version 1, as snapshot() returns it', 'invalid-snapshot');

  if (value !== 1) reject();
  part = 'messages';
  if (!Array.isArray((value = snapshot.messages))) reject();
  for (const message of snapshot.messages) {
    part = 'id';
    if (!Number.isSafeInteger((value = message?.id)) || message.id <= lastId) reject();
    lastId = message.id;
    part = 'sender';
    if ((value = message.sender) !== undefined && name(value)) reject();
    part = 'topic';
    try {
      parseTopic((value = message.topic));
    } catch {
      reject();
    }
  }
  return snapshot.messages;
}
