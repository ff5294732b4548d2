// Builds each package's dist/, and the root dist/ that an install from git gets.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addCommonJs } from './commonjs.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const out = mkdtempSync(join(tmpdir(), 'belfry-build-'));
const core = JSON.parse(readFileSync('packages/core/package.json', 'utf8')) as {
  exports: Record<string, { import: string } | undefined>;
};

/** Where a binding in the root package finds one of core's entries. */
function coreFile(entry: string): string {
  if (!core.exports[entry]) throw new Error(`@belfry/core does not export ${entry}`);
  return core.exports[entry].import.replace('./dist/', '../core/');
}

/** In the root package core is no dependency, but the folder next door. */
function pointAtSibling(file: string): void {
  const code = readFileSync(file, 'utf8').replace(
    /(from |import\()(['"])@belfry\/core(\/\w+)?\2/g,
    (_, before: string, __, entry: string = '') => `${before}'${coreFile(`.${entry}`)}'`,
  );
  writeFileSync(file, code);
}

try {
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', out], {
    stdio: 'inherit',
  });
  rmSync('dist', { recursive: true, force: true });
  for (const name of ['core', 'react', 'vue']) {
    const [built, dist] = [join(out, name, 'src'), `packages/${name}/dist`];
    rmSync(dist, { recursive: true, force: true });
    cpSync(built, dist, { recursive: true });
    await addCommonJs(dist);
    cpSync(built, `dist/${name}`, { recursive: true });
    if (name !== 'core')
      for (const file of readdirSync(`dist/${name}`)) pointAtSibling(`dist/${name}/${file}`);
  }
  await addCommonJs('dist');
} finally {
  rmSync(out, { recursive: true });
}
