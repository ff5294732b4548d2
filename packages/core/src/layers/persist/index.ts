export { persist, type Persistence, type PersistOptions } from './persist.js';
export type { PersistStorage } from './storage.js';
