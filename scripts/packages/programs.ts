// Compiles and runs a user's programs against an install.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { copyPrograms, run, tool, versions, type Consumer } from './consumer.js';

export const PEERS = versions(
  'react',
  'react-dom',
  'vue',
  'jsdom',
  '@types/node',
  '@types/react',
  '@types/react-dom',
  '@nats-io/nats-core',
);

/** Not among the project's own dependencies, which every install from git has to fetch. */
export const JEST = [
  'jest@^30.5.2',
  '@jest/globals@^30.5.2',
  'jest-environment-jsdom@^30.5.2',
  'ts-jest@^29.4.15',
  // The last whose `module: commonjs` ignores `exports`, as most projects with ts-jest do.
  'typescript@~5.9.3',
  ...versions('@testing-library/dom', '@testing-library/react'),
];

export async function checkPrograms(consumer: Consumer): Promise<void> {
  const { cwd, rename } = consumer;
  const node = (...args: string[]): Promise<void> => run(cwd, process.execPath, ...args);
  const tsc = (args: string): Promise<void> =>
    run(cwd, tool('tsc'), ...`--strict --target es2022 --types node ${args}`.split(' '));

  copyPrograms(consumer, '.');
  await tsc('--module nodenext --declaration app.ts exports.ts require.cts');
  // That has checked every declaration file. These are about how they are found.
  await tsc('--module preserve --moduleResolution bundler --skipLibCheck --noEmit app.ts');
  await tsc('--module node16 --skipLibCheck --noEmit register.cts');
  await node('--import', './dom.mjs', 'app.js');
  await node('require.cjs');

  const inServerComponent = rename(`
    import { createBroker } from '@belfry/core';
    import { dehydrate } from '@belfry/core/hydration';
    dehydrate(createBroker());
  `);
  await node('--conditions=react-server', '--input-type=module', '--eval', inServerComponent);

  const contents = rename(`
    export * from '@belfry/core';
    export * from '@belfry/core/hydration';
    export * from '@belfry/core/persist';
  `);
  const outfile = join(cwd, 'bundled-core.js');
  await build({ stdin: { contents, resolveDir: cwd }, bundle: true, format: 'esm', outfile });
  await node('--import', './dom.mjs', 'two-copies.mjs');
}

export async function checkJest(consumer: Consumer): Promise<void> {
  const cwd = join(consumer.cwd, 'jest');
  const jest = (...args: string[]): Promise<void> =>
    run(cwd, join(consumer.cwd, 'node_modules/.bin/jest'), '--runInBand', '--no-cache', ...args);
  const compilerOptions = {
    module: 'commonjs',
    target: 'es2022',
    jsx: 'react-jsx',
    strict: true,
    esModuleInterop: true,
    skipLibCheck: true,
  };

  copyPrograms(consumer, 'jest');
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await jest('\\.js$');
  await jest('--preset=ts-jest', '\\.tsx$');
}
