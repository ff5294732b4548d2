import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

/** Points Vite at the packages' source, so that tests and examples never run a stale build. */
export const sourceAliases: Alias[] = [
  { find: '@belfry/core/internal', replacement: `${packages}/core/src/internal.ts` },
  { find: '@belfry/core/inspector', replacement: `${packages}/core/src/inspector/index.ts` },
  { find: /^@belfry\/core\/(.+)$/, replacement: `${packages}/core/src/layers/$1/index.ts` },
  { find: /^@belfry\/(core|react|vue)$/, replacement: `${packages}/$1/src/index.ts` },
];
