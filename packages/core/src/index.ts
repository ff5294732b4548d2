export * from './broker/index.js';
export { BrokerError, type BrokerErrorCode } from './support/errors.js';
