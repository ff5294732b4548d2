import type { Message } from '../../broker/index.js';
import type { Path } from '../../broker/seam.js';
import type { BrokerError } from '../../support/errors.js';
import { encode, MAX_TEXT } from '../encoding.js';
import { layerError } from '../errors.js';
import { isPlainJson } from '../plain-json.js';
import type { Frames } from '../protocol.js';

/** A message that has its place in what clients hear. */
export interface Item {
  readonly message: Message;
  readonly path: Path;
  /** All of its frame but the payload. */
  readonly head: Frames['message'];
  /** It came live, and not as history. */
  readonly live: boolean;
  /** Its frame's data, made once for all clients. Empty if the payload cannot be encoded. */
  data?: string;
  /** Its size, for as long as it is among the recent. */
  weight?: number | undefined;
}

/** A clear made everywhere. */
export interface ClearItem {
  readonly frame: Frames['clear'];
  readonly arrived: number;
}

// JSON has no raw line break, so no text of a user's can end an event or begin one.
export const writeEvent = <Type extends keyof Frames>(type: Type, frame: Frames[Type]): string =>
  `event: ${type}\ndata: ${JSON.stringify(frame)}\n\n`;

function writePayload(payload: unknown): string {
  const json = isPlainJson(payload) && JSON.stringify(payload);
  return json && json.length <= MAX_TEXT ? `"json":${json}` : `"payload":${encode(payload)}`;
}

export function writeItem(
  item: Item,
  type: 'message' | 'history',
  report: (error: BrokerError) => void,
): string {
  const { topic, payload } = item.message;
  try {
    item.data ??= `data: ${JSON.stringify(item.head).slice(0, -1)},${writePayload(payload)}}\n\n`;
  } catch (cause) {
    item.data = '';
    report(layerError('unserializable', 'A payload could not be served', { topic, cause }));
  }
  return item.data && type !== 'message' ? `event: ${type}\n${item.data}` : item.data;
}
