/** `crypto.randomUUID` is missing on pages served over plain HTTP, and `crypto` in React Native. */
export function randomId(): string {
  const parts = new Uint32Array(3);
  const { crypto } = globalThis as Partial<typeof globalThis>;
  const random = crypto?.getRandomValues?.(parts) ?? parts.map(() => Math.random() * 2 ** 32);
  return Array.from(random, (part) => part.toString(36)).join('');
}
