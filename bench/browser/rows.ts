/** A list whose rows each show a value of their own. */
export interface Rows {
  /** Both resolve when the DOM is up to date. */
  mount(container: HTMLElement): void | Promise<void>;
  setAll(value: number): void | Promise<void>;
  unmount(): void;
}

export type RowsByLibrary = Record<string, (topics: string[]) => Rows>;

const UPDATES = 5;

/** Mounts and updates a fresh list, and returns the ns per row of each. */
export async function timeRows(create: RowsByLibrary[string], count: number): Promise<number[]> {
  const rows = create(Array.from({ length: count }, (_, index) => `row/${index}`));
  // Off the page, so that layout, which is the same for all, stays out of the time.
  const container = document.createElement('div');
  const step = async (job: () => void | Promise<void>, value: number): Promise<number> => {
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    await job();
    // Work that a library put off to a microtask counts too.
    await Promise.resolve();
    const elapsed = performance.now() - start;
    if (container.textContent !== `${value}`.repeat(count)) throw new Error('A row is stale');
    return (elapsed * 1e6) / count;
  };

  const mount = await step(() => rows.mount(container), 0);
  let update = 0;
  for (let value = 1; value <= UPDATES; value++)
    update += await step(() => rows.setAll(value), value);
  rows.unmount();
  return [mount + update / UPDATES, mount, update / UPDATES];
}
