import { createBroker } from '@belfry/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { collectable } from '../../support/collectable.js';
import { loadReleased } from '../../support/released.js';
import type { Driver } from '../driver.js';
import { forgiveWarnings } from '../support.js';
import { programs, type Features } from './program.js';
import { run, type Subject } from './run.js';

// To look further: MODEL_RUNS=5000 MODEL_SEED=2 vitest run src/model.test
const seed = Number(process.env['MODEL_SEED'] ?? 1);
const numRuns = Number(process.env['MODEL_RUNS'] ?? 100);

const holds = (features: Features, subject: Subject) =>
  fc.asyncProperty(programs(features), (program) => {
    vi.clearAllTimers();
    return run(program, subject);
  });

/** Random programs against a model: on today's hooks, and on the first release's, which fail. */
export function describeModel(name: string, driver: Driver, releasedDriver: Driver) {
  const { hidings } = driver;
  beforeEach(() => void vi.useFakeTimers());
  // React in development takes a stack for every element, and Vitest makes those deep.
  Error.stackTraceLimit = 4;

  test(`${name}: hooks show what the model does, and leave nothing behind`, async () => {
    const { track, alive } = collectable();
    const brokers: object[] = [];
    const kinds: Features['kinds'] = ['latest', 'latest', 'field', 'reduce', 'reduce', 'nested'];
    const features = { kinds, equals: true, restores: true, removal: true, hidings };
    const keep = (broker: object) => void brokers.push(broker);
    await fc.assert(holds(features, { driver, createBroker, track, keep }), { seed, numRuns });
    expect([await alive(), brokers.length]).toEqual([0, numRuns]);
  }, 600_000);

  describe(`${name}: in the first release the model finds`, () => {
    const sound: Features = {
      kinds: ['latest', 'reduce'],
      equals: false,
      restores: false,
      removal: false,
      hidings,
    };
    async function check(features: Partial<Features>, runs: number) {
      const core = await loadReleased('core');
      const subject = { driver: releasedDriver, createBroker: core.createBroker };
      const options = { seed, numRuns: runs, endOnFailure: true };
      const { errorInstance } = await fc.check(holds({ ...sound, ...features }, subject), options);
      forgiveWarnings();
      return (errorInstance as Error | null)?.message;
    }

    test('no fault where it has none', async () => {
      expect(await check({}, numRuns / 5)).toBeUndefined();
    }, 600_000);

    test.each<[string, Partial<Features>]>([
      ['a select that reads props', { kinds: ['nested'] }],
      ['an equals that stops a reduce', { kinds: ['reduce'], equals: true }],
      ['a restore that loses what was folded', { kinds: ['reduce'], restores: true }],
      ['a restore that hides a live message', { kinds: ['latest'], restores: true }],
    ])('%s', async (_, features) => {
      expect(await check(features, 500)).toMatch(/step \d+/);
    });
  });
}
