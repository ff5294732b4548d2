// A user's project outside the checkout, with Belfry installed and test/consumer copied in.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const root = join(import.meta.dirname, '../..');

/** A build with Vite sets `NODE_ENV` in this process, which the commands must not inherit. */
const env = { ...process.env, NODE_ENV: undefined };

export interface Consumer {
  readonly cwd: string;
  /** Spells the packages' names in some code as this install has them. */
  readonly rename: (code: string) => string;
}

/** Runs a command, and keeps what it prints unless it fails. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<void> {
  try {
    await promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity });
  } catch (error) {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, {
      cause: (error as { code?: unknown }).code,
    });
  }
}

export const tool = (name: string): string => join(root, 'node_modules/.bin', name);

/** These packages, at the versions that the project develops with. */
export function versions(...names: string[]): string[] {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
    devDependencies: Record<string, string>;
  };
  return names.map((name) => `${name}@${devDependencies[name]}`);
}

/** Copies the files of a folder of test/consumer into the project. */
export function copyPrograms({ cwd, rename }: Consumer, folder: string): void {
  const source = join(root, 'test/consumer', folder);
  mkdirSync(join(cwd, folder), { recursive: true });
  for (const file of readdirSync(source, { withFileTypes: true })) {
    if (!file.isFile() || file.name === 'tsconfig.json') continue;
    const code = readFileSync(join(source, file.name), 'utf8');
    writeFileSync(join(cwd, folder, file.name), rename(code));
  }
}
