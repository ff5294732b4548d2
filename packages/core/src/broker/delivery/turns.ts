/** Levels of republishing, and messages queued in one go, that count as a loop. */
const MAX_DEPTH = 10_000;
const MAX_QUEUED = 1_000_000;

/** Gives the one order: whatever user code asks for during a turn waits for that turn's end. */
export class Turns {
  /** A turn is under way. Whoever sets this calls `end()`. */
  busy = false;
  /** A loop was cut short in this go. */
  looped = false;
  #jobs: (() => void)[] = [];
  #depth = 0;
  #queued = 0;

  /** Runs a job now, within the turn under way or in one of its own. */
  now(job: () => void): void {
    if (this.busy) return job();
    this.busy = true;
    try {
      job();
    } finally {
      this.end();
    }
  }

  /** Runs a job once everything before it has had its turn. */
  later(job: () => void): void {
    if (this.busy) this.#jobs.push(job);
    else this.now(job);
  }

  /** Counts a message that has to wait for its turn, and says whether it is one too many. */
  looping(): boolean {
    return this.busy && (this.#depth >= MAX_DEPTH || ++this.#queued > MAX_QUEUED);
  }

  /** Ends the turn, and runs the jobs that it left behind. */
  end(): void {
    if (this.#jobs.length) this.#catchUp();
    this.busy = false;
  }

  #catchUp(): void {
    try {
      for (let jobs = this.#jobs; jobs.length; jobs = this.#jobs) {
        this.#jobs = [];
        this.#depth++;
        for (const job of jobs) job();
      }
    } finally {
      this.#depth = this.#queued = 0;
      this.busy = this.looped = false;
    }
  }
}
