// Installs, builds and runs a copy of an example, so that a test may edit its files.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../support/free-port.js';
import { listAddresses, LOOPBACK } from './addresses.js';

export type App = 'next' | 'nuxt';

export const ROOT = join(import.meta.dirname, '../..');

/** As deep as the example, whose package.json finds the packages by a relative path. */
export const folderOf = (app: App) => join(ROOT, 'scratch-apps', app);

// What pnpm and Playwright set for their own children would mislead npm and the frameworks.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_(ENV|PATH|OPTIONS)|TEST)$/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
};

async function npm(app: App, ...args: string[]) {
  try {
    await promisify(execFile)('npm', args, { cwd: folderOf(app), env, maxBuffer: 2 ** 26 });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`npm ${args.join(' ')} failed in ${app}:\n${stdout}\n${stderr}`, {
      cause: error,
    });
  }
}

/** Lays the example's files anew, and installs the packages as they are built now. */
export async function install(app: App) {
  const [source, folder] = [join(ROOT, 'examples', app), folderOf(app)];
  const lockOf = (path: string) => readFileSync(join(path, 'package-lock.json'), 'utf8');
  const installed =
    existsSync(join(folder, 'node_modules/.package-lock.json')) &&
    lockOf(folder) === lockOf(source);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    if (name !== 'node_modules') rmSync(join(folder, name), { recursive: true });
  }
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: source });
  for (const file of files.toString().split('\0').filter(Boolean)) {
    cpSync(join(source, file), join(folder, file));
  }
  for (const stale of ['@belfry', '.cache']) {
    rmSync(join(folder, 'node_modules', stale), { recursive: true, force: true });
  }
  await npm(app, installed ? 'install' : 'ci', '--prefer-offline', '--no-audit', '--no-fund');
}

/** Next checks the types as it builds. */
export async function build(app: App) {
  if (app === 'nuxt') await npm(app, 'run', 'typecheck');
  await npm(app, 'run', 'build');
}

/** Adds files to the copy, for its development server. Returns a function that removes them. */
export function addFiles(app: App, files: Record<string, string>) {
  const paths = Object.entries(files).map(([name, text]) => {
    const path = join(folderOf(app), name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
  return () => paths.forEach((path) => rmSync(path));
}

/** Runs one of the example's scripts, and waits until it serves a page, on loopback alone. */
export async function run(app: App, script: 'start' | 'dev') {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn('npm', ['run', script], {
    cwd: folderOf(app),
    // `next dev` asks the registry for its latest version. This keeps the question on the machine.
    env: { ...env, PORT: `${port}`, npm_config_registry: url, npm_config_update_notifier: 'false' },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  async function stop() {
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGKILL');
    await exited;
  }
  for (const end = Date.now() + 300_000; Date.now() < end && child.exitCode === null;) {
    const response = await fetch(`${url}/products/hand`).catch(() => {});
    await response?.arrayBuffer();
    if (response?.ok) {
      if (process.platform !== 'linux') console.warn('Only Linux tells where a server listens.');
      else if ([...new Set(listAddresses(child.pid!))].join() !== LOOPBACK) {
        await stop();
        throw new Error(`npm run ${script} in ${app} does not listen on 127.0.0.1 alone`);
      }
      return { url, stop, output: () => output };
    }
    if (response?.status === 500) break;
    await setTimeout(250);
  }
  await stop();
  throw new Error(`npm run ${script} served no page in ${app}:\n${output}`);
}
