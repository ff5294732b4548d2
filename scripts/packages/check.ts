// Installs Belfry outside the checkout in each way that users can, and runs test/consumer there.
// The install from git gets the last commit, not the working tree. An argument, such as `git` or
// `tarballs with npm`, picks the installs whose names start with it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBundles } from './bundles.js';
import { root, run, tool, type Consumer } from './consumer.js';
import { checkWithoutBundler } from './no-bundler.js';
import { checkJest, checkPrograms, JEST, PEERS } from './programs.js';

const scratch = mkdtempSync(join(tmpdir(), 'belfry-packages-'));
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
const url = `git+${pathToFileURL(root).href}#${commit}`;
const NAMES = ['core', 'react', 'vue'];
const tarball = (name: string): string => join(scratch, `${name}.tgz`);
const tarballs = NAMES.map(tarball);

async function pack(folder: string, name: string): Promise<void> {
  await run(join(root, folder), 'pnpm', 'pack', '--out', tarball(name));
  await run(root, tool('publint'), '--strict', tarball(name));
  await run(root, tool('attw'), tarball(name));
  console.log(`ok: publint and attw on ${name}`);
}

/** Each install's command, and what is checked there besides its programs and bundles. */
const INSTALLS: Record<string, [string[], ...((consumer: Consumer) => Promise<void>)[]]> = {
  'tarballs with npm': [['npm', 'install', '--no-audit', ...tarballs], checkWithoutBundler],
  'tarballs with pnpm': [['pnpm', 'add', ...tarballs, ...JEST], checkJest],
  'git with npm': [['npm', 'install', '--no-audit', url]],
  'git with pnpm': [['pnpm', 'add', `--allow-build=belfry@${url}`, url, ...JEST], checkJest],
};

const asOnePackage = (code: string): string =>
  code.replaceAll('@belfry/core', 'belfry').replaceAll('@belfry/', 'belfry/');

async function checkInstalls(kind: 'tarballs' | 'git'): Promise<void> {
  for (const [title, [[command, ...args], ...checks]] of Object.entries(INSTALLS)) {
    if (!title.startsWith(kind) || !title.startsWith(process.argv[2] ?? '')) continue;
    const cwd = join(scratch, title.replaceAll(' ', '-'));
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
    // pnpm wants a decision on each install script, and Jest runs without these.
    writeFileSync(
      join(cwd, 'pnpm-workspace.yaml'),
      "allowBuilds:\n  unrs-resolver: false\n  '@parcel/watcher': false\n",
    );
    await run(cwd, command!, ...args, ...PEERS);
    const rename = kind === 'git' ? asOnePackage : String;
    for (const check of [checkPrograms, checkBundles, ...checks]) await check({ cwd, rename });
    console.log(`ok: ${title}`);
  }
}

async function checkTarballs(): Promise<void> {
  for (const name of NAMES) await pack(`packages/${name}`, name);
  await checkInstalls('tarballs');
  // Last, since packing the root builds every dist/ again.
  await pack('.', 'belfry');
}

const results = await Promise.allSettled([checkTarballs(), checkInstalls('git')]);
rmSync(scratch, { recursive: true });
for (const result of results) {
  if (result.status === 'fulfilled') continue;
  console.error(result.reason);
  process.exitCode = 1;
}
