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
let count = 0;

for (const page of pages) {
  const folder = join(scratch, page);
  const text = readFileSync(join(root, page), 'utf8');
  mkdirSync(folder, { recursive: true });
  for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?|vue)\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    const name =
      /^(?:\/\/|<!--) ([\w.-]+\.(?:tsx?|vue))\b/.exec(code!)?.[1] ?? `line-${line}.${extension}`;
    writeFileSync(join(folder, name), code!);
    count++;
  }
}

const config = {
  extends: '../tsconfig.source.json',
  compilerOptions: { moduleDetection: 'force' },
  include: ['**/*'],
  exclude: [],
};
writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
const { status } = spawnSync(join(root, 'node_modules/.bin/vue-tsc'), ['-p', '.'], {
  cwd: scratch,
  stdio: 'inherit',
});
rmSync(scratch, { recursive: true });
console.log(`${count} code blocks in ${pages.length} pages: ${status === 0 ? 'ok' : 'failed'}`);
process.exitCode = status ?? 1;
