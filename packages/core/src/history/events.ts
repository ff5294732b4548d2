import type { Message } from '../broker/index.js';
import type { Clear, Withdrawal } from './envelope.js';

/** What a layer hears from its broker's history. `from` is the layer that brought it, if one did. */
export type HistoryEvent = { readonly from?: object | undefined } & (
  | {
      /** Once for each live message with no `to`, before any subscriber has it. */
      readonly type: 'live';
      readonly message: Message;
    }
  | {
      /** History that is new here, oldest first, whether or not it found room. */
      readonly type: 'history';
      readonly messages: readonly Message[];
    }
  | {
      /** Messages that were here before have got their places. */
      readonly type: 'placed';
      readonly messages: readonly Message[];
    }
  | {
      /**
       * A message has left the backlog, for any reason. It comes in the middle of the change, so a
       * listener only takes note.
       */
      readonly type: 'dropped';
      readonly message: Message;
    }
  | { readonly type: 'withdrawn'; readonly withdrawals: readonly Withdrawal[] }
  | { readonly type: 'cleared'; readonly clears: readonly Clear[]; readonly live: boolean }
);

export type HistoryListener = (event: HistoryEvent) => void;
