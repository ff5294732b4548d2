const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));
const fraction = (root: number): number => ((root % 1) * 2 ** 32) | 0;

/** Tells the origins that a server can vouch for from a broker's own. */
export const isFingerprint = (origin: string): boolean => origin[0] === '~';

/**
 * `~` and the first 128 bits of a text's SHA-256, in hex. A publish needs it at once, and
 * `crypto.subtle` is async, and missing on pages served over plain HTTP.
 */
export function fingerprint(text: string): string {
  const primes: number[] = [];
  for (let n = 2; primes.length < 64; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  const bytes = [...new TextEncoder().encode(text), 0x80];
  const words = Array<number>(((bytes.length + 71) >> 6) * 16).fill(0);
  bytes.forEach((byte, n) => (words[n >> 2]! |= byte << (24 - (n % 4) * 8)));
  words[words.length - 1] = (bytes.length - 1) * 8;

  let hash = primes.slice(0, 8).map((prime) => fraction(Math.sqrt(prime)));
  while (words.length) {
    const w = words.splice(0, 16);
    let state = hash;
    primes.forEach((prime, n) => {
      const [x = 0, y = 0] = [w[n - 15], w[n - 2]];
      w[n] ??=
        (w[n - 16]! +
          w[n - 7]! +
          (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) +
          (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10))) |
        0;
      const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (c & (a ^ b)));
      const sum = h + choice + fraction(Math.cbrt(prime)) + w[n];
      state = [(sum + majority) | 0, a, b, c, (d + sum) | 0, e, f, g];
    });
    hash = hash.map((word, n) => (word + state[n]!) | 0);
  }
  const digits = hash.slice(0, 4).map((word) => (word >>> 0).toString(16).padStart(8, '0'));
  return `~${digits.join('')}`;
}
