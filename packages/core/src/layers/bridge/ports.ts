import { invalid } from '../../support/errors.js';
import { layerError } from '../errors.js';
import { createDeferred } from '../../support/deferred.js';
import { check, name as nonEmpty } from '../../support/options.js';
import { deadline } from '../../support/timers.js';
import type { Frame } from './frame.js';
import type { Link, Transport } from './transport.js';

/** How long `ready` waits for the other end of a port: a worker may be slow to start. */
const PORT_PATIENCE = 2000;

/** A `MessagePort`, a `Worker` or a worker's `self`, in a browser or in Node. */
export type Port = { postMessage(message: unknown): void; start?(): void } & (
  | {
      addEventListener(type: string, listener: (event: object) => void): void;
      removeEventListener(type: string, listener: (event: object) => void): void;
    }
  | {
      on(type: string, listener: (data: unknown) => void): unknown;
      off(type: string, listener: (data: unknown) => void): unknown;
    }
);

function on(port: Port, type: string, listener: (data: unknown) => void): () => void {
  if ('on' in port) {
    port.on(type, listener);
    return () => port.off(type, listener);
  }
  const onEvent = (event: object): void => listener((event as MessageEvent).data);
  port.addEventListener(type, onEvent);
  return () => port.removeEventListener(type, onEvent);
}

function attach(port: Port, receive: Link['receive'], report: Link['report']): () => void {
  const stops = [
    on(port, 'message', receive),
    on(port, 'messageerror', (cause) =>
      report(layerError('invalid-frame', 'Skipped a frame that could not be read', { cause })),
    ),
  ];
  port.start?.();
  return () => stops.forEach((stop) => stop());
}

/** Reaches every tab, frame and worker of this origin, or thread of this process, by a name. */
export function broadcastChannel(name: string): Transport {
  check('channel name', name, nonEmpty);
  return {
    open({ receive, report }) {
      const channel = new BroadcastChannel(name);
      attach(channel, receive, report);
      return { send: (frame) => channel.postMessage(frame), close: () => channel.close() };
    },
  };
}

/** Reaches the other end of a port or a worker. Closing the bridge leaves the port itself open. */
export function messagePort(port: Port): Transport {
  if (typeof port?.postMessage !== 'function') invalid('port', port, 'a MessagePort or a Worker');
  return {
    open({ receive, report }) {
      const [ready, markReady] = createDeferred();
      const cancel = deadline(PORT_PATIENCE, undefined, markReady);
      void ready.then(cancel);
      const detach = attach(
        port,
        (frame) => {
          receive(frame);
          // A newcomer's history comes before its hello, and a peer's before its welcome.
          const type = (frame as Frame | undefined)?.type;
          if (type === 'hello' || type === 'welcome') markReady();
        },
        report,
      );
      return {
        ready,
        send: (frame) => port.postMessage(frame),
        close() {
          detach();
          cancel();
        },
      };
    },
  };
}
