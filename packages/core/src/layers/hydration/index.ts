export { dehydrate } from './dehydrate.js';
export type { DehydratedState } from './format.js';
export { hydrate } from './hydrate.js';
