// Checks what a user's bundler makes of an install.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { build as buildWithVite, type Rolldown } from 'vite';
import type { Consumer } from './consumer.js';

/** Words of core's warnings, of each layer's, and of a list of options. */
const WARNINGS = [
  'has no option',
  'is a wildcard only',
  'stores nothing of',
  'dehydrate found nothing',
  'keeps no backlog of it',
  'returned a function',
  'headers fetch linger',
];

export async function checkBundles({ cwd, rename }: Consumer): Promise<void> {
  const bundle = (contents: string, mode = 'production') =>
    build({
      stdin: { contents: rename(contents), resolveDir: cwd },
      absWorkingDir: cwd,
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      external: ['react', 'vue'],
      format: 'esm',
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
    });
  const filesOf = async (contents: string): Promise<string[]> =>
    Object.keys((await bundle(contents)).metafile.inputs).filter((file) => file !== '<stdin>');

  for (const code of ["export * from '@belfry/core'", "require('@belfry/core')"]) {
    const foreign = (await filesOf(code)).filter(
      (file) => !/belfry\/(core\/dist|dist\/core)\/(index\.js|broker\/|support\/)/.test(file),
    );
    assert.deepEqual(foreign, [], `${code} takes no other package, no layer and no CommonJS`);
  }

  const entry = (await filesOf("export * from '@belfry/react'")).find((file) =>
    /(react\/dist|dist\/react)\/index\.js$/.test(file),
  );
  assert.match(readFileSync(join(cwd, entry!), 'utf8'), /^'use client';/);

  const app = `
    import { createBroker } from '@belfry/core';
    import { bridge } from '@belfry/core/bridge';
    import { connect } from '@belfry/core/client';
    import { dehydrate, hydrate } from '@belfry/core/hydration';
    import { persist } from '@belfry/core/persist';
    import { source } from '@belfry/core/source';
    import { createBindings as forReact } from '@belfry/react';
    import { createBindings as forVue } from '@belfry/vue';
    console.log(createBroker, bridge, connect, dehydrate, hydrate, persist, source, forReact, forVue);
  `;
  const warningsIn = (code: string): string[] => WARNINGS.filter((text) => code.includes(text));
  assert.deepEqual(warningsIn((await bundle(app, 'development')).outputFiles[0]!.text), WARNINGS);
  assert.deepEqual(warningsIn((await bundle(app)).outputFiles[0]!.text), [], 'with esbuild');

  const input = join(cwd, 'vite-app.js');
  writeFileSync(input, rename(app));
  const { output } = (await buildWithVite({
    root: cwd,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, external: ['react', 'vue'] } },
  })) as Rolldown.RolldownOutput;
  assert.deepEqual(warningsIn(output[0].code), [], 'with Vite');
}
