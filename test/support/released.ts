// The first release, taken from git, for tests that run it beside today's code.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

const RELEASE = '8afd7bfb4bf0c267411049d7fd5eb076545955ad';
const root = join(import.meta.dirname, '../..');

/** Typed as today's entries, which still accept every program written against the release. */
interface Entries {
  core: typeof import('@belfry/core');
  bridge: typeof import('@belfry/core/bridge');
  persist: typeof import('@belfry/core/persist');
  nats: typeof import('@belfry/core/nats');
  react: typeof import('@belfry/react');
  vue: typeof import('@belfry/vue');
}

const FILES: Record<keyof Entries, string> = {
  core: 'packages/core/src/index.ts',
  bridge: 'packages/core/src/bridge/index.ts',
  persist: 'packages/core/src/persist/index.ts',
  nats: 'packages/core/src/nats/index.ts',
  react: 'packages/react/src/index.ts',
  vue: 'packages/vue/src/index.ts',
};

/** Writes these paths of the released commit into a folder. */
export function extractRelease(folder: string, paths: string[]): void {
  try {
    execFileSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: root, stdio: 'pipe' });
  } catch (cause) {
    throw new Error(
      `This test needs the released commit ${RELEASE}, and git cannot find it. In a shallow clone, run \`git fetch --unshallow\`.`,
      { cause },
    );
  }
  const input = execFileSync('git', ['archive', RELEASE, '--', ...paths], {
    cwd: root,
    maxBuffer: Infinity,
  });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-xf', '-', '-C', folder], { input });
}

/** `@belfry/core` would resolve to today's core, so the released bindings get a path to their own. */
function pointAtReleasedCore(file: string): void {
  const code = readFileSync(file, 'utf8').replace(
    /'@belfry\/core(?:\/(internal))?'/g,
    (_, entry: string = 'index') => `'../../core/src/${entry}.js'`,
  );
  writeFileSync(file, code);
}

/** The folder that holds the release's `packages/`, extracted on first use. */
export function releasedFolder(): string {
  const cache = join(root, '.cache');
  const folder = join(cache, `source-${RELEASE}`);
  if (existsSync(folder)) return folder;

  // Test files run in parallel, so the folder appears whole or not at all.
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, 'draft-'));
  try {
    extractRelease(draft, ['packages/*/src/*', ':!*.test.*', ':!*.test-*']);
    for (const binding of ['react', 'vue']) {
      const source = join(draft, 'packages', binding, 'src');
      for (const file of readdirSync(source)) pointAtReleasedCore(join(source, file));
    }
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** The path of one of the release's entries. */
export const releasedFile = (entry: keyof Entries): string => join(releasedFolder(), FILES[entry]);

/** Loads one of the release's entries in Vitest. */
export const loadReleased = <Name extends keyof Entries>(entry: Name): Promise<Entries[Name]> =>
  import(/* @vite-ignore */ releasedFile(entry));

/** For esbuild's `alias`: lets a bundle import `released/core`, `released/bridge` and so on. */
export const releasedAliases = (): Record<string, string> =>
  Object.fromEntries(
    Object.entries(FILES).map(([entry, file]) => [
      `released/${entry}`,
      join(releasedFolder(), file),
    ]),
  );
