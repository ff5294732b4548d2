/** An assertion of the release's tests that expects a result which has since been corrected. */
export interface Dropped {
  /** The file and line in the released commit, as a failure prints them. */
  readonly at: `${string}:${number}`;
  /** What it expects, and why that is wrong. */
  readonly reason: string;
}

/** Each entry drops one statement. The rest of its test still runs. */
export const dropped: Dropped[] = [
  {
    at: 'packages/core/src/bridge/bridge.test.ts:182',
    reason: 'It expects a Vue proxy not to arrive. It arrives now, as plain data.',
  },
  {
    at: 'packages/core/src/bridge/bridge.test.ts:184',
    reason: 'It expects a Vue proxy to be reported as unserializable. Only the function is.',
  },
];
