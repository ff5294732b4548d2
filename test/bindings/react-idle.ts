import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { version } from 'react';
import { vi } from 'vitest';

const { setImmediate: realImmediate, setTimeout: realTimeout } = globalThis;
const holder = join(import.meta.dirname, version.startsWith('18.') ? '../react-18' : '../..');

/** The very scheduler that this React runs on. */
const scheduler = createRequire(realpathSync(join(holder, 'node_modules/react-dom/index.js')))(
  'scheduler',
);

/** Resolves when React has no task left, however long its tasks take. */
const queueIsEmpty = () =>
  new Promise((resolve) =>
    scheduler.unstable_scheduleCallback(scheduler.unstable_IdlePriority, () => void resolve(true)),
  );

/** Waits for React, and for what a commit sets off in a later task. It counts turns, not time. */
export async function reactIsIdle() {
  for (let turn = 0; turn < 4; turn++) {
    await queueIsEmpty();
    await new Promise((resolve) => (vi.isFakeTimers() ? realImmediate : realTimeout)(resolve));
  }
  await queueIsEmpty();
}
