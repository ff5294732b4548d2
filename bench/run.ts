// Prints the tables of docs/performance.md. Arguments pick the parts whose names contain one.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import type { Peers, Runner } from './contract.js';
import { WORKLOADS } from './node/workloads.js';
import { compile, inChromium, inNode } from './runners.js';
import { benchServer } from './server.js';
import { reportStorage } from './storage.js';

interface Job {
  readonly name: string;
  readonly peers: readonly Peers[];
  /** The names of the parts of a run that are timed apart, after its total. */
  readonly phases: readonly string[];
  /** How many rounds warm a process up, and how many are then timed. */
  readonly rounds: readonly [warmUp: number, timed: number];
  start(library: string, scale: number): Runner | Promise<Runner>;
}

/** Where its code lands in memory can halve a process's speed, so each library gets several. */
const HEATS = 5;
const GROWTH_HEATS = 3;

const worker = await compile('worker');
const rows = (name: string, ...peers: Peers[]): Job => ({
  name: `${name}: 2,000 rows, mount and update`,
  peers,
  phases: ['mount', 'update'],
  // A page's heap grows for some ten rounds, and one collection can double a round's time.
  rounds: [10, 30],
  start: (library, scale) => inChromium(name.toLowerCase(), library, 2000 * scale),
});
const jobs: Job[] = [
  ...Object.entries(WORKLOADS).map(([name, { peers }]): Job => ({
    name,
    peers,
    phases: [],
    rounds: [5, 5],
    start: (library, scale) => inNode(worker, name, library, scale),
  })),
  rows(
    'React',
    ['zustand', 'nanostores'],
    ['jotai'],
    ['react-rxjs'],
    ['tanstack query'],
    ['empty effects'],
  ),
  rows('Vue', ['vueuse', 'nanostores']),
];

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

type Entrant = [library: string, scale: number];

/** Fresh processes take turns, and each round starts one further on. Returns their samples. */
async function heat(job: Job, entrants: Entrant[]): Promise<number[][][]> {
  const runners: Runner[] = [];
  const [warmUp, timed] = job.rounds;
  const samples = entrants.map((): number[][] => []);
  try {
    for (const entrant of entrants) runners.push(await job.start(...entrant));
    for (let round = 0; round < warmUp + timed; round++) {
      for (let turn = 0; turn < runners.length; turn++) {
        const index = (round + turn) % runners.length;
        const sample = await runners[index]!.time();
        if (round >= warmUp) samples[index]!.push(sample);
      }
    }
  } finally {
    for (const runner of runners) await runner.close();
  }
  return samples;
}

/** Every entrant's median ns per unit, by phase. */
async function race(job: Job, heats: number, entrants: Entrant[]): Promise<number[][]> {
  const results: number[][][][] = [];
  while (results.length < heats) results.push(await heat(job, entrants));
  return entrants.map((_, index) => {
    const samples = results.flatMap((result) => result[index]!);
    return samples[0]!.map((__, phase) => median(samples.map((sample) => sample[phase]!)));
  });
}

async function reportSpeed(job: Job): Promise<void> {
  const peers = job.peers.flat();
  const [own, ...others] = await race(
    job,
    HEATS,
    ['belfry', ...peers].map((library) => [library, 1]),
  );
  const timeOf = (peer: string, phase: number): number => others[peers.indexOf(peer)]![phase]!;

  for (const group of job.peers) {
    const phases = group === job.peers[0] ? job.phases : [];
    [job.name, ...phases.map((phase) => `– ${phase} alone`)].forEach((label, phase) => {
      const peer = group.toSorted((a, b) => timeOf(a, phase) - timeOf(b, phase))[0]!;
      const [ours, theirs] = [own![phase]!, timeOf(peer, phase)];
      console.log(
        `| ${label} | ${ours.toFixed(1)} | ${peer} | ${theirs.toFixed(1)} | ${times(ours / theirs)} |`,
      );
    });
  }
}

async function reportGrowth(job: Job): Promise<void> {
  const [small, large] = await race(job, GROWTH_HEATS, [
    ['belfry', 1],
    ['belfry', 10],
  ]);
  console.log(`| ${job.name} | ${times(large![0]! / small![0]!)} |`);
}

const words = process.argv.slice(2);
const isWanted = (name: string): boolean =>
  !words.length || words.some((word) => name.includes(word));
const printHead = (...columns: string[]): void =>
  console.log(`\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
const picked = jobs.filter(({ name }) => isWanted(`speed: ${name}`));
if (picked.length) printHead('work', 'Belfry, ns', 'fastest peer', 'its ns', 'ratio');
for (const job of picked) await reportSpeed(job);
if (isWanted('growth')) {
  printHead('work', 'time per unit at 10× the size');
  for (const job of jobs) await reportGrowth(job);
}
if (isWanted('memory')) {
  execFileSync(process.execPath, ['--expose-gc', await compile('memory')], { stdio: 'inherit' });
}
if (isWanted('storage')) await reportStorage();
if (isWanted('server')) await benchServer();
