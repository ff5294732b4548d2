export { bridge, type Bridge, type BridgeOptions } from './bridge.js';
export type { Frame } from './frame.js';
export { broadcastChannel } from './broadcast-channel.js';
export { messagePort } from './ports.js';
export type { Channel, Link, Transport } from './transport.js';
