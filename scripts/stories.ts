// Opens the React and the Vue stories together or, with `build`, builds both into storybook-static/.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const examples = join(import.meta.dirname, '../examples');
const manifest = createRequire(join(examples, 'package.json')).resolve('storybook/package.json');
const VUE_URL = 'http://127.0.0.1:6007';
const children: ChildProcess[] = [];

function storybook(args: string, vueUrl: string): ChildProcess {
  const child = spawn(
    process.execPath,
    [join(dirname(manifest), 'dist/bin/dispatcher.js'), ...args.split(' ')],
    {
      cwd: examples,
      env: { ...process.env, VUE_STORYBOOK_URL: vueUrl, STORYBOOK_DISABLE_TELEMETRY: '1' },
      stdio: 'inherit',
    },
  );
  child.on('exit', (code) => code && process.exit(code));
  children.push(child);
  return child;
}

process.on('exit', () => children.forEach((child) => child.kill()));
process.on('SIGTERM', () => process.exit());

if (process.argv[2] === 'build') {
  await once(storybook('build --quiet -c .storybook/react -o storybook-static', './vue'), 'exit');
  await once(storybook('build --quiet -c .storybook/vue -o storybook-static/vue', ''), 'exit');
} else {
  const dev = 'dev --host 127.0.0.1 --exact-port --no-version-updates';
  storybook(`${dev} -c .storybook/vue -p 6007 --no-open --quiet`, '');
  // The React one looks for the Vue one as it starts.
  while (!(await fetch(`${VUE_URL}/index.json`).catch(() => undefined))?.ok) await sleep(250);
  storybook(`${dev} -c .storybook/react -p 6006`, VUE_URL);
}
