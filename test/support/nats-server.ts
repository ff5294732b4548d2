import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { freePort } from './free-port.js';

/** Starts a nats-server of its own on loopback, with JetStream and WebSocket. */
export async function startNats(
  extraConfig = '',
  { maxPayload = 65_536, jetStream = 'max_file_store: 100MB' } = {},
) {
  const [port, socketPort] = [await freePort(), await freePort()];
  const folder = mkdtempSync(join(tmpdir(), 'belfry-nats-'));
  const config = join(folder, 'nats.conf');
  writeFileSync(
    config,
    `listen: "127.0.0.1:${port}"
     max_payload: ${maxPayload}
     jetstream { store_dir: ${JSON.stringify(folder)}, ${jetStream} }
     websocket { listen: "127.0.0.1:${socketPort}", no_tls: true }
     ${extraConfig}`,
  );
  let child: ChildProcess | undefined;
  let log = '';

  async function start() {
    // Debian installs it in /usr/sbin, which is not on every user's PATH.
    const env = { PATH: [process.env['PATH'], '/usr/sbin'].join(delimiter) };
    const started = (child = spawn('nats-server', ['--config', config], { env }));
    log = '';
    await new Promise((resolve, reject) => {
      started.stderr.on('data', (text) => (log += text).includes('Server is ready') && resolve(0));
      started.on('error', (cause) =>
        reject(new Error('These tests need nats-server on the PATH', { cause })),
      );
      started.on('exit', () => reject(new Error(`nats-server exited:\n${log}`)));
    });
  }

  async function kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (child?.kill(signal)) await once(child, 'exit');
    child = undefined;
  }

  await start();
  return {
    servers: `127.0.0.1:${port}`,
    webSocket: `ws://127.0.0.1:${socketPort}`,
    /** Its configuration and its store are in here. */
    folder,
    /** What it has logged since it last started. */
    log: () => log,
    start,
    kill,
    stop: () => kill().then(() => rmSync(folder, { recursive: true })),
  };
}
