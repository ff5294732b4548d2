/** A promise, and the function that resolves it. Node 20 has no `Promise.withResolvers`. */
export function createDeferred(): [promise: Promise<void>, resolve: () => void] {
  let resolve!: () => void;
  const promise = new Promise<void>((given) => (resolve = given));
  return [promise, resolve];
}
