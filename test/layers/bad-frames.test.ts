import { expect, test } from 'vitest';
import { runNode } from '../support/run-node.js';

test.each([
  'a damaged frame costs no good message',
  'a bad entry is reported, and costs none beside it',
  'a frame cannot multiply what its payloads may claim',
  'a sparse list of 200 million messages is refused',
])('in a 256 MB heap, %s', async (name) => {
  const printed = await runNode(
    `import { properties } from '../layers/bad-frames.js';
    await properties[${JSON.stringify(name)}]();
    console.log('held');`,
    ['--max-old-space-size=256'],
  );
  expect(printed).toBe('held');
});
