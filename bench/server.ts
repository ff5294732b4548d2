// `serve` and `connect` beside Socket.IO with its recovery on.
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Heard, Request } from './server/clients.js';
import { median, type Library, type Round } from './server/contract.js';

const LIBRARIES: Library[] = ['belfry', 'socket.io'];
const CLIENT_COUNTS = [100, 1000];
const BURST_DELIVERIES = 100_000;
/** Slow enough for one process to play all the clients of either library without falling behind. */
const PACED_DELIVERIES_A_SECOND = 4000;
const PACED_SECONDS = 2;
const ROUNDS = 5;
/** Clients that are timed while the others stand still, as if those were on other machines. */
const PROBES = 10;

interface Sample {
  readonly rate: number;
  readonly serverCpu: number;
  readonly clientCpu: number;
  readonly delay: number;
}

const outdir = join(import.meta.dirname, 'dist', 'server');

function ask<Answer>(child: ChildProcess, request?: Request | 'cpu'): Promise<Answer> {
  return new Promise((resolve, reject) => {
    child.removeAllListeners('exit').once('exit', () => reject(new Error('A process failed')));
    child.once('message', (answer) => resolve(answer as Answer));
    if (request) child.send(request);
  });
}

/** Starts a server, a crowd and a few probes, each in a process. Returns a function that plays a round. */
async function start(library: Library, clients: number, children: ChildProcess[]) {
  const run = (name: string, ...more: number[]): ChildProcess => {
    children.push(fork(join(outdir, name), [library, ...more.map(String)], { execArgv: [] }));
    return children.at(-1)!;
  };
  const host = run('host.js');
  const port = await ask<number>(host);
  const [crowd, probes] = [run('clients.js', port), run('clients.js', port)];
  await Promise.all([ask(crowd), ask(probes)]);
  // A server writes to its clients in the order in which they came, so the probes are spread evenly.
  for (let n = 0; n < PROBES; n++) {
    await ask(crowd, { join: clients / PROBES / 2 });
    await ask(probes, { join: 1 });
    await ask(crowd, { join: clients / PROBES / 2 - 1 });
  }
  return async (round: Round, alone: boolean): Promise<Sample> => {
    await Promise.all([ask(crowd, round), ask(probes, round)]);
    if (alone) await ask(crowd, { freeze: round.count * round.interval + 200 });
    const [started, many, few] = await Promise.all([
      ask<number>(host, round),
      ask<Heard>(crowd, 'heard'),
      ask<Heard>(probes, 'heard'),
    ]);
    const deliveries = round.count * clients;
    return {
      rate: (deliveries / (Math.max(many.end, few.end) - started)) * 1000,
      serverCpu: (await ask<number>(host, 'cpu')) / deliveries,
      clientCpu: (many.cpu + few.cpu) / deliveries,
      delay: (alone ? few : many).delay,
    };
  };
}

async function compare(clients: number): Promise<void> {
  const children: ChildProcess[] = [];
  try {
    const players: Awaited<ReturnType<typeof start>>[] = [];
    for (const library of LIBRARIES) players.push(await start(library, clients, children));

    /** The libraries take turns. The first round of each only warms it up. */
    async function race(
      round: Round,
      rows: [string, keyof Sample][],
      alone = false,
    ): Promise<void> {
      const samples = players.map((): Sample[] => []);
      for (let n = 0; n <= ROUNDS; n++) {
        for (const [index, play] of players.entries())
          samples[index]!.push(await play(round, alone));
      }
      for (const [label, key] of rows) {
        const [own, peer] = samples.map((all) => median(all.slice(1).map((each) => each[key])));
        const figures = [own!, peer!].map((value) => value.toFixed(key === 'rate' ? 0 : 1));
        console.log(
          `| ${clients} | ${label} | ${figures.join(' | ')} | ${(own! / peer!).toFixed(2)}× |`,
        );
      }
    }

    await race({ count: BURST_DELIVERIES / clients, interval: 0 }, [
      ['burst: deliveries a second (more is better)', 'rate'],
      ['burst: server CPU, µs a delivery', 'serverCpu'],
      ['burst: client CPU, µs a delivery', 'clientCpu'],
    ]);
    const perSecond = PACED_DELIVERIES_A_SECOND / clients;
    const paced = { count: perSecond * PACED_SECONDS, interval: 1000 / perSecond };
    await race(paced, [
      [`${perSecond} messages a second: server CPU, µs a delivery`, 'serverCpu'],
      [`${perSecond} messages a second: client CPU, µs a delivery`, 'clientCpu'],
      [`${perSecond} messages a second: median delay, ms`, 'delay'],
    ]);
    await race(
      paced,
      [[`– the same, for ${PROBES} clients with a process to themselves`, 'delay']],
      true,
    );
  } finally {
    for (const child of children) child.removeAllListeners('exit').kill();
  }
}

/** Prints the table. It runs the built packages. */
export async function benchServer(): Promise<void> {
  await build({
    entryPoints: ['host', 'clients'].map((name) => join(import.meta.dirname, `server/${name}.ts`)),
    outdir,
    bundle: true,
    tsconfigRaw: {},
    platform: 'node',
    format: 'esm',
    packages: 'external',
    logLevel: 'error',
  });
  console.log(
    '| clients | measure | Belfry | Socket.IO | ratio |\n| --- | --- | --- | --- | --- |',
  );
  for (const clients of CLIENT_COUNTS) await compare(clients);
}
