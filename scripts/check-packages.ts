// Installs Belfry outside the checkout in each way that users can, and runs test/consumer there.
// The install from git gets the last commit, not the working tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'belfry-packages-'));
const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  devDependencies: Record<string, string>;
};
const OTHERS = [
  'react',
  'react-dom',
  'vue',
  'jsdom',
  '@types/node',
  '@types/react',
  '@types/react-dom',
  '@nats-io/nats-core',
].map((name) => `${name}@${devDependencies[name]}`);

function run(cwd: string, command: string, ...args: string[]): void {
  try {
    execFileSync(command, args, { cwd, stdio: 'pipe', maxBuffer: Infinity });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: Buffer | null; stderr: Buffer | null };
    throw new Error(
      `${command} ${args.join(' ')} failed:\n${stdout?.toString()}${stderr?.toString()}`,
      { cause: error },
    );
  }
}

const tool = (name: string): string => join(root, 'node_modules/.bin', name);

function pack(folder: string, name: string): string {
  const tarball = join(scratch, `${name}.tgz`);
  run(join(root, folder), 'pnpm', 'pack', '--out', tarball);
  run(root, tool('publint'), '--strict', tarball);
  // `require` loads these ES modules on Node 20.19+, which attw's CommonJS modes do not know of.
  run(root, tool('attw'), '--profile', 'esm-only', tarball);
  console.log(`ok: publint and attw on ${name}`);
  return tarball;
}

async function checkInstall(
  title: string,
  install: string[],
  rename = (code: string): string => code,
): Promise<void> {
  const cwd = join(scratch, title.replaceAll(' ', '-'));
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  for (const file of ['app.ts', 'exports.ts', 'require.cts', 'dom.mjs']) {
    writeFileSync(join(cwd, file), rename(readFileSync(join(root, 'test/consumer', file), 'utf8')));
  }
  run(cwd, install[0]!, ...install.slice(1), ...OTHERS);

  const strict = ['--strict', '--target', 'es2022', '--types', 'node'];
  run(
    cwd,
    tool('tsc'),
    ...strict,
    '--module',
    'preserve',
    '--moduleResolution',
    'bundler',
    '--noEmit',
    'app.ts',
  );
  run(
    cwd,
    tool('tsc'),
    ...strict,
    '--module',
    'nodenext',
    '--declaration',
    'app.ts',
    'exports.ts',
    'require.cts',
  );
  run(cwd, process.execPath, '--import', './dom.mjs', 'app.js');
  run(cwd, process.execPath, 'require.cjs');

  const core = rename("import { createBroker } from '@belfry/core'; createBroker();");
  run(cwd, process.execPath, '--conditions=react-server', '--input-type=module', '--eval', core);
  const filesOf = async (contents: string): Promise<string[]> => {
    const options = {
      stdin: { contents, resolveDir: cwd },
      absWorkingDir: cwd,
      bundle: true,
      write: false,
    };
    return Object.keys((await build({ ...options, metafile: true })).metafile.inputs);
  };
  const foreign = (await filesOf(core)).filter(
    (file) =>
      !/^<stdin>$|belfry\/(core\/dist|dist\/core)\/(?!layers|history|inspector|state)/.test(file),
  );
  assert.deepEqual(foreign, [], "core's main entry imports no other package, and no layer");
  const entry = (await filesOf(rename("export * from '@belfry/react'"))).find((file) =>
    /(react\/dist|dist\/react)\/index\.js$/.test(file),
  );
  assert.match(readFileSync(join(cwd, entry!), 'utf8'), /^'use client';/);
  console.log(`ok: ${title}`);
}

try {
  const tarballs = ['core', 'react', 'vue'].map((name) => pack(`packages/${name}`, name));
  pack('.', 'belfry');
  await checkInstall('tarballs with npm', ['npm', 'install', ...tarballs]);
  await checkInstall('tarballs with pnpm', ['pnpm', 'add', ...tarballs]);

  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
  const url = `git+${pathToFileURL(root).href}#${commit}`;
  const asOnePackage = (code: string): string =>
    code.replaceAll('@belfry/core', 'belfry').replaceAll('@belfry/', 'belfry/');
  await checkInstall('git with npm', ['npm', 'install', url], asOnePackage);
  await checkInstall(
    'git with pnpm',
    ['pnpm', 'add', `--allow-build=belfry@${url}`, url],
    asOnePackage,
  );
} finally {
  rmSync(scratch, { recursive: true });
}
