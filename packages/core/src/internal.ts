// What the bindings adapt. This entry is no public promise: any release may change it.
export {
  keepStart,
  keepStartIfAsked,
  startOf,
  LOCAL,
  onConnectionChange,
  readConnection,
  type PatternList,
  type RegisteredTopics,
} from './broker/seam.js';
export { same, type Attachment, type Host } from './state/attachment.js';
export { checkHandler, Listener } from './state/listener.js';
export {
  checkProviderProps,
  noProvider,
  Provision,
  type ProviderProps,
  type Setup,
} from './state/provide.js';
export { createPublish } from './state/publish.js';
export { isSelective } from './state/selection.js';
export { findServerView, viewOn } from './state/server-view.js';
export { Store, type AnyState, type View } from './state/store.js';
export { page } from './state/throttle.js';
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
export { misuse } from './support/misuse.js';
export { NO_OPTIONS } from './support/options.js';
export { hydrateLive } from './layers/hydration/hydrate.js';
export { createOverlay, type Overlay } from './layers/hydration/overlay.js';
