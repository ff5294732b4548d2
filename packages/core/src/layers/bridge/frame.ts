import type { BrokerError } from '../../support/errors.js';
import { isEnvelope, isRecord, type Envelope } from '../../history/envelope.js';
import { layerError } from '../errors.js';

/** What bridges send each other. `belfry` is the version of this format. */
export type Frame = { readonly belfry: 1 } & (
  | { readonly type: 'message'; readonly message: Envelope; readonly after?: number }
  | { readonly type: 'history'; readonly messages: readonly Envelope[]; readonly to?: string }
  | { readonly type: 'hello'; readonly from: string }
  | { readonly type: 'welcome'; readonly to: string }
);

/** What is wrong with something that came as a frame, if anything. */
export function findFault(frame: unknown): BrokerError | undefined {
  const { belfry, type, message, after, messages, from, to } = isRecord(frame)
    ? frame
    : ({} as Record<string, unknown>);
  if (typeof belfry === 'number' && belfry > 1) {
    return layerError('newer-version', `Skipped a frame of version ${belfry}: update Belfry`, {
      cause: frame,
    });
  }
  const wellFormed =
    (type === 'message' && isEnvelope(message) && Number.isSafeInteger(after ?? 0)) ||
    (type === 'history' && Array.isArray(messages) && [...messages].every(isEnvelope)) ||
    (type === 'hello' && typeof from === 'string') ||
    (type === 'welcome' && typeof to === 'string');
  if (belfry === 1 && wellFormed) return undefined;
  const what = belfry === 1 ? 'a malformed frame' : 'something that is no Belfry frame';
  return layerError('invalid-frame', `Skipped ${what}`, { cause: frame });
}
