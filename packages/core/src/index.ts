export { createBroker } from './broker/broker.js';
export { BrokerError, type BrokerErrorCode } from './support/errors.js';
export { pipe, type PipeOptions } from './broker/pipe.js';
export { escapeSegment } from './broker/topics/path.js';
export type { Snapshot } from './broker/backlog/snapshot.js';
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
} from './broker/topics/types.js';
export type {
  Ackable,
  AckMode,
  Delivered,
  Handler,
  Broker,
  BrokerEvent,
  BrokerOptions,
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
} from './broker/types.js';
