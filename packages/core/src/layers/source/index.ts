export { source, type Source, type SourceContext, type SourceOptions } from './source.js';
export type { SourceTopic } from './topic.js';
