import { nextTick } from 'vue';

/** The flush that is waited for, and its jobs. */
let waiting: [tick: Promise<unknown>, jobs: (() => void)[]] | undefined;

/** As `nextTick`, but with one promise reaction for all the jobs of a flush: a list has thousands. */
export function afterRender(job: () => void): void {
  const tick = nextTick();
  if (waiting?.[0] === tick) return void waiting[1].push(job);
  const own: typeof waiting = [tick, [job]];
  waiting = own;
  const run = (): void => {
    if (waiting === own) waiting = undefined;
    for (const each of own[1]) each();
  };
  // Also after a render that threw, so that no publisher is left waiting.
  void tick.then(run, run);
}
