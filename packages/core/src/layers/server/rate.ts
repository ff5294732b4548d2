/** How many publishes each sender has left. A second's worth may come at once. */
export class Rate {
  readonly #perSecond: number;
  /** By sender, when it will have its whole allowance again. Least lately used first. */
  readonly #fullAt = new Map<string | undefined, number>();

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** Takes one from a sender's allowance, if it has one. */
  take(sender: string | undefined): boolean {
    const cost = 1000 / this.#perSecond;
    const now = performance.now();
    const debt = Math.max((this.#fullAt.get(sender) ?? now) - now, 0);
    // Half a publish of slack, or rounding could refuse the last one.
    if (debt + cost / 2 > 1000) return false;
    this.#fullAt.delete(sender);
    for (const [each, fullAt] of this.#fullAt) {
      if (fullAt > now) break;
      this.#fullAt.delete(each);
    }
    this.#fullAt.set(sender, now + debt + cost);
    return true;
  }

  /** The ms in which an empty allowance grows by so many, up to a second's worth. */
  timeFor(count: number): number {
    return Math.ceil(Math.min(count / this.#perSecond, 1) * 1000);
  }
}
