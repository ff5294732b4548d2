/** How fast two clocks are taken to drift apart at most: 500 parts in a million. */
const DRIFT = 0.0005;

/** Reads the server's clock, so that this machine's has no say in a message's age. */
export class ServerClock {
  /** The server's time in ms, at a moment of the steady clock. */
  #time = 0;
  #moment = 0;

  /** The server has just told its time. */
  set(time: number): void {
    this.#time = time;
    this.#moment = performance.now();
  }

  /** How many ms ago the server's clock showed this time. */
  since(time: number): number {
    // The reading runs a little slow, and each fresh message pulls it up again.
    const age = this.#time + (performance.now() - this.#moment) * (1 - DRIFT) - time;
    if (age < 0) this.set(time);
    return Math.max(age, 0);
  }
}
