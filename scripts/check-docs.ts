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
  exclude: [],
};

/** The folders that are compiled together. A page that augments `Register` is a program alone. */
const shared: string[] = [];
const programs = [shared];

for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(/^```(tsx?|vue)\n(.*?)^```/gms)];
  if (!blocks.length) continue;
  mkdirSync(join(scratch, page), { recursive: true });
  for (const { 1: extension, 2: code, index } of blocks) {
    const line = text.slice(0, index).split('\n').length;
    const name =
      /^(?:\/\/|<!--) ([\w.-]+\.(?:tsx?|vue))\b/.exec(code!)?.[1] ?? `line-${line}.${extension}`;
    writeFileSync(join(scratch, page, name), code!);
  }
  if (blocks.some(([block]) => /\bdeclare (module|global)\b/.test(block))) programs.push([page]);
  else shared.push(page);
}

for (const folders of programs) {
  const include = folders.map((folder) => `${folder}/*`);
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ ...CONFIG, include }));
  const { status } = spawnSync(join(root, 'node_modules/.bin/vue-tsc'), ['-p', '.'], {
    cwd: scratch,
    stdio: 'inherit',
  });
  console.log(`${status === 0 ? 'ok' : 'FAILED'}: ${folders.join(', ')}`);
  if (status !== 0) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
