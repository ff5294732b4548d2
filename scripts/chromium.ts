import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const onPath = (process.env['PATH'] ?? '')
  .split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find((path) => existsSync(path));
const executablePath = process.env['CHROMIUM'] ?? onPath;

/** The Chromium in `CHROMIUM`, or on the PATH, or else Playwright's own. */
export const launchOptions: LaunchOptions = {
  ...(executablePath && { executablePath }),
  args: ['--disable-quic'],
};
