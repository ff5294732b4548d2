// Type-checks the ts, tsx and vue code blocks of the READMEs and of docs/, each as a module of its
// own. A block that starts with a file name in a comment gets that name, so others can import it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
// Inside the checkout, so that its dependencies resolve.
const scratch = mkdtempSync(join(root, 'scratch-docs-'));
const CONFIG = {
  extends: join(root, 'tsconfig.source.json'),
  compilerOptions: { moduleDetection: 'force' },
  include: ['*'],
  exclude: [],
};

// Each page is a program of its own, since a block may augment `Register`.
for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(/^```(tsx?|vue)\n(.*?)^```/gms)];
  if (!blocks.length) continue;
  const folder = join(scratch, page);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(CONFIG));
  for (const { 1: extension, 2: code, index } of blocks) {
    const line = text.slice(0, index).split('\n').length;
    const name =
      /^(?:\/\/|<!--) ([\w.-]+\.(?:tsx?|vue))\b/.exec(code!)?.[1] ?? `line-${line}.${extension}`;
    writeFileSync(join(folder, name), code!);
  }
  const { status } = spawnSync(join(root, 'node_modules/.bin/vue-tsc'), ['-p', '.'], {
    cwd: folder,
    stdio: 'inherit',
  });
  console.log(`${status === 0 ? 'ok' : 'FAILED'}: ${page} (${blocks.length})`);
  if (status !== 0) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
