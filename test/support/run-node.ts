import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { releasedAliases } from './released.js';

/** Runs a module in a Node process of its own, which must exit by itself. Returns what it printed. */
export async function runNode(contents: string, flags: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'belfry-'));
  const outfile = join(folder, 'main.mjs');
  try {
    await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      tsconfig: join(import.meta.dirname, '../../tsconfig.json'),
      alias: releasedAliases(),
      bundle: true,
      platform: 'node',
      format: 'esm',
      // The NATS client is CommonJS.
      banner: {
        js: 'const require = (await import("node:module")).createRequire(import.meta.url);',
      },
      outfile,
    });
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, outfile], {
      timeout: 50_000,
    });
    return stdout.trim();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
