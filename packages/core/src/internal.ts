// What the bindings adapt. This entry is no public promise: any release may change it.
export { NO_OPTIONS } from './support/options.js';
export type { Connection, Host } from './state/connection.js';
export { reselect, type AnyState, type Frame } from './state/fold.js';
export { checkHandler, Listener } from './state/listener.js';
export {
  checkProviderProps,
  createOwned,
  noProvider,
  type Owned,
  type ProviderProps,
} from './state/provide.js';
export { createPublish } from './state/publish.js';
export { Store } from './state/store.js';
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
} from './state/types.js';
export type { PatternList } from './broker/topics/path.js';
export type { RegisteredTopics } from './broker/topics/types.js';
