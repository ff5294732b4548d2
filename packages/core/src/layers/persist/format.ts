import { stringify, unflatten } from 'devalue';
import { isEnvelope, isRecord, type Envelope } from '../../history/envelope.js';
import { layerError } from '../errors.js';

// The stored form is JSON: { belfry: 1, messages: [envelope, ...] }, oldest first. Each payload is
// flattened by devalue on its own, so that one that cannot be stored takes no other with it.

export const pack = (envelope: Envelope): Envelope => ({
  ...envelope,
  payload: JSON.parse(stringify(envelope.payload)),
});

export const unpack = (envelope: Envelope): Envelope => ({
  ...envelope,
  payload: unflatten(envelope.payload as number | unknown[]),
});

export const format = (messages: readonly Envelope[]): string =>
  JSON.stringify({ belfry: 1, messages });

/** The packed envelopes in a stored text. Throws if it is unreadable, or newer than this code. */
export function parse(text: string): Envelope[] {
  const stored: unknown = JSON.parse(text);
  const { belfry, messages } = isRecord(stored) ? stored : ({} as Record<string, unknown>);
  if (typeof belfry === 'number' && belfry > 1) {
    throw layerError('newer-version', `it is of version ${belfry}, which needs a newer Belfry`);
  }
  if (belfry === 1 && Array.isArray(messages) && messages.every(isEnvelope)) return messages;
  throw new Error('it is not a backlog that persist() wrote');
}
