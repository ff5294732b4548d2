/** How many publishes each sender has left. A second's worth may come at once. */
export class Rate {
  readonly #perSecond: number;
  /** By sender, when it will have its whole allowance again. Least lately used first. */
  readonly #fullAt = new Map<string | undefined, number>();

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** Takes up to so many from a sender's allowance, and returns how many that was. */
  take(sender: string | undefined, wanted: number): number {
    const perMs = this.#perSecond / 1000;
    if (perMs === Infinity) return wanted;
    const now = performance.now();
    const debt = Math.max((this.#fullAt.get(sender) ?? now) - now, 0);
    const taken = Math.min(wanted, Math.max(Math.floor(this.#perSecond - debt * perMs), 0));
    this.#fullAt.delete(sender);
    for (const [each, fullAt] of this.#fullAt) {
      if (fullAt > now) break;
      this.#fullAt.delete(each);
    }
    this.#fullAt.set(sender, now + debt + taken / perMs);
    return taken;
  }

  /** The ms in which an empty allowance grows by so many, up to a second's worth. */
  timeFor(count: number): number {
    return Math.ceil(Math.min(count / this.#perSecond, 1) * 1000);
  }
}
