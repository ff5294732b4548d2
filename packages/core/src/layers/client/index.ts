export type { Bridge } from '../bridge/bridge.js';
export { connect, type ConnectOptions } from './connect.js';
