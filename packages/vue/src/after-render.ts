import { nextTick } from 'vue';

let tick: Promise<unknown> | undefined;
let jobs: (() => void)[] = [];

/** As `nextTick`, but with one promise reaction for all the jobs of a flush: a list has thousands. */
export function afterRender(job: () => void): void {
  if (tick !== nextTick()) {
    const [ownTick, ownJobs] = [(tick = nextTick()), (jobs = [] as typeof jobs)];
    const run = (): void => {
      if (tick === ownTick) tick = undefined;
      for (const each of ownJobs) each();
    };
    // Also after a render that threw, so that no publisher is left waiting.
    void ownTick.then(run, run);
  }
  jobs.push(job);
}
