import { createBroker } from '@belfry/core';
import { bridge } from '@belfry/core/bridge';
import { persist } from '@belfry/core/persist';
import { createBindings } from '@belfry/vue';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadReleased } from '../support/released.js';
import { play } from './model/play.js';
import { scenarios } from './model/scenario.js';

// For a longer search: MODEL_SEED=2 MODEL_RUNS=5000 pnpm test layers/model
const seed = Number(process.env['MODEL_SEED'] ?? 1);
const numRuns = Number(process.env['MODEL_RUNS'] ?? 200);

test('bridged and stored brokers agree once all is quiet', { timeout: 600_000 }, async () => {
  const library = { createBroker, bridge, persist, createBindings };
  await fc.assert(
    fc.asyncProperty(scenarios(), async (scenario) => {
      expect(await play(library, scenario)).toEqual([]);
    }),
    { seed, numRuns },
  );
});

test('the model finds the faults of the first release', { timeout: 600_000 }, async () => {
  const library = {
    ...(await loadReleased('core')),
    ...(await loadReleased('bridge')),
    ...(await loadReleased('persist')),
    ...(await loadReleased('vue')),
    released: true,
  };
  const kinds = new Set<string>();
  for (const scenario of fc.sample(scenarios(true), { seed: 1, numRuns: 40 })) {
    for (const [kind] of await play(library, scenario)) kinds.add(kind);
  }
  expect([...kinds]).toEqual(
    expect.arrayContaining([
      'content differs',
      'order differs',
      'before what its publisher had seen',
      'a reload differs',
      'lost',
    ]),
  );
});
