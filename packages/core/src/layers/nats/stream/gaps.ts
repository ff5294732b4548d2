import type { StreamInfo } from '@nats-io/jetstream';
import type { Place } from '../../../history/envelope.js';
import type { BrokerError } from '../../../support/errors.js';
import { layerError } from '../../errors.js';
import type { Session } from './session.js';

/** A stream lists its holes only all at once, so it is asked for no more than this many. */
const MAX_HOLES = 10_000;

/** The stream does not say what a dropped message's subject was, so it may have been another's. */
export const gapError = (name: string, what: string): BrokerError =>
  layerError('gap', `Messages may have been missed: the stream ${name} ${what}`);

/** Whether the stream's limits, or a purge, have dropped messages after this sequence number. */
export const hasDropped = ({ state }: StreamInfo, sequence: number): boolean =>
  state.first_seq > sequence + 1;

export const microseconds = (date: string): number => Date.parse(date) * 1000;

/** Whether the stream has gone back behind a place, and so gives its number to another message. */
export const hasForgotten = ({ state }: StreamInfo, { sequence, time }: Place): boolean =>
  state.last_seq < sequence ||
  (state.messages > 0 && state.first_seq <= sequence && microseconds(state.first_ts) > time);

/** Whether single messages after it are gone, as under a limit for each subject. */
export async function hasHoles(
  session: Session,
  { state }: StreamInfo,
  sequence: number,
): Promise<boolean> {
  if (state.last_seq <= sequence || !state.num_deleted || state.num_deleted > MAX_HOLES) {
    return false;
  }
  const { deleted } = (await session.info({ deleted_details: true })).state;
  return !!deleted?.some((hole) => hole > sequence);
}
