import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.js';
import type { Options } from './fixtures.js';

export default defineConfig<object, Options>(base, {
  testDir: '.',
  outputDir: '../../test-results/apps',
  timeout: 180_000,
  expect: { timeout: 45_000 },
  projects: [
    { name: 'next', use: { app: 'next' }, testIgnore: 'nuxt.*' },
    { name: 'nuxt', use: { app: 'nuxt' }, testIgnore: 'next.*' },
  ],
});
