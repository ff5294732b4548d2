import {
  isClear,
  isEnvelope,
  isPlace,
  isWithdrawal,
  MAX_NAME,
  type Clear,
  type Envelope,
  type Place,
  type Withdrawal,
} from '../../history/envelope.js';
import { BrokerError } from '../../support/errors.js';
import { isRecord } from '../../support/records.js';

/** Where a stream or a server has put a message that was sent earlier. */
export interface Placing extends Withdrawal {
  readonly place: Place;
}

/** What a `history` frame may carry beside its messages. The first release reads none of it. */
export interface Changes {
  readonly clears?: readonly Clear[];
  /** The clears were made just now, so observers hear of them even if they take nothing. */
  readonly live?: boolean;
  readonly withdrawals?: readonly Withdrawal[];
  readonly places?: readonly Placing[];
  /** By topic and origin, the last message that the sender's backlog let go, with no payload. */
  readonly dropped?: readonly Envelope[];
}

/** What bridges send each other. `belfry` is the version of this format. */
export type Frame = { readonly belfry: 1 } & (
  | { readonly type: 'message'; readonly message: Envelope; readonly after?: number }
  | ({
      readonly type: 'history';
      readonly messages: readonly Envelope[];
      readonly to?: string;
    } & Changes)
  | {
      readonly type: 'hello';
      readonly from: string;
      /** Names this request for history, which brokers pass on to their other bridges, once. */
      readonly request?: string;
      /** On a request that is passed on, the sender's limits. An equal has nothing to add. */
      readonly keeps?: string;
    }
  | { readonly type: 'welcome'; readonly to: string }
);

export type FrameOf<Type extends Frame['type']> = Extract<Frame, { type: Type }>;

/** The messages in one frame. */
export const MAX_MESSAGES = 1_000_000;
/** The entries in each of a frame's other lists. */
export const MAX_CHANGES = 1000;

type Fields = Record<string, unknown>;

const isName = (value: unknown): boolean => typeof value === 'string' && value.length <= MAX_NAME;

const isPlacing = (value: unknown): boolean =>
  isWithdrawal(value) && isPlace((value as Partial<Placing>).place);

const LISTS: [name: string, most: number, isEntry: (value: unknown) => boolean][] = [
  ['messages', MAX_MESSAGES, isEnvelope],
  ['clears', MAX_CHANGES, isClear],
  ['withdrawals', MAX_CHANGES, isWithdrawal],
  ['places', MAX_CHANGES, isPlacing],
  ['dropped', MAX_CHANGES, isEnvelope],
];

/** Unlike `every`, `findIndex` sees a hole, and so stops at the first. */
const isList = (value: unknown, most: number): value is unknown[] =>
  Array.isArray(value) && value.length <= most && value.findIndex((each) => !isRecord(each)) < 0;

function isWellFormed(frame: Fields): boolean {
  const { type, message, after, messages, from, to, request } = frame;
  if (type === 'message') return isEnvelope(message) && Number.isSafeInteger(after ?? 0);
  if (type === 'hello') return isName(from) && isName(request ?? '');
  if (type === 'welcome') return isName(to);
  return (
    type === 'history' &&
    !!messages &&
    LISTS.every(([name, most]) => isList(frame[name] ?? [], most))
  );
}

/**
 * The frame in what a transport handed over, less its malformed entries, and what was wrong with
 * it. Payloads are not looked at.
 */
export function readFrame(data: unknown): { frame?: Frame; fault?: BrokerError } {
  const skip = (what: string, code: 'invalid-frame' | 'newer-version' = 'invalid-frame') => ({
    fault: new BrokerError(code, `Skipped ${what}.`, { cause: data }),
  });
  const fields = isRecord(data) ? data : {};
  const { belfry } = fields;
  if (typeof belfry === 'number' && belfry > 1) {
    return skip(`a frame of version ${belfry}: update Belfry`, 'newer-version');
  }
  if (belfry !== 1) return skip('something that is no Belfry frame');
  if (!isWellFormed(fields)) return skip('a frame that is malformed or over a limit');
  if (fields['type'] !== 'history') return { frame: data as Frame };

  const frame = { ...fields };
  let skipped = 0;
  for (const [name, , isEntry] of LISTS) {
    const given = (fields[name] ?? []) as unknown[];
    const entries = (frame[name] = given.filter(isEntry));
    skipped += given.length - entries.length;
  }
  return {
    frame: frame as unknown as Frame,
    ...(skipped > 0 && skip(`${skipped} of a frame's entries, as malformed`)),
  };
}
