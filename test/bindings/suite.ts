import type { Driver } from './driver.js';
import { describeHooks } from './hooks.js';
import { describeServer } from './server.js';
import { describeState } from './state.js';
import { describeTiming } from './timing.js';

/** The behaviour that React and Vue share. */
export function describeBindings(name: string, driver: Driver) {
  for (const describePart of [describeState, describeTiming, describeHooks, describeServer]) {
    describePart(name, driver);
  }
}
