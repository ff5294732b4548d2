import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.js';

const react18: Alias[] = ['react', 'react-dom', '@testing-library/react'].map((name) => ({
  find: new RegExp(`^${name}(?=/|$)`),
  replacement: realpathSync(
    fileURLToPath(new URL(`test/react-18/node_modules/${name}`, import.meta.url)),
  ),
}));

const project = (
  test: NonNullable<TestProjectInlineConfiguration['test']>,
  aliases: Alias[] = [],
): TestProjectInlineConfiguration => ({
  resolve: { alias: [...sourceAliases, ...aliases] },
  test: { restoreMocks: true, unstubGlobals: true, testTimeout: 60_000, ...test },
});

const react = { include: ['packages/react/src/**/*.test.tsx'], environment: 'jsdom' };
const nats = '{packages/core/src,test}/**/*.nats.test.ts';

export default defineConfig({
  test: {
    // The NATS tests need a server, so they run apart: `pnpm test:nats`.
    projects: process.argv.includes('--mode=nats')
      ? [project({ name: 'nats', include: [nats] })]
      : [
          project({
            name: 'core',
            include: [
              'packages/core/src/**/*.test.ts',
              'test/{layers,server,support,tools}/**/*.test.ts',
            ],
            exclude: [nats, '**/node_modules'],
            typecheck: {
              enabled: true,
              include: ['packages/*/src/**/*.test-d.{ts,tsx}'],
              tsconfig: 'test/tsconfig.types.json',
            },
          }),
          project({
            ...react,
            name: 'react-19',
            include: [...react.include, 'packages/react/src/**/*.test-19.tsx'],
            env: { REACT_MAJOR: '19' },
          }),
          project({ ...react, name: 'react-18', env: { REACT_MAJOR: '18' } }, react18),
          project({
            name: 'vue',
            include: ['packages/vue/src/**/*.test.ts'],
            environment: 'jsdom',
          }),
        ],
  },
});
