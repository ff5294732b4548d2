// Runs the released commit's tests against today's packages. They come from git on every run, so
// nobody can edit them along with the code. Any arguments go to Vitest, to run only some.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { extractRelease } from '../support/released.js';
import { dropped } from './dropped.js';

const root = join(import.meta.dirname, '../..');
const folder = join(root, '.cache/released-tests');
/** Lists the dropped assertions that failed, as they should. */
const failedLog = join(folder, 'failed.log');

/** These test private modules and nothing else. */
const PRIVATE = ['layer/seen.test.ts', 'nats/subject.test.ts'];

/** The release's own Vitest configuration picks the tests. Only `@belfry/*` leads elsewhere. */
function prepare(): void {
  rmSync(folder, { recursive: true, force: true });
  extractRelease(folder, [
    'packages/*/src/*',
    'test',
    'scripts/source-aliases.ts',
    'vitest.config.ts',
    ...PRIVATE.map((file) => `:!packages/core/src/${file}`),
  ]);
  const write = (file: string, text: string): void => writeFileSync(join(folder, file), text);
  write('scripts/source-aliases.ts', "export * from '../../../scripts/source-aliases.js';");
  write('tsconfig.json', '{ "extends": "../../tsconfig.json", "include": ["**/*"] }');
  write('package.json', '{ "type": "module" }');
  write('failed.log', '');
  symlinkSync(join(root, 'test/react-18/node_modules'), join(folder, 'test/react-18/node_modules'));
}

/** The innermost statement that covers a line. */
function statementAt(source: ts.SourceFile, line: number): ts.Node | undefined {
  const lineOf = (position: number): number =>
    source.getLineAndCharacterOfPosition(position).line + 1;
  const search = (node: ts.Node): ts.Node | undefined =>
    lineOf(node.getStart(source)) <= line && line <= lineOf(node.end)
      ? (ts.forEachChild(node, search) ?? (ts.isExpressionStatement(node) ? node : undefined))
      : undefined;
  return search(source);
}

/** The assertion still runs, with its side effects and on its own lines, but may fail. */
function drop(at: string): void {
  const [file = '', line] = at.split(':');
  const path = join(folder, file);
  const code = readFileSync(path, 'utf8');
  const source = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  const statement = statementAt(source, Number(line));
  const text = statement?.getText(source) ?? '';
  if (!statement || !/^(await )?(expect|vi\.waitFor|until)\b/.test(text))
    throw new Error(`test/released/dropped.ts lists ${at}, where there is no assertion`);
  const log = `process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(failedLog)}, '${at}\\n')`;
  const [before, after] = [code.slice(0, statement.getStart(source)), code.slice(statement.end)];
  writeFileSync(path, `${before}try { ${text} } catch { ${log} }${after}`);
}

const vitest = (args: string[]): boolean =>
  spawnSync(join(root, 'node_modules/.bin/vitest'), ['run', ...args], {
    cwd: folder,
    stdio: 'inherit',
  }).status === 0;

function allDroppedStillFail(): boolean {
  const failed = readFileSync(failedLog, 'utf8').split('\n');
  const stale = dropped.filter(({ at }) => !failed.includes(at));
  for (const { at } of stale)
    console.error(`${at} did not fail. If it ran, remove it from test/released/dropped.ts.`);
  return !stale.length;
}

prepare();
for (const { at, reason } of dropped) {
  drop(at);
  console.log(`dropped: ${at}: ${reason}`);
}
const args = process.argv.slice(2);
const results = args.length
  ? [vitest(args)]
  : [vitest([]), vitest(['--mode=nats']), allDroppedStillFail()];
if (results.includes(false)) process.exitCode = 1;
