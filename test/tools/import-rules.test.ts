// A rule with a mistyped path passes in silence, so each is tried on a file that breaks it.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const core = 'packages/core/src';

/** Lints these files under the project's configuration, and lists those that break a rule. */
function breaking(rule: string, files: [path: string, code: string][]) {
  const cwd = mkdtempSync(join(tmpdir(), 'belfry-lint-'));
  try {
    copyFileSync(join(root, '.oxlintrc.json'), join(cwd, '.oxlintrc.json'));
    for (const [path, code] of files) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), code);
    }
    const { stdout } = spawnSync(join(root, 'node_modules/.bin/oxlint'), ['--format=json'], {
      cwd,
      encoding: 'utf8',
    });
    const found: { code: string; filename: string }[] = JSON.parse(stdout).diagnostics;
    return files.filter(([path]) =>
      found.some(({ code, filename }) => code.includes(rule) && filename === path),
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const importers = (imports: Record<string, string[]>) =>
  Object.entries(imports).flatMap(([folder, targets]) =>
    targets.map((target, n): [string, string] => [
      `${folder}/file-${n}.ts`,
      `import type { A } from '${target}'; export type B = A;`,
    ]),
  );

test('an import that points the wrong way, or past the seam, is refused', () => {
  const files = importers({
    [core]: ['./broker/types.js'],
    [`${core}/support`]: ['../broker/index.js', '../history/history.js', '@belfry/core'],
    [`${core}/broker/delivery`]: ['../../history/history.js', '../../state/store.js'],
    [`${core}/history`]: ['../broker/backlog/ring.js', '../layers/policy.js'],
    [`${core}/state`]: ['../broker/types.js', '../layers/bridge/index.js', '@belfry/react'],
    [`${core}/layers/nats`]: ['../../broker/topics/path.js', '../../state/store.js'],
    [`${core}/inspector`]: ['../broker/broker.js', '../internal.js'],
    'packages/react/src': ['../../core/src/broker/seam.js', '@belfry/vue'],
    'examples/demo': ['@belfry/core/internal', '../../packages/core/src/index.js'],
  });
  expect(breaking('no-restricted-imports', files)).toEqual(files);
});

test('an import that points the right way is not', () => {
  const files = importers({
    [`${core}/broker/delivery`]: ['../topics/path.js', '../../support/list.js'],
    [`${core}/state`]: ['../broker/seam.js', '../broker/index.js'],
    [`${core}/layers/nats`]: ['../../history/history.js', '../bridge/transport.js'],
    'packages/react/src': ['@belfry/core/internal', './bindings.js'],
  });
  expect(breaking('no-restricted-imports', files)).toEqual([]);
});

test('a circle is refused, even one of types alone', () => {
  const files: [string, string][] = [
    [`${core}/broker/a.ts`, "import type { B } from './b.js'; export type A = B[];"],
    [`${core}/broker/b.ts`, "import type { A } from './a.js'; export interface B { a: A }"],
  ];
  expect(breaking('no-cycle', files)).toEqual(files);
});
