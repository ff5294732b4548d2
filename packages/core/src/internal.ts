// What the bindings adapt. This entry is no public promise: any release may change it.
export { NO_OPTIONS } from './options.js';
export type { Connection, Host } from './store/connection.js';
export { reselect, type AnyState, type Frame } from './store/fold.js';
export { checkHandler, Listener } from './store/listener.js';
export {
  checkProviderProps,
  createOwned,
  noProvider,
  type Owned,
  type ProviderProps,
} from './store/provide.js';
export { createPublish } from './store/publish.js';
export { Store } from './store/store.js';
export type {
  HookOptions,
  Publish,
  PublishTo,
  ReduceOptions,
  SelectOptions,
  State,
  StateOptions,
  Status,
  Switches,
} from './store/types.js';
export type { PatternList } from './topics/path.js';
export type { RegisteredTopics } from './topics/types.js';
