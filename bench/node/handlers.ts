export type Handler = (amount: number) => void;

const sums = new Float64Array(8);

/** Eight different functions, so that no call site sees just one and inlines it, as no app's does. */
const KINDS: (() => Handler)[] = [
  () => (amount) => void (sums[0]! += amount),
  () => (amount) => void (sums[1]! += amount),
  () => (amount) => void (sums[2]! += amount),
  () => (amount) => void (sums[3]! += amount),
  () => (amount) => void (sums[4]! += amount),
  () => (amount) => void (sums[5]! += amount),
  () => (amount) => void (sums[6]! += amount),
  () => (amount) => void (sums[7]! += amount),
];

export const createHandler = (index: number): Handler => KINDS[index % KINDS.length]!();

/** What all handlers got since the last call. */
export function takeTotal(): number {
  const total = sums.reduce((a, b) => a + b);
  sums.fill(0);
  return total;
}
