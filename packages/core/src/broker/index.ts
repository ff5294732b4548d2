export { createBroker } from './broker.js';
export { watchConnection, type ConnectionState, type ConnectionStatus } from './connections.js';
export { pipe, type PipeOptions } from './pipe.js';
export type { MatchingTopics } from './topics/match.js';
export { escapeSegment } from './topics/path.js';
export type { Snapshot } from './backlog/snapshot.js';
export type {
  AnyTopics,
  Message,
  MessageOf,
  Pattern,
  Patterns,
  PayloadArguments,
  PayloadOf,
  Register,
  Topic,
} from './topics/types.js';
export type {
  Ackable,
  AckMode,
  Delivered,
  Handler,
  Broker,
  BrokerEvent,
  BrokerOptions,
  ClearOptions,
  DrainResult,
  Failure,
  FailureCode,
  NextOptions,
  Overflow,
  PublishAndWaitOptions,
  PublishOptions,
  Receipt,
  SubscribeOptions,
  Subscription,
  WaitOptions,
} from './types.js';
