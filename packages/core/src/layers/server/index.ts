export { serve, type Endpoint, type ServeOptions } from './serve.js';
export type { Grant } from './grant.js';
export type { ServeLimits } from './limits.js';
