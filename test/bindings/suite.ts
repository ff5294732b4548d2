import type { Driver } from './driver.js';
import { describeBacklog } from './backlog.js';
import { describeConnection } from './connection.js';
import { describeEdges } from './edges.js';
import { describeFold } from './fold.js';
import { describeHooks } from './hooks.js';
import { describeLifecycle } from './lifecycle.js';
import { describeMerge } from './merge.js';
import { describeRemoval } from './removal.js';
import { describeSelect } from './select.js';
import { describeServer } from './server.js';
import { describeSetup } from './setup.js';
import { describeState } from './state.js';
import { describeTiming } from './timing.js';

const PARTS = [
  describeState,
  describeSelect,
  describeFold,
  describeEdges,
  describeBacklog,
  describeTiming,
  describeHooks,
  describeLifecycle,
  describeMerge,
  describeRemoval,
  describeConnection,
  describeSetup,
  describeServer,
];

/** The behaviour that React and Vue share. */
export function describeBindings(name: string, driver: Driver) {
  for (const describePart of PARTS) describePart(name, driver);
}
