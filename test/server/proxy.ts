import { once } from 'node:events';
import { createConnection, createServer, type AddressInfo, type Socket } from 'node:net';

/** A TCP proxy on loopback that cuts, stalls and splits what passes through it. */
export async function startProxy(firstTarget: number) {
  const pairs = new Set<[client: Socket, server: Socket]>();
  const proxy = {
    port: 0,
    target: firstTarget,
    /** Refuses connections. */
    down: false,
    /** Passes on no more than this many bytes at a time. */
    piece: Infinity,
    /** Cuts all connections when so many more bytes have passed, in either direction. */
    cutAfter: Infinity,
    onCut: () => {},
    cut() {
      for (const pair of pairs) for (const socket of pair) socket.destroy();
      pairs.clear();
    },
    /** The connections that are open now stay so, and carry nothing down any more. */
    stall() {
      for (const [, server] of pairs) server.removeAllListeners('data').pause();
    },
    async close() {
      proxy.cut();
      await new Promise((resolve) => listener.close(resolve));
    },
  };

  function forward(from: Socket, to: Socket) {
    from.setNoDelay().on('error', () => {});
    let passing = Promise.resolve();
    const pass = async (data: Buffer) => {
      for (let start = 0; start < data.length && !to.destroyed;) {
        const piece = data.subarray(start, start + Math.min(proxy.piece, proxy.cutAfter));
        start += piece.length;
        const isLast = (proxy.cutAfter -= piece.length) <= 0;
        if (isLast) proxy.cutAfter = Infinity;
        await new Promise((resolve) => to.write(piece, () => setImmediate(resolve)));
        if (!isLast) continue;
        proxy.cut();
        proxy.onCut();
      }
      if (from.listenerCount('data')) from.resume();
    };
    from.on('data', (data) => {
      from.pause();
      passing = passing.then(() => pass(data));
    });
    from.on('close', () => void passing.then(() => to.destroy()));
  }

  const listener = createServer((client) => {
    if (proxy.down) return void client.destroy();
    const pair: [Socket, Socket] = [client, createConnection(proxy.target, '127.0.0.1')];
    pairs.add(pair);
    client.on('close', () => pairs.delete(pair));
    forward(pair[0], pair[1]);
    forward(pair[1], pair[0]);
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  proxy.port = (listener.address() as AddressInfo).port;
  return proxy;
}
