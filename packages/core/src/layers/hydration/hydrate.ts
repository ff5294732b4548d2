import type { Broker } from '../../broker/index.js';
import { normalize, seamOf, startOf } from '../../broker/seam.js';
import { misuse } from '../../support/misuse.js';
import type { Cursor } from '../protocol.js';
import { offerCursor } from '../served.js';
import { filledOf } from './filled.js';
import { readState, type DehydratedState } from './format.js';

/**
 * Gives a broker a page's data, as history. On each of its topics the state replaces what an earlier
 * state brought, and what was published stays. The same state again, or an older one, does nothing.
 */
export function hydrate<Topics>(broker: Broker<Topics>, state: DehydratedState): void;
export function hydrate(broker: Broker, state: DehydratedState): void {
  hydrateLive(broker, state);
  seamOf(broker).onStart = (start) => filledOf(start).inherit(filledOf(broker));
  // The server made this call too, so what has yet to hydrate must show the state.
  const start = startOf(broker);
  if (start && state.origin !== filledOf(broker).history.origin) hydrateLive(start, state);
}

/** As `hydrate`, but what hydration renders show stays as it is. */
export function hydrateLive(broker: Broker, state: DehydratedState): void {
  const filled = filledOf(broker);
  const envelopes = readState(state);
  const { history } = filled;
  const { seam } = history;
  // In one turn, so that nothing comes between the old messages' leaving and the new ones' coming.
  seam.inTurn(() => {
    const news = filled.news(state, envelopes);
    if (seam.state !== 'open') return;
    // A page with no message yet has a position too.
    if (news.size || state.time > filled.newest)
      offerCursor(seam, state.cursor as Cursor | undefined);
    filled.newest = Math.max(filled.newest, state.time);
    if (!news.size) return;
    const unkept = misuse && envelopes.find(({ topic }) => !seam.backlog.limitOf(topic));
    if (unkept) misuse?.unkeptState(seam, normalize(unkept.topic));
    filled.replace(news);
    history.merge(filled.incoming(news, envelopes), filled);
  });
}
