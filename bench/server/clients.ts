// Many of one library's own clients, each with its own connection. Each must hear all, in order.
import {
  answerParent,
  median,
  steadyNow,
  TOPIC,
  type Library,
  type Round,
  type Tick,
} from './contract.js';

export interface Heard {
  /** When the last client had the last message. */
  readonly end: number;
  readonly delay: number;
  readonly cpu: number;
}

const fail = (error: unknown): never => {
  throw error;
};

const CLIENTS: Record<Library, (url: string, hear: (tick: Tick) => void) => Promise<void>> = {
  async belfry(url, hear) {
    const { createBroker } = await import('@belfry/core');
    const { connect } = await import('@belfry/core/client');
    const broker = createBroker<{ [TOPIC]: Tick }>();
    broker.subscribe(TOPIC, hear);
    await connect(broker, url, { topics: [TOPIC], onError: fail }).ready;
  },
  async 'socket.io'(url, hear) {
    const { io } = await import('socket.io-client');
    const socket = io(url, { transports: ['websocket'], forceNew: true }).on(TOPIC, hear);
    await new Promise<void>((resolve) => socket.once('connect', resolve));
  },
};

/** Besides a round: join so many more, do nothing for so many ms, or tell what was heard. */
export type Request = Round | { join: number } | { freeze: number } | 'heard';

const [library, port] = process.argv.slice(2) as [Library, string];
let count = 0;
let delays: number[] = [];
let expected = 0;
let finish: (end: number) => void;
let heard: Promise<Heard>;

function join(): Promise<void> {
  let next = 0;
  count++;
  return CLIENTS[library](`http://127.0.0.1:${port}`, ({ n, sent }) => {
    if (n !== next++) process.exit(1);
    const now = steadyNow();
    if (delays.push(now - sent) === expected) finish(now);
  });
}

answerParent('ready', (request: Request) => {
  if (request === 'heard') return heard;
  if ('join' in request) return Promise.all(Array.from({ length: request.join }, join));
  if ('freeze' in request) {
    setImmediate(() =>
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, request.freeze),
    );
    return 'frozen';
  }
  const before = process.cpuUsage();
  delays = [];
  expected = request.count * count;
  heard = new Promise<number>((resolve) => (finish = resolve)).then((end) => {
    const { user, system } = process.cpuUsage(before);
    return { end, cpu: user + system, delay: median(delays) };
  });
  return 'listening';
});
