// React throws "Maximum update depth exceeded" after 50 commits that each leave an update behind.
// It runs what an effect sets in a later task, so messages that come microtask after microtask get
// there. This counts commits since the last task, and holds renders back until the next one.

/** React's own task may come after ours, so twice this must stay well under 50. */
const MAX_ROUNDS = 16;
/** Most tasks have one commit. Not watching for the end of those spares them a timer. */
const WATCH_FROM = 4;

const held = new Set<() => void>();
let rounds = 0;
let counted = false;
let stopWatching: (() => void) | undefined;

/** Whether a test drives React through `act`. */
export const underAct = (): boolean =>
  !!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT;

/** Unlike `queueMicrotask`, a promise is never replaced by fake timers. */
export const soon = (job: () => void): void => void Promise.resolve().then(job);

function startOver(): void {
  stopWatching?.();
  stopWatching = undefined;
  rounds = 0;
  const renders = [...held];
  held.clear();
  for (const render of renders) render();
}

/** A channel works under fake timers and in background tabs. A timer works where there is none. */
function watchForTask(): () => void {
  const timer = setTimeout(startOver);
  const channel = typeof MessageChannel === 'function' ? new MessageChannel() : undefined;
  channel?.port1.addEventListener('message', startOver);
  channel?.port1.start();
  channel?.port2.postMessage(0);
  return () => {
    clearTimeout(timer);
    channel?.port1.close();
  };
}

/** Keeps a render for the next task if there were too many in this one. Returns whether it did. */
export function hold(render: () => void): boolean {
  if (!counted) {
    counted = true;
    if (++rounds >= WATCH_FROM) stopWatching ??= watchForTask();
    // A synchronous `act` leaves no update behind, so any number of those in a row are one round.
    if (underAct()) soon(() => (counted = false));
  }
  if (rounds <= MAX_ROUNDS) return false;
  held.add(render);
  return true;
}

/** A hook committed, so the next render is a new round. */
export function noteCommit(): void {
  counted &&= underAct();
}

/** Test runners go from test to test without a task, and each test must start from zero. */
export function noteMountOrUnmount(): void {
  if (rounds && !held.size && underAct()) startOver();
}
