// React throws "Maximum update depth exceeded" after 50 commits in a row that each leave an update
// behind, as an effect that sets state does. Messages that come microtask after microtask get
// there. So this counts rounds of rendering since the last quiet moment, and in a burst:
//
// - After every 16th round, one component commits a few more times with nothing new. That uses up
//   what effects have left behind, and React's count starts again.
// - In a flood, React is told through a plain state update, and picks the lane: at once in an event
//   or `flushSync`, and otherwise one render in its next task.
import { version } from 'react';

const SETTLE_EVERY = 16;
/** Each commit uses up one level of effects that set state. */
const SETTLE_COMMITS = 8;
/** Most tasks have one round. Not watching for the end of those spares them a timer. */
const WATCH_FROM = 8;

export const isReact18 = version.startsWith('18.');
/** React 18 renders lanes apart, so hooks can disagree for a commit in a flood. It waits longer. */
const FLOOD_FROM = isReact18 ? 1024 : 40;

let rounds = 0;
let roundOver = true;
let timer: ReturnType<typeof setTimeout> | undefined;
let settler: object | undefined;
let commitsLeft = 0;
let settling = false;

/** Whether a test drives React through `act`. */
export const underAct = (): boolean =>
  !!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT;

/** Unlike `queueMicrotask`, a promise is never replaced by fake timers. */
export const soon = (job: () => void): void => void Promise.resolve().then(job);

export function endBurst(): void {
  clearTimeout(timer);
  timer = settler = undefined;
  rounds = 0;
}

/** A hook has news. Returns whether that is part of a flood. */
export function noteChange(hook: object): boolean {
  if (roundOver) {
    roundOver = false;
    // A synchronous `act` leaves no update behind, so any number of those in a row are one round.
    if (underAct()) soon(() => (roundOver = true));
    if (++rounds >= WATCH_FROM) timer ??= setTimeout(endBurst);
    if (rounds % SETTLE_EVERY === 0) [settler, commitsLeft] = [hook, SETTLE_COMMITS];
  }
  // An async `act` keeps a plain update until it ends, and may be waiting for its ack.
  return rounds > FLOOD_FROM && !underAct();
}

/** A hook renders. Returns whether it is the one to settle the burst. */
export function noteRender(hook: object): boolean {
  roundOver ||= !underAct();
  if (hook !== settler) return false;
  settling = true;
  soon(() => (settling = false));
  return true;
}

/** A hook has committed. Returns whether it should commit once more. */
export function needsCommit(hook: object): boolean {
  if (hook !== settler) return false;
  if (!commitsLeft--) settler = undefined;
  return (settling = !!settler);
}

/** What effects publish while a burst settles would keep it going, so its render waits a microtask. */
export const isSettling = (): boolean => settling;
