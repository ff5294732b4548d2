// Builds each package's dist/, and the root dist/ that an install from git gets.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const out = mkdtempSync(join(tmpdir(), 'belfry-build-'));

function replaceFolder(target: string, source: string): void {
  rmSync(target, { recursive: true, force: true });
  cpSync(source, target, { recursive: true });
}

/** Where a binding in the root package finds one of core's entries. */
function coreFile(entry: string): string {
  const { exports } = JSON.parse(readFileSync('packages/core/package.json', 'utf8')) as {
    exports: Record<string, { default: string } | undefined>;
  };
  if (!exports[entry]) throw new Error(`@belfry/core does not export ${entry}`);
  return exports[entry].default.replace('./dist/', '../core/');
}

/** In the root package core is no dependency, but the folder next door. */
function pointAtSibling(file: string): void {
  const code = readFileSync(file, 'utf8').replace(
    /(from |import\()(['"])@belfry\/core(\/\w+)?\2/g,
    (_, before: string, __, entry = '') => `${before}'${coreFile(`.${entry}`)}'`,
  );
  writeFileSync(file, code);
}

try {
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', out], {
    stdio: 'inherit',
  });
  for (const name of ['core', 'react', 'vue']) {
    replaceFolder(`packages/${name}/dist`, join(out, name, 'src'));
    replaceFolder(`dist/${name}`, join(out, name, 'src'));
    if (name !== 'core')
      for (const file of readdirSync(`dist/${name}`)) pointAtSibling(`dist/${name}/${file}`);
  }
} finally {
  rmSync(out, { recursive: true });
}
