import { invalid } from '../../support/errors.js';
import { layerError } from '../errors.js';
import { createDeferred } from '../../support/deferred.js';
import { deadline, type Cancel } from '../../support/timers.js';
import type { Frame } from './frame.js';
import { hostOf } from './host.js';
import type { Channel, Link, Transport } from './transport.js';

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

function on(port: Port, type: string, listener: (data: unknown) => void): Cancel {
  if ('on' in port) {
    port.on(type, listener);
    return () => port.off(type, listener);
  }
  const onEvent = (event: object): void =>
    listener(type === 'message' ? (event as MessageEvent).data : event);
  port.addEventListener(type, onEvent);
  return () => port.removeEventListener(type, onEvent);
}

/** Hands a link what arrives at a port or a channel. */
export function attach(port: Port, { receive, report }: Pick<Link, 'receive' | 'report'>): Cancel {
  const stops = [
    on(port, 'message', receive),
    on(port, 'messageerror', (cause) =>
      report(layerError('invalid-frame', 'Skipped a frame that could not be read', { cause })),
    ),
  ];
  port.start?.();
  return () => stops.forEach((stop) => stop());
}

/** Reaches the other end of a port or a worker. Closing the bridge leaves the port itself open. */
export function messagePort(port: Port): Transport {
  if (typeof port?.postMessage !== 'function') invalid('port', port, 'a MessagePort or a Worker');
  // This is among the few properties that a window of another origin lets be read.
  if ((port as { window?: unknown }).window === port) {
    const recipe = 'see "An iframe" in docs/bridges.md, which checks the origin too';
    invalid('port', port, `a port of a MessageChannel, not a window: ${recipe}`);
  }
  return { open: (link) => openPort(port, link) };
}

function openPort(port: Port, link: Link): Channel {
  const host = hostOf(link);
  const [ready, markReady] = createDeferred();
  let answered = false;
  host?.reportStripped();
  host?.awaitPeer();

  const cancel = deadline(PORT_PATIENCE, undefined, () => {
    const what = `The other end of the port has not answered in ${PORT_PATIENCE} ms`;
    link.setStatus?.({ error: layerError('timeout', what) });
    markReady();
  });

  function receive(frame: unknown): void {
    // A newcomer's history comes before its hello, and a peer's before its welcome.
    const { belfry, type } = Object(frame) as Partial<Frame>;
    if (!answered && belfry === 1 && (type === 'hello' || type === 'welcome')) {
      answered = true;
      cancel();
      link.setStatus?.({ state: 'connected', error: undefined });
      markReady();
    }
    link.receive(frame);
  }

  function fail(what: string, cause?: unknown): void {
    const error = layerError('transport', what, { cause });
    cancel();
    link.report(error);
    link.setStatus?.({ state: 'failed', error });
    markReady();
  }

  const stops = [cancel, attach(port, { receive, report: link.report })];
  if (!('terminate' in port)) stops.push(on(port, 'close', () => host?.end()));
  else if ('on' in port) {
    // In Node a listener for `error` would swallow it, and `exit` follows anyway.
    const exit = (code: unknown): void =>
      answered
        ? host?.end()
        : fail(`The worker exited with code ${code as number} before it answered`);
    stops.push(on(port, 'exit', exit));
  } else {
    const what = "The worker's script could not be loaded, or threw before it answered";
    stops.push(on(port, 'error', (event) => answered || fail(what, event)));
  }
  return {
    ready,
    send: (frame) => port.postMessage(frame),
    close: () => stops.forEach((stop) => stop()),
  };
}
